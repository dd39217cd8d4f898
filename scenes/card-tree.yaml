# A card: a fractal Christmas tree with twinkling lights.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Merry Christmas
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
  gradient: ["#14404a", "#0a1d30", "#050b18"]
  shape: radial
  center: {landscape: [-0.92, 0], square: [0, 0.36], portrait: [0, 0.62]}

layers:
  - {type: snowfall, count: 130, distance: [0.45, 1], size: 0.22, opacity: 0.6}
  - type: group
    unless: ${photo}
    position: {landscape: [-0.92, 0], square: [0, 0.36], portrait: [0, 0.62]}
    scale: {landscape: 1, square: 0.64, portrait: 1.1}
    layers:
      - {type: shape, shape: circle, size: 1.9, scale: [1, 0.12], position: [0, -0.86], fill: {gradient: ["#bfe0f055", "#bfe0f000"], shape: radial}}
      - {type: ifs, system: christmas-tree, size: 1.62, position: [0, -0.07], palette: ["#8a5a2b", {color: "#0b7a48", at: 0.4}, "#1fa85c", "#7fd98a"], highlight: 0, exposure: 0.3, glow: {radius: 0.12, strength: 0.4}}
      - type: sparkles
        system: christmas-tree
        size: 1.5
        position: [0, -0.07]
        count: 64
        radius: 0.085
        colors: ["#ffd36b", "#ff5c6c", "#ffb347", "#7fd0ff"]
      - {type: sparkles, count: 1, size: 0, position: [0, 0.76], radius: 0.6, colors: ["#ffcf5e"], twinkle: 0.35}
      - {type: ifs, system: star, size: 0.28, position: [0, 0.78], tone: flat, palette: ["#ffd25e", "#fffbe6"], glow: 0.02}
  - type: image
    if: ${photo}
    file: ${photo}
    position: {landscape: [-0.88, 0.04], square: [0, 0.38], portrait: [0, 0.66]}
    size: {landscape: [1.35, 1.55], square: [1.6, 1], portrait: [1.6, 1.7]}
    rotation: 2
    radius: 0.03
    stroke: "#f7e3b0"
    stroke_width: 0.025
    shadow: {radius: 0.08, offset: [0, -0.025]}
  - type: text
    text: ${greeting}
    font: [Dancing Script Bold, EB Garamond 12 Italic]    # the first that has all the letters
    size: 0.5
    line_spacing: 0.94
    color: {gradient: ["#fff6d8", "#f7c65c"]}
    above: {text: "${name}", font: EB Garamond 12 Italic, size: &small {landscape: 0.15, square: 0.115, portrait: 0.17}, color: "#d9ecf2"}
    below: {text: "${signed}", font: EB Garamond 12 Italic, size: *small, color: "#d9ecf2"}
    gap: {landscape: 0.06, square: 0.025, portrait: 0.06}
    shadow: {color: "#030812c0", radius: 0.06}
    position: {landscape: [0.76, 0.03], square: [0, -0.57], portrait: [0, -0.98]}
    width: {landscape: 1.7, square: 1.76}
    height: {landscape: 1.55, square: 0.7, portrait: 1.25}
