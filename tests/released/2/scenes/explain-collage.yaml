# A lesson: cover a shape with copies of itself, and the attractor of their maps comes close to it.
#
# Each section has its own clock: times in it count from its start. Edit or translate the captions freely;
# `frostfern help sequence` and `frostfern help LAYER` list the keys.
version: 1
size: 720p
vars:
  photo: ""
  copies: 24
  theme: dark
  color: ""
  background: ""
  font: ""
  music: ""
  # Where the picture and the figures go: side by side, or one over the other.
  left: {landscape: [-0.8, 0.12], square: [-0.5, 0.14], portrait: [0, 0.6]}
  right: {landscape: [0.9, 0.14], square: [0.78, 0.14], portrait: [0, -0.75]}
  beside: {landscape: 1.3, square: 0.88, portrait: 1.4}
  # The same for two pictures.
  first: {landscape: [-0.82, 0.24], square: [-0.63, 0.24], portrait: [0, 0.95]}
  second: {landscape: [0.82, 0.24], square: [0.63, 0.24], portrait: [0, -0.43]}
  # A point that is given twice is a corner. The outline ends by running out along each vein and back.
  leaf: [
    [-0.16, -0.46], [-0.33, -0.56], [-0.33, -0.56], [-0.36, -0.47], [-0.44, -0.43], [-0.64, -0.44], [-0.64, -0.44],
    [-0.52, -0.3], [-0.5, -0.22], [-0.68, -0.1], [-0.86, 0], [-0.86, 0], [-0.76, 0.1], [-0.8, 0.22], [-0.93, 0.43],
    [-0.93, 0.43], [-0.68, 0.37], [-0.57, 0.38], [-0.53, 0.5], [-0.53, 0.5], [-0.4, 0.32], [-0.24, 0.17], [-0.17, 0.27],
    [-0.25, 0.55], [-0.32, 0.73], [-0.32, 0.73], [-0.22, 0.69], [-0.13, 0.68], [-0.06, 0.8], [0, 1], [0, 1], [0.06, 0.8],
    [0.13, 0.68], [0.22, 0.69], [0.32, 0.73], [0.32, 0.73], [0.25, 0.55], [0.17, 0.27], [0.24, 0.17], [0.4, 0.32],
    [0.53, 0.5], [0.53, 0.5], [0.57, 0.38], [0.68, 0.37], [0.93, 0.43], [0.93, 0.43], [0.8, 0.22], [0.76, 0.1], [0.86, 0],
    [0.86, 0], [0.68, -0.1], [0.5, -0.22], [0.52, -0.3], [0.64, -0.44], [0.64, -0.44], [0.44, -0.43], [0.36, -0.47],
    [0.33, -0.56], [0.33, -0.56], [0.16, -0.46], [0.018, -0.42], [0.018, -0.42], [0.018, -0.7], [0.03, -0.86],
    [0.03, -0.86], [-0.03, -0.86], [-0.03, -0.86], [-0.018, -0.7], [-0.018, -0.42], [-0.018, -0.42],
    [0, -0.42], [0, -0.42], [-0.76, 0.31], [0, -0.42], [0, -0.42], [0, 0.82], [0, -0.42], [0, -0.42], [0.76, 0.31],
    [0, -0.42], [0, -0.42], [-0.018, -0.42], [-0.018, -0.42]]
  maps:
    - [0.636, 0, 0, 0.619, 0, -0.153]
    - [0.344, 0, 0, 0.503, 0, 0.497]
    - [0.233, 0.503, -0.254, 0.352, 0.452, 0.086]
    - [0.233, -0.503, 0.254, 0.352, -0.452, 0.086]
    - [-0.18, 0.235, -0.258, -0.15, 0.38, -0.292]
    - [-0.18, -0.235, 0.258, -0.15, -0.38, -0.292]
    - [0.03, 0, 0, 0.3, 0, -0.602]
