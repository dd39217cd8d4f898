duration: 2
layers:
  - {type: collage, points: [[0, 0], [1, 0], [0.5, 0.9]], progress: {0s: 0.5, 1s: 1}, disorder: {1s: 0, 2s: 1},
     system: {maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 0.5, 0], [0.5, 0, 0, 0.5, 0.25, 0.45]]}}
