duration: 2
layers:
  - &string {type: symbols, system: sapling, size: 0.3, box: [1.9, 0.9], position: [0, 0.5], depth: {0s: 1, 2s: 4}, cursor: 0.3}
  - {<<: *string, show: rules, position: [0, -0.5]}
