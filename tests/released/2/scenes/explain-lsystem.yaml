# A lesson: an L-system's string is rewritten, and a turtle draws it.
#
# Each section has its own clock: times in it count from its start. Edit or translate the captions freely;
# `frostfern help sequence` and `frostfern help LAYER` list the keys.
version: 1
size: 720p
vars:
  system: bush
  theme: dark
  color: ""
  background: ""
  font: ""
  music: ""
  # Where the picture goes, and how large it is.
  left: {landscape: [-0.92, 0.12], square: [-0.65, 0.13], portrait: [0, 0.88]}
  picture: {landscape: 1.36, square: 1.04, portrait: 1.16}
form:    # how the studio asks for the vars
  system: {label: L-system, kind: choice, choices: [bush, plant, weed, sapling, snowflake, dragon, hilbert, peano, gosper, arrowhead, penrose]}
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
    text: L-systems
    font: ["${font}", "Lato, sans-serif Bold"]
    color: muted
    size: 0.085
    pin: {landscape: [1, 1], portrait: [0, 1]}
    position: {landscape: [-0.08, -0.1], portrait: [0, -0.12]}
    align: {landscape: right, portrait: center}
  - type: sequence
    room: {landscape: [3.5, 2], square: [2.6, 2.6], portrait: [2, 3.5]}
    sections:
      - duration: 5s
        caption: This figure is written in a language of only a few symbols.
        layers:
          - {type: lsystem, name: whole, system: "${system}", position: [0, 0.13], size: {landscape: 1.45, square: 1.7, portrait: 1.8}}
      - duration: 17s
        transition: fade
        caption:
          0s: An L-system has a string to start from, and rules for rewriting it.
          6s: Read the string, and replace each symbol as its rule says.
          13s: The result is the next generation.
        layers:
          # Each panel has a heading at its top left corner, a figure at its top right, and symbols in the middle.
          - &panel {type: shape, fill: panel, radius: 0.04, size: {landscape: [3.38, 0.48], square: [2.44, 0.6], portrait: [1.84, 0.8]},
                    position: {landscape: [0, 0.56], square: [0, 0.72], portrait: [0, 1.02]}}
          - &heading {type: text, text: Rules, color: muted, size: 0.09, align: left,
                      position: {landscape: [-1.64, 0.72], square: [-1.17, 0.94], portrait: [-0.87, 1.34]}}
          - &rules {type: symbols, system: "${system}", show: rules, size: 0.13, depth: 0, cursor: &first {7.5s: 0, 13s: 1},
                    box: {landscape: [2.6, 0.44], square: [1.85, 0.54], portrait: [1.76, 0.62]},
                    position: {landscape: [0, 0.56], square: [0.1, 0.72], portrait: [0, 0.96]}}
          - &old-panel {<<: *panel, size: {landscape: [3.38, 0.34], square: [2.44, 0.44], portrait: [1.84, 0.64]},
                        position: {landscape: [0, 0.11], square: [0, 0.15], portrait: [0, 0.24]}}
          - &old {type: symbols, name: old, system: "${system}", size: 0.13, depth: 0, cursor: *first,
                  box: {landscape: [3.28, 0.18], square: [2.34, 0.27], portrait: [1.74, 0.44]},
                  position: {landscape: [0, 0.055], square: [0, 0.085], portrait: [0, 0.18]}}
          - &old-heading {<<: *heading, text: "Generation {n}", values: {n: old.depth},
                          position: {landscape: [-1.64, 0.2], square: [-1.17, 0.29], portrait: [-0.87, 0.48]}}
          - &old-length {<<: *heading, text: "Length {n}", values: {n: old.length}, align: right,
                         position: {landscape: [1.64, 0.2], square: [1.17, 0.29], portrait: [0.87, 0.48]}}
          - &new-panel {<<: *panel, size: {landscape: [3.38, 0.54], square: [2.44, 0.64], portrait: [1.84, 1.06]},
                        position: {landscape: [0, -0.37], square: [0, -0.44], portrait: [0, -0.67]}}
          - &new {type: symbols, name: new, system: "${system}", size: 0.13, depth: 1, reveal: *first,
                  box: {landscape: [3.28, 0.39], square: [2.34, 0.46], portrait: [1.74, 0.85]},
                  position: {landscape: [0, -0.435], square: [0, -0.505], portrait: [0, -0.735]}}
          - &new-heading {<<: *old-heading, values: {n: new.depth},
                          position: {landscape: [-1.64, -0.18], square: [-1.17, -0.2], portrait: [-0.87, -0.22]}}
          - &new-length {<<: *old-length, text: "{n} written", values: {n: new.length},
                         position: {landscape: [1.64, -0.18], square: [1.17, -0.2], portrait: [0.87, -0.22]}}
      - duration: 30s
        transition: fade
        caption:
          0s: To turn a string into a picture, hand it to a turtle.
          4.5s: It obeys one symbol at a time, as the list says.
          14s: Follow the highlight, and watch the turtle step and turn.
          26.5s: That is the picture of generation 1.
        layers:
          - &turtle {type: lsystem, system: "${system}", position: "${left}", size: "${picture}", depth: 1, stroke_width: 0.014,
                     cursor: &walk {5s: 0, 13s: 0.28, 26.5s: 1}}
          - &string-panel {<<: *panel, size: {landscape: [1.76, 0.72], square: [1.26, 1], portrait: [1.84, 0.72]},
                           position: {landscape: [0.81, 0.44], square: [0.61, 0.52], portrait: [0, -0.2]}}
          - &string {type: symbols, name: string, system: "${system}", size: 0.13, depth: 1, cursor: *walk,
                     box: {landscape: [1.68, 0.53], square: [1.18, 0.8], portrait: [1.76, 0.53]},
                     position: {landscape: [0.81, 0.375], square: [0.61, 0.455], portrait: [0, -0.265]}}
          - &string-heading {<<: *old-heading, values: {n: string.depth}, size: &small {landscape: 0.09, square: 0.075, portrait: 0.09},
                             position: {landscape: [-0.02, 0.72], square: [0.03, 0.94], portrait: [-0.87, 0.08]}}
          - &place {<<: *old-length, text: "{n} of {all}", values: {n: string.read, all: string.length}, size: *small,
                    position: {landscape: [1.64, 0.72], square: [1.19, 0.94], portrait: [0.87, 0.08]}}
          - &actions
            type: symbols
            system: ${system}
            show: actions
            size: 0.11
            depth: 1
            cursor: *walk
            box: &under-box {landscape: [1.7, 0.66], square: [1.26, 0.74], portrait: [1.8, 0.66]}
            position: &under {landscape: [0.81, -0.29], square: [0.61, -0.39], portrait: [0, -0.93]}
            labels: {draw: draw a step, move: step without drawing, left: turn left, right: turn right, back: turn around,
                     swap: swap left and right, scale: scale the step, color: change color, save: remember this place,
                     restore: go back to it, none: do nothing}
      - duration: 22s
        transition: fade
        caption:
          0s: Now rewrite the new string, by the same rules.
          7s: A symbol that has no rule is copied as it is.
          19s: That makes generation 2.
        layers:
          - *panel
          - *heading
          - {<<: *rules, depth: 1, cursor: &second {2s: 0, 10s: 0.3, 19s: 1}}
          - *old-panel
          - {<<: *old, depth: 1, cursor: *second}
          - *old-heading
          - *old-length
          - *new-panel
          - {<<: *new, depth: 2, reveal: *second}
          - *new-heading
          - *new-length
      - duration: 17s
        transition: fade
        caption: {0s: The turtle reads this string in just the same way., 8s: Each picture is scaled to fit.}
        layers:
          - {<<: *turtle, depth: 2, stroke_width: 0.01, cursor: &run {1.5s: 0, 5s: 0.08, 15.5s: 1}}
          - *string-panel
          - {<<: *string, depth: 2, cursor: *run}
          - *string-heading
          - *place
          - {<<: *actions, depth: 2, cursor: *run}
      - duration: 15s
        transition: fade
        caption:
          0s: Rewrite again and again, and draw each generation.
          8s: 'Where a string is too long to show, dots stand for its middle.'
        layers:
          - {type: lsystem, name: figure, system: "${system}", position: "${left}", size: "${picture}", hold: 0.8,
                     depth: {2s: 1, 15s: whole.depth}}
          - *string-panel
          - &long {<<: *string, depth: figure.depth, cursor: 0}
          - {<<: *string-heading, text: "Generation {done>n}", values: {done: figure.done, n: figure.depth}}
          - &length {<<: *place, text: "Length {n}", values: {n: string.length}}
          - &all-rules {<<: *rules, size: 0.11, cursor: 0, box: *under-box, position: *under}
      - duration: 5s
        transition: cut
        caption: All of this comes from one start and its rules.
        layers:
          - {type: lsystem, system: "${system}", position: "${left}", size: "${picture}"}
          - *string-panel
          - {<<: *long, depth: whole.depth}
          - *string-heading
          - *length
          - *all-rules
