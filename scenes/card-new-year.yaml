# A card: fractal fireworks and falling gold.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Happy New Year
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

background: {gradient: ["#05061a", "#15103d", "#3a1b5c"]}

layers:
  - {type: sparkles, count: 120, radius: 0.025, colors: ["#dcd6ff"]}
  # A firework is twelve sparks, each a small firework, around a smaller, turned copy of the whole.
  # These two never go out, so that the first frame is festive too.
  - &burst
    type: ifs
    system:
      maps:
        - {scale: 0.76, rotation: 15, color: 1}
        - {scale: [0.035, 0.17], rotation: 0, translation: [-0.83*sin(0*pi/6), 0.83*cos(0*pi/6)], color: 0}
        - {scale: [0.035, 0.17], rotation: 30, translation: [-0.83*sin(1*pi/6), 0.83*cos(1*pi/6)], color: 0.4}
        - {scale: [0.035, 0.17], rotation: 60, translation: [-0.83*sin(2*pi/6), 0.83*cos(2*pi/6)], color: 0}
        - {scale: [0.035, 0.17], rotation: 90, translation: [-0.83*sin(3*pi/6), 0.83*cos(3*pi/6)], color: 0.4}
        - {scale: [0.035, 0.17], rotation: 120, translation: [-0.83*sin(4*pi/6), 0.83*cos(4*pi/6)], color: 0}
        - {scale: [0.035, 0.17], rotation: 150, translation: [-0.83*sin(5*pi/6), 0.83*cos(5*pi/6)], color: 0.4}
        - {scale: [0.035, 0.17], rotation: 180, translation: [-0.83*sin(6*pi/6), 0.83*cos(6*pi/6)], color: 0}
        - {scale: [0.035, 0.17], rotation: 210, translation: [-0.83*sin(7*pi/6), 0.83*cos(7*pi/6)], color: 0.4}
        - {scale: [0.035, 0.17], rotation: 240, translation: [-0.83*sin(8*pi/6), 0.83*cos(8*pi/6)], color: 0}
        - {scale: [0.035, 0.17], rotation: 270, translation: [-0.83*sin(9*pi/6), 0.83*cos(9*pi/6)], color: 0.4}
        - {scale: [0.035, 0.17], rotation: 300, translation: [-0.83*sin(10*pi/6), 0.83*cos(10*pi/6)], color: 0}
        - {scale: [0.035, 0.17], rotation: 330, translation: [-0.83*sin(11*pi/6), 0.83*cos(11*pi/6)], color: 0.4}
    palette: gold
    pin: {landscape: [-0.84, 0.74], square: [-0.78, 0.8], portrait: [-0.45, 0.8]}
    size: {landscape: 0.95, square: 0.7, portrait: 1.2}
    scale: {wave: {center: 1, amplitude: 0.03}}
    opacity: {wave: {center: 0.85, amplitude: 0.15}}
    rotation: {0s: 0, 100%: 60}
    tone: flat
    exposure: -1
  - {<<: *burst, pin: {landscape: [0.85, -0.74], square: [0.8, -0.82], portrait: [0.5, -0.8]}, size: {landscape: 0.9, square: 0.62, portrait: 1.05},
     unless: "${photo}", palette: sunset}
  # The others burst in turn.
  - {<<: *burst, pin: [0.62, 0.66], size: 0.95, palette: ocean, scale: {0.2s: 0.05, 2.8s: 1, ease: out-quart}, opacity: {0.2s: 0, 0.35s: 1, 1.4s: 0.9, 2.8s: 0}}
  - {<<: *burst, pin: [-0.66, -0.68], size: 0.8, palette: rose, scale: {1.7s: 0.05, 4.3s: 1, ease: out-quart}, opacity: {1.7s: 0, 1.85s: 1, 2.9s: 0.9, 4.3s: 0}}
  - {<<: *burst, pin: [0.08, 0.8], size: 0.65, palette: violet, scale: {3.3s: 0.05, 5.9s: 1, ease: out-quart}, opacity: {3.3s: 0, 3.45s: 1, 4.5s: 0.9, 5.9s: 0}}
  - {type: snowfall, system: star, count: 60, size: 0.12, distance: [0.25, 1], speed: 0.28, colors: ["#ffd25e", "#fff0b8"]}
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
  - &words
    type: text
    text: ${greeting}
    font: EB Garamond 12
    size: 0.5
    line_spacing: 1
    color: {gradient: ["#fff6d8", "#f7c65c"]}
    above: {text: "${name}", font: EB Garamond 12 Italic, size: &small {landscape: 0.15, square: 0.115, portrait: 0.17}, color: "#e6dcff"}
    below: {text: "${signed}", font: EB Garamond 12 Italic, size: *small, color: "#e6dcff"}
    gap: {landscape: 0.06, square: 0.025, portrait: 0.06}
    shadow: {color: "#0a0624", radius: 0.1, strength: 1.6, offset: [0, 0]}
    unless: ${photo}
    width: {landscape: 2.7, square: 1.7}
    height: {landscape: 1.2, square: 1, portrait: 1.6}
  - <<: *words
    if: ${photo}
    unless: false
    position: {landscape: [0.76, 0.03], square: [0, -0.57], portrait: [0, -0.98]}
    width: {landscape: 1.7, square: 1.76}
    height: {landscape: 1.55, square: 0.7, portrait: 1.25}
