# A lesson: what each number of a system does to its attractor.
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
  left: {landscape: [-0.95, 0.14], square: [-1.06, 0.14], portrait: [0, 0.7]}
  right: {landscape: [0.82, 0.14], square: [0.67, 0.14], portrait: [0, -0.75]}
  picture: {landscape: 1.45, square: 1.22, portrait: 1.45}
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
    text: Morphing
    font: ["${font}", "Lato, sans-serif Bold"]
    color: muted
    size: 0.085
    pin: {landscape: [1, 1], portrait: [0, 1]}
    position: {landscape: [-0.08, -0.1], portrait: [0, -0.12]}
    align: {landscape: right, portrait: center}
  - type: sequence
    room: {landscape: [3.5, 2], portrait: [2, 3.5]}
    sections:
      - duration: 28s
        caption:
          0s: Each row of numbers is one map, and together they make the shape.
          5s: Change e and f, and one copy shifts. So does every copy of that copy.
          13s: Change a, b, c and d, and a copy turns or shrinks.
          21s: 'A small change of the numbers is a small change of the shape: a morph.'
        layers:
          # The shape as it was stays behind in gray, and the view holds still.
          - type: group
            opacity: 0.25
            layers:
              - type: ifs
                system: ${system}
                position: ${left}
                size: ${picture}
                tone: flat
                color: muted
                fit_to: &reshaped
                  from: ${system}
                  change:
                    - {map: last, translation: {6s: [0, 0], 8.5s: [0.14, 0.08], 10s: [0.14, 0.08], 12.5s: [0, 0], 21.5s: [0, 0],
                                                24s: [-0.06, 0.1], 25s: [-0.06, 0.1], 27.5s: [0, 0], ease: smooth}}
                    - {map: likeliest, rotation: {13.5s: 0, 15.5s: 8, 16s: 8, 18s: 0, 21.5s: 0, 24s: -4, 25s: -4, 27.5s: 0, ease: smooth},
                       scale: {17.5s: 1, 19s: 0.85, 19.5s: 0.85, 21s: 1, ease: smooth}}
          - {type: ifs, system: *reshaped, fit_to: *reshaped, position: "${left}", size: "${picture}", colors: theme, exposure: 0.5}
          - type: group
            position: ${right}
            layers:
              - &numbers {type: coefficients, system: *reshaped, rows: 8, size: {landscape: [1.76, 1.15], square: [2.08, 1.25], portrait: [1.8, 1.05]},
                          position: [0, 0.08]}
              - &formula {type: text, text: "x′ = ax + by + e\u2003\u2003y′ = cx + dy + f", color: muted, size: 0.095, height: 0.1,
                          position: {landscape: [0, -0.58], square: [0, -0.66], portrait: [0, -0.54]}}
      - duration: 21s
        transition: fade
        caption:
          0s: Now change only p, the chance that each map is picked.
          5.5s: The points crowd into some parts and thin out in others.
          13s: But the set that they can reach stays exactly the same.
        layers:
          - {type: group, opacity: 0.3, layers: [{type: ifs, system: "${system}", position: "${left}", size: "${picture}", tone: flat, color: muted}]}
          - type: ifs
            position: ${left}
            size: ${picture}
            colors: theme
            exposure: 0.5
            system: &reweighted
              from: ${system}
              change:
                - {map: likeliest, weight: {2.5s: 1, 6s: 0.25, 8s: 0.25, 12s: 4, 13.5s: 4, 16s: 0.25, 17s: 0.25, 19.5s: 1, ease: smooth}}
          - type: group
            position: ${right}
            layers: [{<<: *numbers, system: *reweighted}, *formula]
