layers:
  - type: ifs
    system: {0s: dragon, 3s: sierpinski, 6s: fern}
    pairs: {3s: [[1, 1], [1, 2], [2, 3]]}
