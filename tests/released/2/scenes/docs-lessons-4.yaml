layers:
  - type: lsystem
    system: {axiom: X, rules: {X: "F[+X][-X]FX", F: FF}, angle: 25, heading: 90}
    depth: {0s: 1, 5s: 6}
    palette: forest
