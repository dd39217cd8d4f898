# A lesson: the Cantor set, and the devil's staircase as its running total.
#
# Each section has its own clock: times in it count from its start. Edit or translate the captions freely;
# `frostfern help sequence` and `frostfern help LAYER` list the keys.
version: 1
size: 720p
vars:
  theme: dark
  color: ""
  background: ""
  font: ""
  music: ""
  # The heights of the five rows and their heading, and where their two columns of figures go.
  heading: {landscape: 0.72, square: 0.9, portrait: 1.15}
  row0: {landscape: 0.53, square: 0.68, portrait: 0.9}
  row1: {landscape: 0.28, square: 0.38, portrait: 0.5}
  row2: {landscape: 0.03, square: 0.08, portrait: 0.1}
  row3: {landscape: -0.22, square: -0.22, portrait: -0.3}
  row4: {landscape: -0.47, square: -0.52, portrait: -0.7}
  pieces: {landscape: 1, square: 0.66, portrait: 0.49}
  length: {landscape: 1.42, square: 1.04, portrait: 0.8}
  # Where the graph and its figures go: side by side, or one over the other.
  left: {landscape: [-0.62, -0.42], square: [-0.33, -0.36], portrait: [0.07, 0.05]}
  right: {landscape: [1.02, 0.14], square: [0.84, 0.14], portrait: [0, -0.7]}
  beside: {landscape: 1.15, square: 0.74, portrait: 1.3}
