theme: light
layers:
- type: sequence
  room: [3, 2]
  sections:
  - duration: {per_map: 1s, system: cantor}
    caption: [a, b]
    layers:
    - {type: orbit, name: o, system: cantor, count: {0s: 0, 2s: 9}, twin: [1, 1]}
    - {type: table, rows: [[a, "{n:1%}"]], values: {n: o.gap}}
    - {type: frames, system: {from: cantor, change: [{map: last, rotation: 9}]}, progress: 0.3}
    - {type: generations, system: cantor, depth: 1.5}
    - {type: lsystem, system: {axiom: F, rules: {F: "F[+F]F"}, angle: 30}, depth: 1.5}
  - {transition: slide, layers: [{type: axes, step: 0.5}]}
