duration: 2
layers:
  - {type: plot, points: [[1, 3], [2, 8], [4, 30], [8, 75]], x: {label: Size, scale: log}, y: {label: Count, scale: log, step: 10},
     reveal: {0s: 0.25, 1s: 1}, trend: {1s: 0, 2s: 1}, size: [2.2, 1.1], position: [0.1, 0.08], label_size: 0.2, stroke_width: 0.03}
