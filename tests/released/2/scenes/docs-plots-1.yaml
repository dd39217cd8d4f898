duration: 6
layers:
  - type: plot
    name: planets
    points: [[0.39, 0.24], [0.72, 0.62], [1, 1], [1.52, 1.88], [5.2, 11.9], [9.58, 29.4]]
    x: {label: Distance from the sun in AU, scale: log, step: 10}
    y: {label: Years for one orbit, scale: log, step: 10}
    reveal: {0s: 0, 3s: 1}
    trend: {3.5s: 0, 5s: 1}
    position: [-0.5, 0]
  - {type: formula, tex: 'T = r^{\value{s:2}}', values: {s: planets.slope}, position: [0.9, 0], start: 5s}
