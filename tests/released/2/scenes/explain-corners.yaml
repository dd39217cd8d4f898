# A lesson: the classroom chaos game, with a die and the corners of a polygon.
#
# Each section has its own clock: times in it count from its start. Edit or translate the captions freely;
# `frostfern help sequence` and `frostfern help LAYER` list the keys.
version: 1
size: 720p
vars:
  # The game that is played with the die: from 3 to 12 corners, and the share of the way that a jump goes.
  sides: 3
  ratio: ""
  theme: dark
  color: ""
  background: ""
  font: ""
  music: ""
  # Without a ratio, a jump goes halfway.
  half: {if_set: ratio, then: "", else: 1/2}
  way: {if_set: ratio, then: " of the way", else: halfway}
  # Where the picture and the figures go: side by side, or one over the other.
  left: {landscape: [-0.8, 0.12], square: [-0.55, 0.12], portrait: [0, 0.66]}
  right: {landscape: [0.95, 0.12], square: [0.92, 0.12], portrait: [0, -0.78]}
form:    # how the studio asks for the vars
  sides: {label: Corners, kind: choice, choices: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}
  ratio: {label: Jump, kind: text, help: "The share of the way, such as 2/3. Left empty, halfway"}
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
    text: Jumping to corners
    font: ["${font}", "Lato, sans-serif Bold"]
    color: muted
    size: 0.085
    pin: {landscape: [1, 1], portrait: [0, 1]}
    position: {landscape: [-0.08, -0.1], portrait: [0, -0.12]}
    align: {landscape: right, portrait: center}
  - type: sequence
    room: {landscape: [3.5, 2], square: [3.05, 2], portrait: [2, 3.5]}
    sections:
      - duration: 29s
        caption:
          0s: Mark ${sides} corners, and start from any point.
          3.5s: Roll a die. Its face picks a corner.
          7.5s: Jump ${ratio}${way} to that corner, and leave a dot.
          12.5s: Roll again, and jump on from there.
          19.5s: And again. What will the dots look like, after thousands of rolls?
        layers:
          - &game
            type: orbit
            name: game
            system: {corners: "${sides}", ratio: "${ratio}${half}"}
            position: ${left}
            size: &side {landscape: 1.4, square: 1.45, portrait: 1.5}
            corners: 1
            seed: &seed 11
            from: [0.3, -0.35]
            growth: geometric
            count: {4s: 0, 6.2s: 0.38, 8.3s: 0.38, 11s: 1, 13s: 1, 14.6s: 1.38, 15.3s: 1.38, 17s: 2, 17.4s: 2, 20.4s: 3, 22.8s: 4, 24.6s: 5,
                    29s: 10}
          - &dice
            type: group
            position: ${right}
            layers:
              - &die {type: die, choices: "${sides}", count: game.progress, seed: *seed, position: [0, 0.17],
                      size: {landscape: [1.3, 0.95], square: [1, 0.95], portrait: [1.4, 0.66]}}
              - &jumps {type: table, style: labels, rows: [[Jumps, "{n}"]], values: {n: game.count}, size: 0.13, width: 0.95,
                        position: {landscape: [0, -0.47], portrait: [0, -0.35]}}
      - duration: 15s
        transition: cut
        caption:
          0s: Faster and faster.
          5s: Every roll is chance, but the same picture comes out every time.
        layers:
          - {<<: *game, count: {0s: 10, 3s: 24, 6s: 300, 8.5s: 2500, 9s: 12000, 13s: 100000}}
          - <<: *dice
            layers:
              - {<<: *die, end: 3.3s, opacity: {2.8s: 1, 3.3s: 0}}
              - {<<: *jumps, position: {3.3s: {landscape: [0, -0.47], portrait: [0, -0.35]}, 4.3s: [0, 0], ease: smooth},
                 opacity: {14.6s: 1, 15s: 0}}
      - duration: 14s
        caption:
          0s: ""
          0.6s: Three corners and halfway jumps draw the Sierpinski gasket.
          5.3s: From anywhere, a jump toward corner A lands in the half-size copy there.
          10.4s: So it is with B and with C.
        layers:
          - {<<: *game, system: {corners: 3}, count: 100000}
          - &rules {type: table, style: labels, position: "${right}", size: 0.13, width: {landscape: 1.1, square: 0.95, portrait: 1.1},
                    rows: [[Corners, "{n}"], [Jump ratio, "{r:3}"]], values: {n: 3, r: 1/2}}
          - type: group
            position: ${left}
            scale: *side
            layers:
              - &copy {type: shape, points: [[-1/2, -sqrt(3)/4], [1/2, -sqrt(3)/4], [0, sqrt(3)/4]], stroke: ink, stroke_width: 0.008,
                       start: 6s, fade: 0.4s, scale: {6.8s: 1, 8.8s: 1/2, ease: smooth},
                       position: {6.8s: [0, 0], 8.8s: [-1/4, -sqrt(3)/8], ease: smooth}}
              - {<<: *copy, start: 10.4s, scale: {10.7s: 1, 11.7s: 1/2, ease: smooth},
                 position: {10.7s: [0, 0], 11.7s: [1/4, -sqrt(3)/8], ease: smooth}}
              - {<<: *copy, start: 11.8s, scale: {12.1s: 1, 13.1s: 1/2, ease: smooth},
                 position: {12.1s: [0, 0], 13.1s: [0, sqrt(3)/8], ease: smooth}}
      - duration: 4s
        transition: fade
        caption: {0s: "", 0.3s: 'Try a square, again with halfway jumps.'}
        layers:
          - &square {<<: *game, size: 1.25, system: {corners: 4}, count: &many {0.6s: 20, 2s: 1500, 2.3s: 12000, 4s: 150000}}
          - &four {<<: *rules, values: {n: 4, r: 1/2}}
      - duration: 5s
        transition: cut
        caption: Its four copies leave no gap, so we get only fog.
        layers: [{<<: *square, count: 150000}, *four]
      - duration: 5.5s
        transition: cut
        caption: Longer jumps make smaller copies, and gaps open.
        layers:
          - {<<: *square, system: {corners: 4, ratio: &wider {0.5s: 1/2, 4s: 0.6, ease: smooth}}, count: 150000}
          - {<<: *rules, values: {n: 4, r: *wider}}
      - duration: 9s
        transition: fade
        caption: {0s: "", 0.3s: 'In a pentagon, halfway jumps make copies that overlap.', 5.5s: Lengthen the jumps...}
        layers:
          - &wide {<<: *game, size: {landscape: 1.36, square: 1.4, portrait: 1.42}, count: *many,
                   system: {corners: 5, ratio: &golden {5.8s: 1/2, 9s: 1/phi, ease: smooth}}}
          - {<<: *rules, values: {n: 5, r: *golden}}
      - duration: 5s
        transition: cut
        caption: ...until the copies only just touch.
        layers:
          - {<<: *wide, system: {corners: 5, ratio: 1/phi}, count: 150000}
          - {<<: *rules, values: {n: 5, r: 1/phi}}
          - type: group
            position: ${right}
            layers: [&exact {type: formula, tex: '\frac{\sqrt{5} - 1}{2} \approx 0.618', size: 0.12, color: accent, position: [0, -0.38],
                             start: 0.4s, fade: 0.5s}]
      - duration: 5s
        transition: fade
        caption: {0s: "", 0.3s: 'In a hexagon, they just touch with jumps of two thirds.'}
        layers:
          - &hexagon {<<: *wide, system: {corners: 6, ratio: 2/3}, count: *many}
          - &six {<<: *rules, values: {n: 6, r: 2/3}}
      - duration: 5s
        transition: cut
        caption: The hole in the middle is a Koch snowflake.
        layers: [{<<: *hexagon, count: 150000}, *six]
