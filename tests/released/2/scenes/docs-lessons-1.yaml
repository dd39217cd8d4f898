theme: dark
layers:
  - type: sequence
    room: [3.5, 2]
    sections:
      - caption: Hilbert's curve visits every cell of a grid.
        layers:
          - {type: lsystem, system: hilbert, depth: 2, size: 1.3, trim: {0s: 0, 3s: 1}}
      - caption: [Each step halves the cells., The curve never crosses itself.]
        layers:
          - {type: lsystem, name: curve, system: hilbert, size: 1.3, depth: {1s: 2, 6s: 5}}
          - {type: text, text: "{n} segments", values: {n: curve.segments}, size: 0.1, position: [1.2, 0]}
