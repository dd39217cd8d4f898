# A lesson: an attractor is made of copies of itself.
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
  left: {landscape: [-0.92, 0.14], square: [-1.06, 0.14], portrait: [0, 0.7]}
  right: {landscape: [0.8, 0.14], square: [0.67, 0.14], portrait: [0, -0.75]}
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
    text: Self-similarity
    font: ["${font}", "Lato, sans-serif Bold"]
    color: muted
    size: 0.085
    pin: {landscape: [1, 1], portrait: [0, 1]}
    position: {landscape: [-0.08, -0.1], portrait: [0, -0.12]}
    align: {landscape: right, portrait: center}
  - type: sequence
    room: {landscape: [3.5, 2], portrait: [2, 3.5]}
    sections:
      - duration: 7s
        caption: [This shape is made of smaller copies of itself., 'To find them, put a frame around it.']
        layers:
          - &parts {type: frames, name: parts, system: "${system}", position: "${left}", progress: 0,
                    size: {landscape: 1.5, square: 1.22, portrait: 1.5}, stroke_width: {3.8s: 0, 4.6s: 0.007}}
          - {type: text, text: The L in the corner shows which way the frame faces., color: muted, size: 0.11, width: 1.3,
             position: "${right}", start: 4.4s, end: 100%, fade: 0.3s}
      - duration: {per_map: 5s, system: "${system}", max: 42s}
        caption: ['Each map carries the frame, and the whole shape in it, to a new place.', The copy lands exactly on one part of the shape.]
        layers:
          - {<<: *parts, progress: {0.6s: 0, 100%: 1}, stroke_width: 0.007}
          - type: group
            position: ${right}
            end: 100%
            fade: 0.3s
            layers:
              - {type: text, text: "Map {n} of {all}", values: {n: parts.map, all: parts.maps}, size: 0.13, position: [0, 0.42]}
              - {type: matrix, system: "${system}", map: parts.map, size: [1.6, 0.4], position: [0, 0.08]}
              - &fact {type: text, text: "The frame keeps {a:1+%} of its area.", values: {a: parts.area}, color: muted, size: 0.1,
                       width: 1.75, height: 0.11, position: [0, -0.24]}
              - {<<: *fact, text: It is flipped over as in a mirror., color: accent, opacity: parts.mirrored, position: [0, -0.39]}
              - {<<: *fact, text: It is squashed flat., color: accent, opacity: parts.flat, position: [0, -0.39]}
      - duration: 8s
        caption: [Together the copies make up the whole shape., 'Six numbers for each map, a to f, define it.']
        layers:
          - {<<: *parts, progress: 1, stroke_width: {2s: 0.007, 3.5s: 0}}
          - {type: coefficients, system: "${system}", position: "${right}", rows: 8,
             size: {landscape: [1.76, 1.3], square: [2.08, 1.3], portrait: [1.8, 1.15]}}
