duration: 2
layers:
  - {type: cantor, position: [0, -0.7], size: [1.8, 0.2], graph: 1.5, stroke_width: 0.04, depth: {0s: 1.5, 2s: 4}, sweep: {0s: 0.5, 2s: 1}}
