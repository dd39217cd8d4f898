duration: 2
layers:
  - type: copies
    position: [0, -0.9]
    scale: 0.6
    system: {maps: [{scale: 0.7, rotation: 35, translation: [0, 1]}, {scale: 0.65, rotation: -30, translation: [0, 1]}]}
    growth: {0s: 0.3, 2s: 1}
    layers:
      - &twig {type: shape, smooth: true, points: [[0, 0], [0, 0], [0.25, 0.5], [0, 1], [0, 1], [-0.25, 0.5]], fill: gold}
      - {<<: *twig, fill: teal}
