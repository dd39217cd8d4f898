# A card: ferns unfurling in morning light.
version: 1
size: 1280x720
fps: 25
duration: 8s
loop: true

vars:
  greeting: Happy Spring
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

background: {gradient: ["#fffdf0", "#f3f8dc", "#d3ecc4"]}

layers:
  # Each frond curls and uncurls by the turn in its second map.
  - type: group
    unless: ${photo}
    pin: [0, -1]
    position: {landscape: [-0.98, -0.03], square: [0, -0.03]}
    scale: {landscape: 1, square: 0.66, portrait: 1.15}
    layers:
      - type: ifs
        system:
          maps:
            - {d: 0.16, p: 0.01, color: 0.3}
            - {scale: 0.87, rotation: {wave: {center: 15.5, amplitude: 8.5, phase: 200}}, translation: [0, 1.5], p: 0.8, color: 1}
            - &left {scale: [0.26, 0.3], rotation: 58, translation: [0, 1.5], p: 0.09, color: 0}
            - {<<: *left, scale: [-0.26, 0.3], rotation: -62, translation: [0, 1.1]}
        palette: ["#5aa85c", "#8fc45a"]
        fit: false
        exposure: 1.5
        scale: 0.115
        position: [-0.1, 0]
        rotation: 4
      - type: ifs
        system:
          maps:
            - {d: 0.16, p: 0.01, color: 0.3}
            - {scale: 0.87, rotation: {wave: {center: -16.5, amplitude: 8.5, phase: 60}}, translation: [0, 1.5], p: 0.8, color: 1}
            - *left
            - {<<: *left, scale: [-0.26, 0.3], rotation: -62, translation: [0, 1.1]}
        palette: ["#2f9470", "#6fb85a"]
        fit: false
        exposure: 1.5
        scale: 0.12
        position: [0.1, 0]
        rotation: -4
      - type: ifs
        system:
          maps:
            - {d: 0.16, p: 0.01, color: 0.3}
            - {scale: 0.87, rotation: {wave: {center: -7.5, amplitude: 5.5, phase: 90}}, translation: [0, 1.5], p: 0.8, color: 1}
            - *left
            - {<<: *left, scale: [-0.26, 0.3], rotation: -62, translation: [0, 1.1]}
        palette: ["#0f6b45", "#2f9444", "#8fbf2e"]
        fit: false
        exposure: 1.5
        scale: 0.165
        position: [0, 0]
        rotation: 7
  # Blossom drifts by.
  - {type: snowfall, system: pentagon, count: 34, size: 0.2, distance: [0.22, 0.8], speed: 0.2, wind: 0.12, colors: ["#f58fb0", "#f7b3c6", "#f5c84a"]}
  - type: image
    if: ${photo}
    file: ${photo}
    position: {landscape: [-0.88, 0.04], square: [0, -0.38], portrait: [0, -0.66]}
    size: {landscape: [1.35, 1.55], square: [1.6, 1], portrait: [1.6, 1.7]}
    rotation: 2
    radius: 0.03
    stroke: "#ffffff"
    stroke_width: 0.025
    shadow: {radius: 0.08, offset: [0, -0.025]}
  - type: text
    text: ${greeting}
    font: [Dancing Script Bold, EB Garamond 12 Italic]    # the first that has all the letters
    size: 0.52
    line_spacing: 0.94
    color: "#1b5e3c"
    above: {text: "${name}", font: EB Garamond 12 Italic, size: &small {landscape: 0.15, square: 0.115, portrait: 0.17}, color: "#4a6b45"}
    below: {text: "${signed}", font: EB Garamond 12 Italic, size: *small, color: "#4a6b45"}
    gap: {landscape: 0.06, square: 0.025, portrait: 0.06}
    glow: {color: "#fbfcea", radius: 0.06, strength: 2}
    position: {landscape: [0.76, 0.03], square: [0, 0.57], portrait: [0, 0.98]}
    width: {landscape: 1.7, square: 1.76}
    height: {landscape: 1.55, square: 0.7, portrait: 1.25}
