# A lesson: copy any picture again and again, and the attractor appears.
#
# Each section has its own clock: times in it count from its start. Edit or translate the captions freely;
# `frostfern help sequence` and `frostfern help LAYER` list the keys.
version: 1
size: 720p
vars:
  system: fern
  letter: R
  photo: ""
  theme: dark
  color: ""
  background: ""
  font: ""
  music: ""
  # Where the picture and the figures go: side by side, or one over the other.
  left: {landscape: [-0.9, 0.14], portrait: [0, 0.62]}
  right: {landscape: [0.87, 0.14], portrait: [0, -0.75]}
form:    # how the studio asks for the vars
  system: {label: System, kind: system}
  letter: {label: Letter, kind: text, help: What the machine starts from}
  photo: {label: Photo, kind: picture, help: In place of the letter}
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
    text: The copy machine
    font: ["${font}", "Lato, sans-serif Bold"]
    color: muted
    size: 0.085
    pin: {landscape: [1, 1], portrait: [0, 1]}
    position: {landscape: [-0.08, -0.1], portrait: [0, -0.12]}
    align: {landscape: right, portrait: center}
  - type: sequence
    room: {landscape: [3.5, 2], portrait: [2, 3.5]}
    sections:
      - duration: 17s
        caption:
          0s: Start with any picture, such as a square.
          3s: Each map makes one copy and puts it in its place.
          7.5s: Feed the result back in, and copy all of it again.
          13s: And again.
        layers:
          - &machine {type: generations, name: square, system: "${system}", position: "${left}", size: 1.5,
                      layers: [{type: shape, size: 1.95, fill: "#8a96ad70", stroke: muted, stroke_width: 0.05}],
                      depth: {3.3s: 0, 7.3s: 1, 8.5s: 1, 12.3s: 2, 13s: 2, 14.8s: 3, 15.1s: 3, 16.8s: 4}}
          - &counts
            type: table
            style: labels
            position: ${right}
            width: 1.62
            size: 0.115
            # While copies are in flight, each row shows the number before and after.
            rows: [[Round, "{done>begun}"], [Copies, "{before>after}"]]
            values: {done: square.done, begun: square.begun, before: square.copies_done, after: square.copies_begun}
      - duration: 8s
        transition: cut
        caption: The copies shrink out of sight, and the picture stops changing.
        layers:
          - {<<: *machine, whole: true, depth: {0s: 4, 6s: square.settled}}
          - *counts
      - duration: 13s
        transition: fade
        caption: [Now start twice with different pictures., The same maps copy both.]
        layers:
          - &first {<<: *machine, name: again, position: {landscape: [-0.85, 0.12], portrait: [0, 0.82]},
                    size: {landscape: 1.45, portrait: 1.3},
                    depth: {3s: 0, 6.5s: 1, 9.3s: 2, 11.3s: 3, 13s: 4}}
          - &second
            <<: *first
            position: {landscape: [0.85, 0.12], portrait: [0, -0.68]}
            unless: ${photo}
            layers: [{type: text, text: "${letter}", font: ["${font}", "Lato, sans-serif Bold"], color: muted, size: 3, width: 2, height: 3}]
          - &photo {<<: *second, if: "${photo}", unless: "", tint: 0.25, layers: [{type: image, file: "${photo}", size: 2}]}
      - duration: 11s
        transition: cut
        caption: [What we started with is soon forgotten., 'Both reach the same shape: the attractor. The maps alone decide it.']
        layers:
          - {<<: *first, flight: false, depth: &rest {0s: 4, 7s: square.settled, ease: in}}
          - {<<: *second, flight: false, depth: *rest}
          - {<<: *photo, flight: false, depth: *rest}
