duration: 2
layers:
  - {type: boxes, system: gasket, depth: {0s: 2, 2s: 4}, grid: muted}
