# A lesson: dimension, from counting copies and from counting boxes.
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
  # Where the three shapes go, and in each place the shape, its count and its formula.
  first: {landscape: [-1.15, 0.1], square: [-0.92, 0.1], portrait: [0, 1.1]}
  second: {landscape: [0, 0.1], portrait: [0, 0.12]}
  third: {landscape: [1.15, 0.1], square: [0.92, 0.1], portrait: [0, -0.86]}
  shape: {landscape: [0, 0.22], portrait: [-0.45, 0]}
  count: {landscape: [0, -0.33], portrait: [0.52, 0.14]}
  power: {landscape: [0, -0.58], portrait: [0.52, -0.13]}
  # Where the picture and the figures go: side by side, or one over the other.
  left: {landscape: [-0.9, 0.22], square: [-0.7, 0.3], portrait: [0, 0.88]}
  right: {landscape: [0.92, 0.14], square: [0.8, 0.2], portrait: [0.1, -0.62]}
  middle: {landscape: [0.8, 0.2], square: [0.68, 0.25], portrait: [0, -0.5]}
form:    # how the studio asks for the vars
  system: {label: System, kind: system, help: Its boxes are counted after the gasket's}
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
    text: Dimension
    font: ["${font}", "Lato, sans-serif Bold"]
    color: muted
    size: 0.085
    pin: {landscape: [1, 1], portrait: [0, 1]}
    position: {landscape: [-0.08, -0.1], portrait: [0, -0.12]}
    align: {landscape: right, portrait: center}
  - type: sequence
    room: {landscape: [3.5, 2], square: [2.92, 2], portrait: [2, 3.5]}
    recolor: lightness    # the copies keep their own hues
    sections:
      - duration: 8.5s
        caption: {0s: 'How many half-size copies does it take to rebuild a shape?', 4.5s: A line takes two.}
        layers:
          - &line
            type: group
            position: ${first}
            layers:
              - type: group
                position: ${shape}
                scale: &side {landscape: 0.8, square: 0.74, portrait: 0.8}
                layers:
                  - &segment {type: shape, size: [1, 0.03], fill: muted}
                  - {<<: *segment, fill: &blue "#3b9cf0", start: 4.5s, fade: 0.3s, scale: [{4.7s: 1, 5.7s: 1/2, ease: smooth}, 1],
                     position: {4.7s: [0, 0], 5.7s: [-1/4, 0], ease: smooth}}
                  - {<<: *segment, fill: &green "#35bf68", start: 6s, fade: 0.3s, scale: [{6.2s: 1, 7.2s: 1/2, ease: smooth}, 1],
                     position: {6.2s: [0, 0], 7.2s: [1/4, 0], ease: smooth}}
              - &copies {type: text, text: "Copies: {n}", size: 0.12, width: 0.85, position: "${count}",
                         start: 4.5s, fade: 0.3s, values: {n: {4.5s: 1, 6s: 2, ease: hold}}}
          - &whole_square
            type: group
            position: ${second}
            layers: [&gray_square {type: shape, size: 1, fill: "#8a96ad60", position: "${shape}", scale: *side}]
          - &whole_gasket
            type: group
            position: ${third}
            layers: [&gray_gasket {type: ifs, system: gasket, size: 1, tone: flat, color: muted, position: "${shape}", scale: *side}]
      - duration: 6.5s
        transition: cut
        caption: A square takes four.
        layers:
          - &two
            <<: *line
            layers:
              - type: group
                position: ${shape}
                scale: *side
                layers:
                  - {<<: *segment, fill: *blue, scale: [1/2, 1], position: [-1/4, 0]}
                  - {<<: *segment, fill: *green, scale: [1/2, 1], position: [1/4, 0]}
              - {<<: *copies, start: null, fade: null, values: {n: 2}}
          - <<: *whole_square
            layers:
              - *gray_square
              - type: group
                position: ${shape}
                scale: *side
                layers:
                  - {type: shape, fill: *blue, start: 0.4s, fade: 0.3s, scale: {0.5s: 1, 1.5s: 1/2, ease: smooth},
                     position: {0.5s: [0, 0], 1.5s: [-1/4, -1/4], ease: smooth}}
                  - {type: shape, fill: *green, start: 1.7s, fade: 0.3s, scale: {1.8s: 1, 2.8s: 1/2, ease: smooth},
                     position: {1.8s: [0, 0], 2.8s: [1/4, -1/4], ease: smooth}}
                  - {type: shape, fill: &red "#f2556b", start: 3s, fade: 0.3s, scale: {3.1s: 1, 4.1s: 1/2, ease: smooth},
                     position: {3.1s: [0, 0], 4.1s: [1/4, 1/4], ease: smooth}}
                  - {type: shape, fill: &amber "#f0a028", start: 4.3s, fade: 0.3s, scale: {4.4s: 1, 5.4s: 1/2, ease: smooth},
                     position: {4.4s: [0, 0], 5.4s: [-1/4, 1/4], ease: smooth}}
              - {<<: *copies, start: 0.4s, fade: 0.3s, values: {n: {0.4s: 1, 1.7s: 2, 3s: 3, 4.3s: 4, ease: hold}}}
          - *whole_gasket
      - duration: 5.5s
        transition: cut
        caption: The Sierpinski gasket takes three.
        layers:
          - *two
          - &four
            <<: *whole_square
            layers:
              - type: group
                position: ${shape}
                scale: *side
                layers:
                  - {type: shape, fill: *blue, size: 1/2, position: [-1/4, -1/4]}
                  - {type: shape, fill: *green, size: 1/2, position: [1/4, -1/4]}
                  - {type: shape, fill: *red, size: 1/2, position: [1/4, 1/4]}
                  - {type: shape, fill: *amber, size: 1/2, position: [-1/4, 1/4]}
              - {<<: *copies, start: null, fade: null, values: {n: 4}}
          - <<: *whole_gasket
            layers:
              - {<<: *gray_gasket, end: 4.8s, fade: 0.5s}
              - type: group
                position: ${shape}
                scale: *side
                layers:
                  - &part {type: ifs, system: gasket, size: 1, tone: flat, color: *blue, start: 0.4s, fade: 0.3s,
                           scale: {0.5s: 1, 1.6s: 1/2, ease: smooth}, position: {0.5s: [0, 0], 1.6s: [-1/4, -sqrt(3)/8], ease: smooth}}
                  - {<<: *part, color: *green, start: 1.8s, scale: {1.9s: 1, 3s: 1/2, ease: smooth},
                     position: {1.9s: [0, 0], 3s: [1/4, -sqrt(3)/8], ease: smooth}}
                  - {<<: *part, color: *red, start: 3.2s, scale: {3.3s: 1, 4.4s: 1/2, ease: smooth},
                     position: {3.3s: [0, 0], 4.4s: [0, sqrt(3)/8], ease: smooth}}
              - {<<: *copies, start: 0.4s, fade: 0.3s, values: {n: {0.4s: 1, 1.8s: 2, 3.2s: 3, ease: hold}}}
      - duration: 14.5s
        transition: cut
        caption:
          0s: The copies are 2 times smaller. Write each count as a power of 2.
          5s: 'The exponent is the dimension: 1 for a line, and 2 for a square.'
          10s: For the gasket, it must lie between 1 and 2. Call it d.
        layers:
          - *two
          - *four
          - <<: *whole_gasket
            layers:
              - &three {type: ifs, system: gasket, size: 1, tone: flat, colors: [*red, *blue, *green], position: "${shape}", scale: *side}
              - {<<: *copies, start: null, fade: null, values: {n: 3}}
          - type: group
            position: ${first}
            layers: [&power {type: formula, tex: '2^{\textcolor{accent}{1}} = 2', size: 0.2, position: "${power}", start: 2.2s, fade: 0.5s}]
          - {type: group, position: "${second}", layers: [{<<: *power, tex: '2^{\textcolor{accent}{2}} = 4', start: 3.4s}]}
          - {type: group, position: "${third}", layers: [{<<: *power, tex: '2^{\textcolor{accent}{d}} = 3', start: 10.4s}]}
      - duration: 21s
        transition: fade
        caption:
          0s: ""
          0.3s: To find d, take the logarithm of both sides.
          4s: The exponent comes down as a factor.
          7.2s: Divide by log 2.
          10s: The gasket is more than a line, but less than a square.
          15s: The same goes for N separate copies, each s times smaller.
        layers:
          - {<<: *three, position: "${left}", scale: 1, size: &large {landscape: 1.35, square: 1.25, portrait: 1.3}}
          - type: formula
            position: ${middle}
            size: 0.2
            width: {landscape: 1.6, square: 1.3, portrait: 1.8}
            transition: 1.2s
            tex:
              0s: 2^{\textcolor{accent}{d}} = 3
              3s: \log 2^{\textcolor{accent}{d}} = \log 3
              5.9s: \textcolor{accent}{d} \log 2 = \log 3
              9s: \textcolor{accent}{d} = \frac{\log 3}{\log 2}
              11.4s: \textcolor{accent}{d} = \frac{\log 3}{\log 2} \approx 1.585
              16.8s: \textcolor{accent}{d} = \frac{\log N}{\log s}
              ease: smooth
      - duration: 43s
        transition: fade
        caption:
          0s: ""
          0.3s: We can also measure a dimension. Lay a grid over the shape.
          4.5s: Light each box that holds a part of it, and plot the count.
          9.5s: Make the boxes half as wide, and count again.
          14s: And again. The count grows by nearly the same factor each time.
          22s: On log scales, equal factors are equal steps. The dots line up.
          27s: As with copies, N is a power of s, times some constant c.
          31.5s: Take logarithms, and the exponent d is the slope of the line.
          37s: Our boxes are not infinitely small, so this is only an estimate.
        layers:
          - type: group
            position: ${left}
            end: 27.4s
            opacity: {26.9s: 1, 27.4s: 0}
            layers:
              # A group that is not opaque is painted once and kept.
              - &pale {type: group, opacity: 0.85, layers: [&shape {type: ifs, system: gasket, size: *large, tone: flat, color: muted}]}
              - &boxes {type: boxes, name: grid, system: gasket, size: *large, color: accent, grid: {2.2s: "#7c88a000", 3.2s: &lines "#7c88a060"},
                        depth: {5s: 1.25, 8s: 2, 10s: 2, 13s: 3, 14s: 3, 16s: 4, 16.6s: 4, 18.2s: 5, 18.7s: 5,
                                20.1s: 6, 20.6s: 6, 22s: 7}}
              - &across {type: text, text: "Across: {s}", values: {s: grid.across}, size: 0.11, align: left, start: 3.2s, fade: 0.5s,
                         position: {landscape: [-0.675, -0.79], square: [-0.625, -0.74], portrait: [-0.65, -0.76]}}
              - &lit {<<: *across, text: "Lit: {n}", values: {n: grid.count}, color: accent, start: 4.5s,
                      position: {landscape: [0.17, -0.79], square: [0.14, -0.74], portrait: [0.16, -0.76]}}
          - &plot
            type: plot
            name: graph
            position: ${right}
            size: {landscape: [1.25, 1.05], square: [0.98, 1.2], portrait: [1.35, 0.85]}
            x: {label: "Boxes across, s", scale: log}
            y: {label: "Lit boxes, N", scale: log, step: 4}
            start: 7s
            fade: 0.6s
            record: [grid.across, grid.count]
            times: [8s, 13s, 16s, 18.2s, 20.1s, 22s]
            trend: {24.5s: 0, 26.3s: 1, ease: smooth}
          - type: group
            position: ${left}
            start: 27.6s
            layers:
              - type: formula
                size: 0.17
                width: {landscape: 1.5, square: 1.25, portrait: 1.8}
                position: [0, 0.36]
                reveal: {27.6s: 0, 28.8s: 1}
                transition: 1.3s
                tex:
                  0s: N \approx c \, s^{\textcolor{accent}{d}}
                  33.3s: \log N \approx \textcolor{accent}{d} \log s + \log c
                  ease: smooth
              - type: formula
                size: 0.15
                width: 1.25
                position: [0, -0.25]
                reveal: {34.3s: 0, 35s: 1/2, 37.5s: 1/2, 38.2s: 1}
                values: {slope: graph.slope}
                tex: \text{slope} &\approx \value{slope:2} \\[8pt] \pause \frac{\log 3}{\log 2} &\approx 1.585
      - duration: 23s
        transition: fade
        caption:
          0s: ""
          0.3s: Counting needs no neat copies, so it works on any shape.
          5s: Halve the boxes, count, and plot.
          13s: Fit a line to the dots. Its slope estimates the dimension.
          18s: With so few grids, the estimate can be off by a few tenths.
        layers:
          - type: group
            position: ${left}
            layers:
              - {<<: *pale, layers: [{<<: *shape, system: "${system}"}]}
              - {<<: *boxes, system: "${system}", grid: *lines, end: 13s,
                 depth: {1.5s: 1.25, 4s: 2, 5s: 2, 6.6s: 3, 7.1s: 3, 8.4s: 4, 8.8s: 4, 10s: 5, 10.4s: 5, 11.5s: 6, 11.9s: 6, 13s: 7}}
              - {type: group, start: 13s, layers: [{<<: *boxes, name: finest, system: "${system}", grid: *lines, depth: 7}]} # painted just once
              - {<<: *across, start: null, fade: null}
              - {<<: *lit, start: null, fade: null}
          - {<<: *plot, start: null, fade: null, times: [4s, 6.6s, 8.4s, 10s, 11.5s, 13s], trend: {13.8s: 0, 15.3s: 1, ease: smooth}}
          - type: group
            position: ${right}
            layers:
              - {type: formula, tex: '\text{slope} \approx \value{slope:2}', values: {slope: graph.slope}, size: 0.12, align: right,
                 position: {landscape: [0.6, -0.42], square: [0.47, -0.5], portrait: [0.65, -0.33]}, start: 15.3s, fade: 0.5s}
