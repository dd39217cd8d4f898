layers:
  - type: ifs
    system:
      palette: ocean
      flame: {gamma: 2.6, brightness: 3}
      maps:
        - {scale: 0.9, rotation: {0s: 30, 4s: 50}, translation: [0.2, 0], p: 6, color: 1, color_speed: 0.15}
        - {translation: [0.6, 0], p: 1, color: 0, variations: {julian: 0.4, julian_power: 3}}
  - {type: snowfall}
