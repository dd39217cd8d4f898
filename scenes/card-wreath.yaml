# A card: a wreath of fractal flame, in the snow.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Season's Greetings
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

background: {gradient: ["#0d2a2c", "#040d14"], shape: radial}

layers:
  - {type: snowfall, count: 160, distance: [0.45, 1], opacity: 0.8}
  # A flame: each root of the julian variation adds one turn of the garland, and the blurred map hangs the berries.
  - &wreath
    type: ifs
    system:
      palette: ["#ff2a3c", {color: "#ffc94d", at: 0.2}, {color: "#1fae5a", at: 0.4}, "#3fd27a", "#d8ffb0"]
      flame: {center: [0, 0], size: 2.85, brightness: 0.75, gamma: 2.1, highlight_power: 1, estimator_radius: 5, samples: 5}
      maps:
        - {scale: 1.05, rotation: {wave: {center: 40, amplitude: 10}}, translation: [0.3, 0.2], p: 2, color: 0.45,
           variations: {julian: 0.95, julian_power: 6, julian_dist: -1}}
        - {scale: 0.85, rotation: {wave: {center: -70, amplitude: 14, phase: 90}}, translation: [0.25, -0.15], p: 4, color: 1, color_speed: 0.3,
           variations: {julian: 0.6, julian_power: 2, julian_dist: -1}}
        - {post: {scale: 1, translation: [0.75, 0]}, p: 0.45, color: 0, color_speed: 1, variations: {blur: 0.11}}
      final: {variations: {julian: 1, julian_power: 7, julian_dist: -2.1}}
    size: 2.1
    rotation: {wave: {center: 90, amplitude: 4}}
    unless: ${photo}
  # Around a photo, it makes room for the words.
  - type: group
    if: ${photo}
    position: {landscape: [-0.85, 0], square: [0, 0.33], portrait: [0, 0.66]}
    scale: {landscape: 0.88, square: 0.66, portrait: 0.98}
    layers:
      - {<<: *wreath, unless: false}
      - {type: image, file: "${photo}", size: 1.3, fit: cover, radius: 0.65, stroke: "#f7e3b0", stroke_width: 0.012}
  - &words
    type: text
    text: ${greeting}
    font: EB Garamond 12 Italic
    size: 0.34
    line_spacing: 0.9
    color: {gradient: ["#fffaf0", "#f7d98c"]}
    above: {text: "${name}", font: EB Garamond 12, size: 0.11, color: "#d8f5e0"}
    below: {text: "${signed}", font: EB Garamond 12, size: 0.1, color: "#d8f5e0"}
    shadow: {color: "#031012", radius: 0.06, strength: 2, offset: [0, 0]}
    unless: ${photo}
    width: 1.06
    height: 0.82
  - <<: *words
    if: ${photo}
    unless: false
    scale: {landscape: 1.35, square: 1, portrait: 1.4}
    position: {landscape: [0.86, 0], square: [0, -0.63], portrait: [0, -1]}
    width: {landscape: 1.15, square: 1.76, portrait: 1.25}
    height: {landscape: 1.1, square: 0.58, portrait: 0.85}
  - {type: snowfall, count: 14, distance: [0, 0.45], opacity: 0.8}
