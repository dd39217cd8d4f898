duration: 2
layers:
  - {type: die, count: {0s: 0, 2s: 1.6}, size: [3.2, 1.8]}
