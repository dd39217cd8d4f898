# A card: white flakes on a winter sky.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Happy Holidays
  name: ""      # who it is for, shown over the greeting
  signed: ""    # who it is from
  photo: ""     # a JPEG, HEIC, PNG, WebP, AVIF or SVG
  music: ""     # for MP4, WebM and MOV

form:           # how the studio asks for them
  greeting: {label: Greeting, kind: lines}
  name: {label: To, kind: text}
  signed: {label: From, kind: text}
  photo: {label: Photo, kind: picture}
  music: {label: Music, kind: sound, help: Heard in a video but not in a GIF}

audio: {file: "${music}", loop: true, fade_in: 0.3s, fade_out: 1s}

background: {gradient: ["#050f2c", "#102c63", "#2f63a8", "#7fa9d6"]}

layers:
  # A wood on snowy hills, along the bottom edge of a picture of any shape.
  - type: group
    pin: [0, -1]
    layers:
      - {type: shape, shape: circle, size: [5, 0.8], position: [1.2, -0.17], fill: "#a6c3e6"}
      - &fir {type: ifs, system: christmas-tree, tone: flat, anchor: [0, 0.1], pin: [0.56, 0], position: [0, 0.21], size: 0.3, color: "#3a659f"}
      - {<<: *fir, pin: [0.7, 0], position: [0, 0.2], size: 0.42, color: "#2c568f"}
      - {<<: *fir, pin: [-0.52, 0], position: [0, 0.13], size: 0.36, color: "#3a659f"}
      - {<<: *fir, pin: [0.9, 0], position: [0, 0.13], size: 0.72, color: "#173a6e"}
      - {<<: *fir, pin: [-0.7, 0], position: [0, 0.14], size: 0.56, color: "#1f457c"}
      - {<<: *fir, pin: [-0.92, 0], position: [0, 0.12], size: 0.9, color: "#102c5a"}
      - type: shape
        shape: circle
        size: [5.4, 0.8]
        position: [-1.2, -0.22]
        fill: {gradient: ["#f3f8ff", "#7fa3d4"]}
  - {type: snowfall, count: 240, distance: [0.25, 1], size: 0.27, opacity: 0.9}
  - type: image
    if: ${photo}
    file: ${photo}
    position: {landscape: [-0.88, 0.04], square: [0, 0.38], portrait: [0, 0.66]}
    size: {landscape: [1.35, 1.55], square: [1.6, 1], portrait: [1.6, 1.7]}
    rotation: 2
    radius: 0.03
    stroke: "#f3f8ff"
    stroke_width: 0.025
    shadow: {radius: 0.08, offset: [0, -0.025]}
  - &words
    type: text
    text: ${greeting}
    font: [Dancing Script Bold, EB Garamond 12 Italic]    # the first that has all the letters
    size: 0.56
    line_spacing: 0.94
    color: white
    above: {text: "${name}", font: EB Garamond 12 Italic, size: &small {landscape: 0.15, square: 0.115, portrait: 0.17}, color: "#cfe3ff"}
    below: {text: "${signed}", font: EB Garamond 12 Italic, size: *small, color: "#cfe3ff"}
    gap: {landscape: 0.06, square: 0.025, portrait: 0.06}
    shadow: {color: "#12306a", radius: 0.09, strength: 3, offset: [0, 0]}
    unless: ${photo}
    position: {landscape: [0, 0.16], square: [0, 0.24], portrait: [0, 0.3]}
    width: {landscape: 2.9, square: 1.7}
    height: {landscape: 1.3, square: 1.15, portrait: 2}
  - <<: *words
    if: ${photo}
    unless: false
    position: {landscape: [0.8, 0.2], square: [0, -0.46], portrait: [0, -0.72]}
    width: {landscape: 1.6, square: 1.4}
    height: {landscape: 1.25, square: 0.52, portrait: 0.9}
  # A few flakes pass in front, out of focus.
  - {type: snowfall, count: 4, distance: [0, 0.2], size: 0.28, opacity: 0.7}
