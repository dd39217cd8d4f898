# A lesson: how random choices draw an attractor.
#
# Each section has its own clock: times in it count from its start. Edit or translate the captions freely;
# `frostfern help sequence` and `frostfern help LAYER` list the keys.
version: 1
size: 720p
vars:
  system: fern
  theme: dark
  color: ""
  background: ""
  font: ""
  music: ""
  # Where the picture and the figures go: side by side, or one over the other.
  left: {landscape: [-0.78, 0.15], portrait: [0.04, 0.68]}
  right: {landscape: [0.89, 0.14], portrait: [0, -0.8]}
form:    # how the studio asks for the vars
  system: {label: System, kind: system}
  theme: {label: Theme, kind: choice, choices: [dark, light]}
  color: {label: Color, kind: color}
  background: {label: Background, kind: color}
  font: {label: Font, kind: font}
  music: {label: Music, kind: sound}
theme: ${theme}
look: {color: "${color}", background: "${background}", font: "${font}"}
audio: {file: "${music}", loop: true, fade_out: 1s}
layers:
  - type: text
    text: The chaos game
    font: ["${font}", "Lato, sans-serif Bold"]
    color: muted
    size: 0.085
    pin: {landscape: [1, 1], portrait: [0, 1]}
    position: {landscape: [-0.08, -0.1], portrait: [0, -0.12]}
    align: {landscape: right, portrait: center}
  - type: sequence
    room: {landscape: [3.5, 2], portrait: [2, 3.5]}
    sections:
      - duration: 22s
        caption:
          0s: Start from any point.
          2.5s: Spin the wheel to pick a map. Each has its own share of the wheel.
          7.5s: The map sends the point to a new place. Mark it in that map's color.
          14s: Pick again, and move on from there.
          18s: And again, faster and faster.
        layers:
          - &axes {type: axes, system: "${system}", position: "${left}", size: 1.4, label_size: {landscape: 0.065, square: 0.085, portrait: 0.065}}
          - &game {type: orbit, name: game, system: "${system}", position: "${left}", size: 1.4, growth: geometric, confine: true,
                   count: {3.5s: 0, 6s: 0.38, 8s: 0.38, 10.5s: 1, 11.5s: 1, 14.5s: 2, 16.7s: 3, 18.2s: 4, 22s: 14}}
          - &wheel
            type: group
            position: ${right}
            layers:
              - {type: chances, system: "${system}", pointer: game.roll, rows: 8, size: [1.6, 0.95], position: [0, 0.1]}
              - {type: table, style: labels, rows: [[Steps, "{n}"]], values: {n: game.count}, width: 1.1, size: 0.13, position: [0, -0.53]}
      - duration: 17s
        transition: cut
        caption:
          0s: Every choice is random, yet the points do not fall just anywhere.
          6s: They gather on one shape, called the attractor.
          11.5s: A map's share of the points matches its share of the wheel.
        layers:
          - {<<: *axes, opacity: {8s: 1, 13s: 0.35}}
          - {<<: *game, count: {0s: 14, 3.5s: 120, 14s: 1000000, 18s: 3000000}}
          - *wheel
      - duration: 17s
        transition: fade
        caption:
          0s: Does the start matter? Take two points, far apart.
          4s: Give both the same choices. The maps pull them together.
          11.5s: Soon they cannot be told apart, so every start draws the same shape.
        layers:
          - {<<: *axes, opacity: 0.6}
          - {type: group, opacity: 0.35, layers: [{type: ifs, system: "${system}", position: "${left}", size: 1.4, color: muted}]}
          - {<<: *game, from: [-0.85, 0.85], twin: [0.85, -0.6], seed: 1, count: {4s: 0, 5.4s: 1, 9s: 5, 13s: game.settled}}
          - type: table
            style: labels
            position: ${right}
            width: 1.55
            size: 0.13
            rows: [[Steps, "{n}"], [Distance apart, "{gap:4+}"]]
            values: {n: game.count, gap: game.gap}
