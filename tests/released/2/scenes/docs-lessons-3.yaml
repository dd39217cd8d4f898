layers:
  - {type: cantor, depth: 5, graph: 1.4, position: [0, -0.65], sweep: {0s: 0, 5s: 1}}
