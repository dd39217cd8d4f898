# A card: a heart made of hearts, with more drifting up.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: With all my love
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

background:
  gradient: ["#8a1745", "#4f0c30", "#24061c"]
  shape: radial
  center: {landscape: [-0.92, 0], square: [0, 0.36], portrait: [0, 0.62]}

layers:
  - {type: snowfall, system: heart, count: 60, size: 0.26, speed: -0.22, wind: 0, spin: 0, opacity: 0.5, colors: ["#ff5c8a", "#ff9bb3", "#ffc4b8"]}
  - type: ifs
    unless: ${photo}
    system: heart
    position: {landscape: [-0.92, 0], square: [0, 0.36], portrait: [0, 0.62]}
    size: {landscape: 1.36, square: 1.06, portrait: 1.55}
    scale: {wave: {center: 1, amplitude: 0.018, period: 2s}}
    exposure: 0.8
    glow: {radius: 0.14, strength: 0.6}
  - type: image
    if: ${photo}
    file: ${photo}
    position: {landscape: [-0.88, 0.04], square: [0, 0.38], portrait: [0, 0.66]}
    size: {landscape: [1.35, 1.55], square: [1.6, 1], portrait: [1.6, 1.7]}
    rotation: 2
    radius: 0.03
    stroke: "#ffe3e6"
    stroke_width: 0.025
    shadow: {radius: 0.08, offset: [0, -0.025]}
  - type: text
    text: ${greeting}
    font: [Dancing Script Bold, EB Garamond 12 Italic]    # the first that has all the letters
    size: 0.5
    line_spacing: 0.94
    color: {gradient: [white, "#ffd0d8"]}
    above: {text: "${name}", font: EB Garamond 12 Italic, size: &small {landscape: 0.15, square: 0.115, portrait: 0.17}, color: "#ffc4d2"}
    below: {text: "${signed}", font: EB Garamond 12 Italic, size: *small, color: "#ffc4d2"}
    gap: {landscape: 0.06, square: 0.025, portrait: 0.06}
    shadow: {color: "#1c0314c0", radius: 0.06}
    position: {landscape: [0.76, 0.03], square: [0, -0.57], portrait: [0, -0.98]}
    width: {landscape: 1.7, square: 1.76}
    height: {landscape: 1.55, square: 0.7, portrait: 1.25}
