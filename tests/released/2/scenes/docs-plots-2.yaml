duration: 7
layers:
  - {type: koch, name: flake, depth: {0s: 0, 6s: 6}, position: [-0.9, 0], size: 1.3}
  - type: plot
    record: [flake.depth, flake.perimeter]
    times: [0s, 1s, 2s, 3s, 4s, 5s, 6s]
    style: both
    x: Step
    y: {label: Perimeter, from: 0}
    position: [0.85, 0]
