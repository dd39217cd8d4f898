layers:
  - type: collage
    name: cover
    points: [[0, 0], [1, 0], [1, 1], [0, 1]]
    system: {maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 0.5, 0], [0.5, 0, 0, 0.5, 0, 0.5]]}
    size: 1.4
    progress: {0s: 0, 4s: 1}
  - {type: text, text: "{c:0%} covered", values: {c: cover.covered}, size: 0.12, position: [0, -0.85]}
