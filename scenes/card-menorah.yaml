# A card: a golden menorah with flickering flames.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Happy Hanukkah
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
  gradient: ["#23449c", "#101f5c", "#070c2b"]
  shape: radial
  center: {landscape: [-0.92, 0.3], square: [0, 0.55], portrait: [0, 0.9]}

layers:
  - {type: sparkles, count: 110, radius: 0.03, colors: ["#cfe0ff", "#ffe9b0"]}
  - type: group
    unless: ${photo}
    position: {landscape: [-0.92, 0], square: [0, 0.36], portrait: [0, 0.62]}
    scale: {landscape: 0.88, square: 0.66, portrait: 1.05}
    layers:
      - {type: ifs, system: menorah, fit: false, scale: 0.8, exposure: 1, glow: {radius: 0.025, strength: 1.2}}
      # The light of each flame.
      - &flame
        type: shape
        shape: circle
        size: [0.26, 0.26]
        scale: [1, {wave: {center: 1.4, amplitude: 0.1, period: 1.5s}}]
        position: [0, 0.72]
        fill: {gradient: ["#fffbe0", {color: "#ffd66bd0", at: 0.22}, {color: "#ffa53a45", at: 0.5}, "#ff8a1f00"], shape: radial}
      - {<<: *flame, position: [-0.752, 0.6], rotation: {wave: {amplitude: 5, period: 1.5s, phase: 0}}}
      - {<<: *flame, position: [-0.564, 0.6], rotation: {wave: {amplitude: 5, period: 2s, phase: 70}}}
      - {<<: *flame, position: [-0.376, 0.6], rotation: {wave: {amplitude: 5, period: 1.2s, phase: 200}}}
      - {<<: *flame, position: [-0.188, 0.6], rotation: {wave: {amplitude: 5, period: 3s, phase: 130}}}
      - {<<: *flame, position: [0.188, 0.6], rotation: {wave: {amplitude: 5, period: 2s, phase: 300}}}
      - {<<: *flame, position: [0.376, 0.6], rotation: {wave: {amplitude: 5, period: 1.5s, phase: 40}}}
      - {<<: *flame, position: [0.564, 0.6], rotation: {wave: {amplitude: 5, period: 3s, phase: 250}}}
      - {<<: *flame, position: [0.752, 0.6], rotation: {wave: {amplitude: 5, period: 1.2s, phase: 160}}}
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
    font: EB Garamond 12
    size: 0.46
    line_spacing: 1
    color: {gradient: ["#fff6d8", "#f7c65c"]}
    above: {text: "${name}", font: EB Garamond 12 Italic, size: &small {landscape: 0.15, square: 0.115, portrait: 0.17}, color: "#d5e0ff"}
    below: {text: "${signed}", font: EB Garamond 12 Italic, size: *small, color: "#d5e0ff"}
    gap: {landscape: 0.06, square: 0.025, portrait: 0.06}
    shadow: {color: "#040824c0", radius: 0.06}
    position: {landscape: [0.76, 0.03], square: [0, -0.57], portrait: [0, -0.98]}
    width: {landscape: 1.7, square: 1.76}
    height: {landscape: 1.55, square: 0.7, portrait: 1.25}
