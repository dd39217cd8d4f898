# A card: plum blossom opens in a round window, between lanterns that carry lanterns.
extends: card
duration: 8s

vars:
  greeting: Happy Lunar New Year
  greeting_color: {gradient: ["#fff3cf", "#ffcc5c"]}
  text_color: "#ffeccc"
  text_shadow: {color: "#330208c0", radius: 0.06}
  # With a photo in the window, the branch keeps to its rim.
  branch_position: {if_set: photo, then: [-0.1, -0.69], else: [-0.565, -0.4]}
  branch_rotation: {if_set: photo, then: 50, else: -46}
  branch_scale: {if_set: photo, then: [-0.24, 0.24], else: 0.41}

background: {gradient: ["#a8121b", "#7d0a17", "#4d0511"], shape: radial, center: "${figure_position}"}

layers:
  - {type: sparkles, count: 60, radius: 0.035, colors: ["#ffd27a"], avoid_text: 1}
  # The lanterns' cords, which run out of the picture.
  - type: group
    position: ${figure_position}
    scale: ${figure_scale}
    recolor: lightness
    layers:
      - &cord {type: shape, size: [0.007, 2], position: [0.63, 1.8], fill: "#e0a03d"}
      - {<<: *cord, position: [-0.7, 1.84]}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      # The window is framed with a key fret.
      - type: group
        shadow: {color: "#33020890", radius: 0.06}
        layers:
          - {type: shape, shape: circle, radius: 0.8, fill: "#e8b04d", recolor: lightness}
          - {type: shape, shape: circle, radius: 0.79, fill: "#9c0f1a"}
          - type: copies
            symmetry: 44
            center: [0, 0.747]
            radius: 0.06
            recolor: lightness
            layers:
              - {type: shape, shape: line, stroke: "#f2c063", stroke_width: 0.12,
                 points: [[-0.9, -0.44], [-0.66, -0.44], [-0.68, 0.44], [0.62, 0.44], [0.6, -0.14], [0.05, -0.14], [0.05, 0.15],
                          [-0.32, 0.15], [-0.32, -0.44], [0.9, -0.44]]}
          - {type: shape, shape: circle, radius: 0.705, fill: "#e0a03d", recolor: lightness}
          - {type: shape, shape: circle, radius: 0.685, fill: {gradient: ["#fff3d1", "#ffe0a0", "#f5bd63"], shape: radial}, recolor: none}
          - {type: image, name: photo, if: "${photo}", file: "${photo}", size: 1.37, fit: cover, radius: 0.685, recolor: none}
      - type: group
        position: ${branch_position}
        rotation: ${branch_rotation}
        scale: ${branch_scale}
        layers:
          - &boughs
            type: copies
            system:
              maps:
                - {scale: [-0.72, 0.72], rotation: -12, translation: [0, 0.98]}
                - {scale: 0.66, rotation: 46, translation: [0.04, 0.72]}
                - {scale: [-0.58, 0.58], rotation: -44, translation: [0.08, 0.45]}
            smallest: 0.12
            radius: 1.05
            layers:
              - {type: shape, smooth: true, fill: "#3d1410", recolor: none,
                 points: [[-0.06, 0], [-0.06, 0], [0.03, 0.4], [0.03, 0.5], [-0.045, 0.96], [0, 1.02], [0.045, 0.96],
                          [0.12, 0.5], [0.14, 0.4], [0.06, 0], [0.06, 0], [0, -0.05]]}
          - <<: *boughs
            largest: 0.45
            center: [0, 1]
            radius: 0.42
            front: large
            in_place: true
            recolor: none
            growth: {1.6s: 1, 2.8s: {value: 0.12, ease: smooth}, 6.8s: 1}
            layers:
              - &blossom
                type: copies
                symmetry: 5
                layers:
                  - type: group
                    layers:
                      - &petal {type: shape, shape: circle, size: [0.8, 0.95], position: [0, 0.5], fill: {gradient: ["#ff5c70", "#c70f33"]}}
                      - &stamens {type: shape, shape: line, points: [[-0.13, 0.36], [0, 0], [0.13, 0.36]], stroke: "#ffe9a0", stroke_width: 0.05}
              - {<<: *blossom, layers: [{type: group, layers: [{<<: *petal, fill: {gradient: ["#ffc2cc", "#f25c80"]}}, {<<: *stamens, stroke: "#b3122e"}]}]}
              - {type: shape, shape: circle, radius: 0.35, fill: "#d1123a"}
      # A lantern swings from its cord, with a smaller one under it and at each side.
      - &hanging
        type: group
        position: [0.63, 0.82]
        scale: 0.22
        recolor: none
        layers:
          - type: copies
            center: [0, -1]
            smallest: 0.06
            front: large
            rotation: {wave: {amplitude: 2.5, period: 4s}}
            system: {maps: [{scale: 0.6, rotation: {wave: {amplitude: 2.5, period: 4s, phase: -60}}, translation: [0, -1.86]}]}
            layers:
              - type: group
                layers:
                  - {type: shape, size: [0.04, 2], fill: "#f2c063"}
                  - {type: shape, size: [0.7, 1.62], radius: 0.05,
                     fill: {gradient: ["#c9852a", "#ffe9a8", "#c9852a"], angle: 0}}
                  - {type: shape, shape: circle, size: [1.9, 1.42], fill: {gradient: ["#ffb04d", "#f5381f", "#c20f1c"], shape: radial},
                     stroke: "#ffd27a", stroke_width: 0.025}
                  - &rib {type: shape, shape: circle, size: [1.4, 1.42], stroke: "#ffd27ac0", stroke_width: 0.02}
                  - {<<: *rib, size: [0.55, 1.42]}
      - {<<: *hanging, position: [-0.7, 0.86], scale: [-0.14, 0.14]}