form:    # how the studio asks for the vars
  photo: {label: Photo, kind: picture, help: "In place of the leaf: one subject on a plain background"}
  copies: {label: Copies of the photo, kind: choice, choices: [8, 12, 16, 24, 40, 64], help: At most}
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
    text: The collage theorem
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
        caption: How can we find maps that draw this shape?
        layers:
          - &shape {type: collage, points: "${leaf}", smooth: true, system: {maps: "${maps}"}, picture: "${photo}", most_maps: "${copies}",
                    size: &size {landscape: 1.45, square: 1.45, portrait: 1.7}, progress: 0, fill: "#3f9e58",
                    position: {landscape: [0, 0.12], square: [0, 0.14], portrait: [0, 0.2]}}
      - duration: 28s
        transition: fade
        caption:
          0s: Lay smaller copies of the shape on it, one by one.
          7s: A copy may be turned, flipped or squeezed.
          15s: Cover as much as you can, and spill as little as you can.
          24s: This is a collage.
        layers:
          - &under {<<: *shape, position: "${left}", fill: "#8a96ad40", stroke: none}
          - &collage {<<: *under, name: collage, fill: none, progress: {1.5s: 0, 7s: 1/7, 24s: 1}}
          - &edge {<<: *under, fill: none, stroke: ink, opacity: 0.65}
          - &counts
            type: table
            style: labels
            position: ${right}
            width: ${beside}
            size: {landscape: 0.13, square: 0.11, portrait: 0.13}
            rows: [[Copies placed, "{n}"], [They cover, "{c:0%}"]]
            values: {n: collage.copies, c: collage.covered}
      - duration: 9s
        caption: [Each copy is made by one map., Together the maps turn the shape L into its collage.]
        layers:
          - *under
          - {<<: *collage, progress: 1}
          - *edge
          - {type: formula, position: "${right}", size: 0.14, width: "${beside}", values: {n: collage.copies}, start: 0.6s, fade: 0.5s,
             tex: 'W(L) = \bigcup_{i=1}^{\value{n}} w_i(L)'}
      - duration: 13s
        transition: fade
        caption: {0s: 'Now put the shape away, and keep only the maps.', 4s: Let them copy the whole collage.}
        layers:
          - {<<: *collage, progress: 1, opacity: {3.5s: 1, 4.5s: 0.2, 11s: 0.2, 12s: 0}}
          - {<<: *collage, depth: 2, progress: {4s: 0, 12s: 1}}
          - &round {type: group, position: "${right}", start: 4s, fade: 0.5s, layers: [
              &name {type: formula, tex: W(W(L)), size: 0.14, width: "${beside}", position: [0, 0.14]},
              &copies {<<: *counts, position: [0, -0.14], rows: [[Copies placed, "{n}"]], values: {n: collage.copies}}]}
      - duration: 3s
        transition: fade
        caption: And again.
        layers:
          - {<<: *collage, depth: 3, progress: 1}
          - {type: group, position: "${right}", layers: [{<<: *name, tex: W(W(W(L)))}, *copies]}
      - duration: 3s
        transition: fade
        caption: And again.
        layers:
          - {<<: *collage, depth: 4, progress: 1}
          - {type: group, position: "${right}", layers: [{<<: *name, tex: W(W(W(W(L))))}, *copies]}
      - duration: 8s
        transition: fade
        caption: {0s: 'In the end, only the attractor of the maps is left.', 4.2s: Compare it with the shape that we put away.}
        layers:
          - &attractor {type: collage, name: attractor, points: "${leaf}", smooth: true, system: {maps: "${maps}"}, picture: "${photo}",
                        most_maps: "${copies}", size: *size, position: "${left}", attractor: true, fill: none, stroke: none}
          - {<<: *edge, start: 4.4s, fade: 0.8s}
          - {<<: *name, position: "${right}", tex: 'A = \lim_{n \to \infty} W^n(L)'}
      - duration: 26s
        transition: fade
        caption:
          0s: What if the collage is poor?
          5s: The gap is the farthest that a point of one figure lies from the other, as a share of the shape's size.
          12.5s: Move the copies back into place, and the attractor follows.
          22s: 'A good collage makes a good attractor.'
        layers:
          - &small {<<: *under, size: &pair-size {landscape: 1.2, square: 1.1, portrait: 1.06}, position: "${first}"}
          - &left {<<: *collage, size: *pair-size, position: "${first}", progress: 1,
                   disorder: &disorder {1s: 0, 4s: 1, 13s: 1, 22s: 0, ease: smooth},
                   ruler: &ruler {5s: none, 5.5s: accent, 12s: accent, 12.5s: none}}
          - &left-edge {<<: *edge, size: *pair-size, position: "${first}"}
          - &right {<<: *attractor, size: *pair-size, position: "${second}", disorder: *disorder, ruler: *ruler}
          - &right-edge {<<: *left-edge, position: "${second}"}
          - type: group
            position: ${first}
            layers: [&gap {type: text, text: "Collage: gap {gap:0%}", values: {gap: collage.gap}, size: 0.11,
                           position: {landscape: [0, -0.74], square: [0, -0.72], portrait: [0, -0.64]}}]
          - {type: group, position: "${second}", layers: [{<<: *gap, text: "Attractor: gap {gap:0%}", values: {gap: attractor.gap}}]}
      - duration: 15s
        transition: fade
        caption:
          0s: "This is the collage theorem. The collage's gap sets a limit to the attractor's."
          7s: Here s is the scale of the largest copy, in the direction in which it shrinks least.
        layers:
          - {<<: *collage, progress: 1, size: &last-size {landscape: 0.68, square: 0.68, portrait: 0.85}, stroke: muted,
             position: {landscape: [-1, 0.54], square: [-0.85, 0.68], portrait: [-0.48, 0.9]}}
          - &label {type: formula, tex: W(L), size: 0.1, color: muted,
                    position: {landscape: [-1.53, 0.54], square: [-0.85, 0.23], portrait: [-0.48, 0.36]}}
          - {<<: *attractor, size: *last-size, stroke: muted,
             position: {landscape: [-1, -0.24], square: [-0.85, -0.26], portrait: [0.48, 0.9]}}
          - {<<: *label, tex: A, position: {landscape: [-1.53, -0.24], square: [-0.85, -0.7], portrait: [0.48, 0.36]}}
          - type: group
            position: {landscape: [0.6, 0.12], square: [0.42, 0.14], portrait: [0, -0.45]}
            layers:
              - {type: formula, size: 0.13, width: 1.6, position: [0, 0.25],
                 tex: '\text{gap}(L, A) \le \frac{\text{gap}(L, W(L))}{1 - s}'}
              - {type: formula, size: 0.13, position: [0, -0.25], color: accent, start: 3s, fade: 0.6s,
                 values: {a: attractor.gap, c: collage.gap, s: collage.ratio}, tex: '\value{a:0%} \le \frac{\value{c:0%}}{1 - \value{s:2}}'}