form:    # how the studio asks for the vars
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
    text: The devil's staircase
    font: ["${font}", "Lato, sans-serif Bold"]
    color: muted
    size: 0.085
    pin: {landscape: [1, 1], portrait: [0, 1]}
    position: {landscape: [-0.08, -0.1], portrait: [0, -0.12]}
    align: {landscape: right, portrait: center}
  - type: sequence
    room: {landscape: [3.5, 2], square: [2.6, 2.6], portrait: [2, 3.5]}
    sections:
      - duration: 28s
        caption:
          0s: Start with a line of length 1.
          3.5s: Remove its middle third.
          8.5s: Now remove the middle third of each piece that is left.
          14s: And again, and again.
          21.5s: Each step doubles the pieces, and keeps two thirds of the length.
        layers:
          - type: group
            position: {landscape: [-0.45, 0.045], square: [-0.39, 0.045], portrait: [-0.3, 0.045]}
            scale: {landscape: [2.3, 1], square: [1.58, 1], portrait: [1.22, 1]}
            layers:
              - &row {type: cantor, size: [1, 0.09], depth: 0, position: [0, "${row0}"]}
              - {<<: *row, start: 3.7s, depth: {5s: 0, 6.8s: 1, ease: smooth},
                 position: [0, {3.7s: "${row0}", 4.8s: "${row1}", ease: smooth}]}
              - {<<: *row, start: 9s, depth: {10.3s: 1, 12.1s: 2, ease: smooth},
                 position: [0, {9s: "${row1}", 10.1s: "${row2}", ease: smooth}]}
              - {<<: *row, start: 14.2s, depth: {15.2s: 2, 16.5s: 3, ease: smooth},
                 position: [0, {14.2s: "${row2}", 15.1s: "${row3}", ease: smooth}]}
              - {<<: *row, start: 17.7s, depth: {18.7s: 3, 20s: 4, ease: smooth},
                 position: [0, {17.7s: "${row3}", 18.6s: "${row4}", ease: smooth}]}
          - &heading {type: text, text: Pieces, color: muted, size: 0.095, position: ["${pieces}", "${heading}"]}
          - {<<: *heading, text: Length, position: ["${length}", "${heading}"]}
          - &figure {type: formula, tex: "1", size: {landscape: 0.115, square: 0.115, portrait: 0.105}, position: ["${pieces}", "${row0}"]}
          - {<<: *figure, position: ["${length}", "${row0}"]}
          - {<<: *figure, start: 6.8s, fade: 0.4s, position: ["${pieces}", "${row1}"], tex: "2"}
          - {<<: *figure, start: 6.8s, fade: 0.4s, position: ["${length}", "${row1}"], tex: 2/3}
          - {<<: *figure, start: 12.1s, fade: 0.4s, position: ["${pieces}", "${row2}"], tex: "4"}
          - {<<: *figure, start: 12.1s, fade: 0.4s, position: ["${length}", "${row2}"], tex: 4/9}
          - {<<: *figure, start: 16.5s, fade: 0.4s, position: ["${pieces}", "${row3}"], tex: "8"}
          - {<<: *figure, start: 16.5s, fade: 0.4s, position: ["${length}", "${row3}"], tex: 8/27}
          - {<<: *figure, start: 20s, fade: 0.4s, position: ["${pieces}", "${row4}"], tex: "16"}
          - {<<: *figure, start: 20s, fade: 0.4s, position: ["${length}", "${row4}"], tex: 16/81}
      - duration: 13s
        transition: fade
        caption: {0s: 'After n steps, this is what is left.', 4.5s: 'Ever more pieces, with ever less length.'}
        layers:
          - &set
            type: cantor
            name: set
            size: {landscape: [3.1, 0.2], square: [2.3, 0.2], portrait: [1.8, 0.2]}
            position: {landscape: [0, 0.68], square: [0, 0.85], portrait: [0, 1.1]}
            depth: {0s: 4, 4.5s: 5, 5.8s: 6, 7s: 7, 8s: 8, 8.8s: 9, 9.5s: 10, 10.2s: 12, 10.9s: 15, 11.6s: 20, ease: hold}
          - type: group
            position: &first {landscape: [-0.8, 0], square: [-0.64, 0.1], portrait: [0, 0.35]}
            layers:
              - &pieces {<<: *heading, size: 0.11, position: [0, 0.27]}
              - {type: formula, size: 0.13, position: [0, -0.01], tex: '2^{\textcolor{accent}{n}}'}
              - {type: formula, size: 0.13, position: [0, -0.36], start: 2s, fade: 0.5s, values: {n: set.depth, p: set.pieces},
                 tex: '2^{\textcolor{accent}{\value{n}}} = \value{p}'}
          - type: group
            position: &second {landscape: [0.8, 0], square: [0.62, 0.1], portrait: [0, -0.65]}
            layers:
              - &length {<<: *pieces, text: Length}
              - {type: formula, size: 0.13, position: [0, -0.01], tex: '\left(\frac{2}{3}\right)^{\textcolor{accent}{n}}'}
              - {type: formula, size: 0.13, position: [0, -0.38], start: 2s, fade: 0.5s, values: {n: set.depth, l: set.length},
                 tex: '\left(\frac{2}{3}\right)^{\textcolor{accent}{\value{n}}} \approx \value{l:4}'}
      - duration: 11s
        transition: cut
        caption:
          0s: Go on forever, and no length is left at all.
          4.5s: Yet points remain, such as the ends of every piece. They are the Cantor set.
        layers:
          - {<<: *set, depth: 30}
          - type: group
            position: *first
            layers:
              - *pieces
              - {type: formula, size: 0.13, position: [0, -0.01], transition: 1s,
                 tex: {0s: '2^{\textcolor{accent}{n}}', 1.5s: '2^{\textcolor{accent}{n}} \to \infty'}}
          - type: group
            position: *second
            layers:
              - *length
              - {type: formula, size: 0.13, position: [0, -0.01], transition: 1s,
                 tex: {0s: '\left(\frac{2}{3}\right)^{\textcolor{accent}{n}}', 1.5s: '\left(\frac{2}{3}\right)^{\textcolor{accent}{n}} \to 0'}}
      - duration: 23s
        transition: fade
        caption:
          0s: Go back to four pieces, and share a weight of 1 equally among them.
          5.5s: Sweep from left to right, and add up the weight that you pass.
          12s: The total rises over each piece, and stays level over each gap.
        layers:
          - &graph
            type: group
            position: ${left}
            scale: &graph-scale {landscape: 1, square: 0.88, portrait: 0.96}
            layers:
              - &rule {type: shape, shape: line, from: [-0.81, 0], to: [0.81, 0], stroke: faint, stroke_width: 0.004, position: [0, 1.16]}
              - {<<: *rule, position: [0, 1.16 * 3/4]}
              - {<<: *rule, position: [0, 1.16 / 2]}
              - {<<: *rule, position: [0, 1.16 / 4]}
              - {<<: *rule, position: [0, 0]}
              - &tick {type: formula, tex: "1", size: 0.085, color: muted, align: right, position: [-0.85, 1.16]}
              - {<<: *tick, tex: 3/4, position: [-0.85, 1.16 * 3/4]}
              - {<<: *tick, tex: 1/2, position: [-0.85, 1.16 / 2]}
              - {<<: *tick, tex: 1/4, position: [-0.85, 1.16 / 4]}
              - {<<: *tick, tex: "0", align: center, position: [-0.81, -0.15]}
              - {<<: *tick, tex: 1/3, align: center, position: [-0.27, -0.15]}
              - {<<: *tick, tex: 2/3, align: center, position: [0.27, -0.15]}
              - {<<: *tick, tex: "1", align: center, position: [0.81, -0.15]}
          - &stairs {type: cantor, name: stairs, position: "${left}", scale: *graph-scale, size: [1.62, 0.08], graph: 1.16, depth: 2,
                     sweep: {6.5s: 0, 21s: 1}}
          - type: group
            position: ${left}
            scale: *graph-scale
            start: 2s
            end: 6.3s
            fade: 0.5s
            layers:
              - &share {type: formula, tex: '\frac{1}{4}', size: 0.1, color: accent, position: [-0.72, 0.145]}
              - {<<: *share, position: [-0.36, 0.145]}
              - {<<: *share, position: [0.36, 0.145]}
              - {<<: *share, position: [0.72, 0.145]}
          - &totals
            type: table
            style: labels
            position: ${right}
            width: ${beside}
            size: {landscape: 0.13, square: 0.115, portrait: 0.13}
            rows: [[Position, "{x:3}"], [Total, "{total:3}"]]
            values: {x: stairs.x, total: stairs.total}
      - duration: 12s
        transition: cut
        caption: {0s: 'Remove more thirds, and share the weight again.', 5s: 'Every slope splits into two steeper ones, with a level step between.'}
        layers:
          - *graph
          - {<<: *stairs, sweep: 1, stroke_width: {3s: 0.012, 11s: 0.009},
             depth: {1s: 2, 3.2s: 3, 5s: 3, 7s: 4, 7.8s: 4, 9.2s: 5, 9.8s: 5, 11s: 6, ease: smooth}}
          - {<<: *totals, rows: [[Pieces, "{n}"], [Length, "{l:3}"]], values: {n: stairs.pieces, l: stairs.length}}
      - duration: 15s
        transition: fade
        caption: {0s: "Over the Cantor set itself, the total is the devil's staircase.", 7s: It rises only where it crosses the set.}
        layers:
          - *graph
          - &limit {<<: *stairs, depth: 30, stroke_width: 0.009, sweep: {1s: 0, 14s: 1}}
          - *totals
      - duration: 13s
        transition: cut
        caption:
          0s: 'Its level steps, laid end to end, are as long as the whole line.'
          7s: 'Yet it climbs from 0 to 1, and never jumps.'
        layers:
          - *graph
          - {<<: *limit, sweep: 1}
          - type: group
            position: ${left}
            scale: *graph-scale
            layers:
              - &step {type: formula, tex: '\frac{1}{3}', size: 0.085, position: [0, 0.71], start: 0.7s, fade: 0.5s}
              - {<<: *step, tex: '\frac{1}{9}', position: [-0.54, 0.42], start: 1.7s}
              - {<<: *step, tex: '\frac{1}{9}', position: [0.54, 1], start: 1.7s}
          - type: formula
            position: ${right}
            size: {landscape: 0.115, square: 0.1, portrait: 0.14}
            tex:
              landscape: &sum '\frac{1}{3} \pause + \frac{2}{9} \pause + \frac{4}{27} \pause + \cdots \pause = \textcolor{accent}{1}'
              square: '\frac{1}{3} \pause + \frac{2}{9} \pause + \frac{4}{27} \\[6pt] \pause + \cdots \pause = \textcolor{accent}{1}'
              portrait: *sum
            reveal: {0.5s: 0, 5.5s: 1}
