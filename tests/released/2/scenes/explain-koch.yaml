# A lesson: how the Koch snowflake is made, and how it grows.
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
  # Where the picture and the figures go: side by side, or one over the other.
  left: {landscape: [-0.86, 0.14], portrait: [0, 0.62]}
  right: {landscape: [0.84, 0.14], portrait: [0, -0.75]}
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
    text: The Koch snowflake
    font: ["${font}", "Lato, sans-serif Bold"]
    color: muted
    size: 0.085
    pin: {landscape: [1, 1], portrait: [0, 1]}
    position: {landscape: [-0.08, -0.1], portrait: [0, -0.12]}
    align: {landscape: right, portrait: center}
  - type: sequence
    room: {landscape: [3.5, 2], portrait: [2, 3.5]}
    sections:
      - duration: 9s
        caption: {0s: Start with one straight segment., 2.6s: Split it in three equal parts., 5.2s: Raise a bump on the middle part.}
        layers:
          - type: group
            position: [0, -0.25]
            scale: {landscape: 2.7, portrait: 1.8}
            layers:
              # This line runs from right to left, so that its bump rises upward.
              - &curve {type: koch, name: curve, base: [[0.5, 0], [-0.5, 0]], closed: false, fit: false, stroke: ink, stroke_width: 0.012,
                        depth: {5.6s: 0, 7.6s: 1, ease: smooth}}
              - {type: shape, shape: circle, radius: 0.011, fill: accent, position: [-1/6, 0], start: 3s, fade: 0.4s}
              - {type: shape, shape: circle, radius: 0.011, fill: accent, position: [1/6, 0], start: 3s, fade: 0.4s}
              - &third {type: text, text: 1/3, size: 0.045, color: accent, position: [-1/3, -0.045], start: 3.3s, fade: 0.4s}
              - {<<: *third, position: [1/3, -0.045]}
              - {<<: *third, position: [0, -0.045], end: 6s}
      - duration: 11s
        caption: [One segment has become four. Now do the same to each of them., Every step makes the curve 4/3 as long.]
        layers:
          - <<: *curve
            position: [0, -0.25]
            scale: {landscape: 2.7, portrait: 1.8}
            stroke_width: {2s: 0.012, 10s: 0.005}
            depth: {2s: 1, 3.6s: 2, 4.8s: 2, 6.2s: 3, 7.2s: 3, 8.4s: 4, 9s: 4, 10s: 5, ease: smooth}
          - type: table
            rows: [[Step, Segments, Length], ["{done>step}", "{n}", "{length:2}"]]
            values: {done: curve.done, step: curve.depth, n: curve.segments, length: curve.perimeter}
            color: accent
            size: 0.11
            width: 1.5
            position: [0, -0.5]
      - duration: 16s
        transition: fade
        caption: {0s: Begin with a triangle instead., 2.8s: The same step on every side makes a snowflake.,
                  9s: 'The perimeter keeps growing, but each step adds less area.'}
        layers:
          - &flake {type: koch, name: flake, position: "${left}", size: 1.5, fill: "#4cb8ff40", stroke: ink,
                    stroke_width: {3s: 0.01, 14s: 0.003},
                    depth: {3s: 0, 4.6s: 1, 6s: 1, 7.4s: 2, 8.8s: 2, 10s: 3, 11.2s: 3, 12.2s: 4, 13.2s: 4, 14.2s: 5, ease: smooth}}
          - &counts
            type: table
            style: labels
            position: ${right}
            width: 1.5
            size: 0.13
            # While bumps are growing, the step reads "2 → 3", and the rest are of the curve as it is drawn.
            rows: [[Step, "{done>step}"], [Segments, "{n}"], [Perimeter, "× {p:2}"], [Area, "× {a:5}"]]
            values: {done: flake.done, step: flake.depth, n: flake.segments, p: flake.perimeter, a: flake.area}
      - duration: 10s
        transition: cut
        caption: [The perimeter grows without bound..., ...yet the area only nears 8/5 of the triangle's.]
        layers:
          - {<<: *flake, stroke_width: 0.003, whole: true, depth: {0.4s: 5, 8.5s: 14}}
          - *counts
      - duration: 11s
        transition: fade
        caption: [The same rule works on any outline. This is the Koch box., Again an endless edge encloses a finite area.]
        layers:
          - {<<: *flake, base: box, size: 1.55, fill: "#4fdc7c40", stroke_width: {2s: 0.01, 9s: 0.003},
             depth: {2s: 0, 3.3s: 1, 4s: 1, 5.2s: 2, 5.8s: 2, 6.8s: 3, 7.3s: 3, 8.1s: 4, 8.5s: 4, 9.2s: 5, ease: smooth}}
          - *counts
