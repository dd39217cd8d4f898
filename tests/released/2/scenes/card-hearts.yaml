# A card: a heart made of hearts, with more drifting up.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: With all my love
  name: ""        # who it is for, shown over the greeting
  message: ""     # a few lines under it
  signed: ""      # who it is from
  photo: ""       # a JPEG, HEIC, PNG, WebP, AVIF or SVG
  music: ""       # for MP4, WebM and MOV
  color: ""       # one color for the whole card
  background: ""  # a color, or transparent
  font: ""        # for the greeting and the names
  # How the words look. Of a list of fonts, the first that has all the letters is used.
  greeting_font: [Dancing Script Bold, EB Garamond 12 Italic]
  greeting_size: {if_set: message, then: {landscape: 0.38, square: 0.28, portrait: 0.4}, else: 0.5}
  greeting_color: {gradient: [white, "#ffd0d8"]}
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#ffd6df"
  text_shadow: {color: "#1c0314c0", radius: 0.06}
  text_recolor: all
  # Where things go. The figure is drawn within 0.85 of its center, and gives way to a message.
  figure_position:
    if_set: message
    then: {landscape: [-0.94, 0], square: [0, 0.51], portrait: [0, 0.86]}
    else: {landscape: [-0.88, 0], square: [0, 0.36], portrait: [0, 0.62]}
  figure_scale:
    if_set: message
    then: {landscape: 0.86, square: 0.52, portrait: 0.96}
    else: {landscape: 0.98, square: 0.68, portrait: 1.05}
  words_position:
    if_set: message
    then: {landscape: [0.77, 0], square: [0, -0.44], portrait: [0, -0.83]}
    else: {landscape: [0.83, 0.02], square: [0, -0.59], portrait: [0, -1]}
  words_width: {if_set: message, then: {landscape: 1.72, square: 1.76}, else: {landscape: 1.6, square: 1.76}}
  words_height:
    if_set: message
    then: {landscape: 1.72, square: 0.97, portrait: 1.6}
    else: {landscape: 1.55, square: 0.68, portrait: 1.25}
  # With a photo, the heart moves to its corner.
  heart_position: {if_set: photo, then: [0.5, -0.5], else: [0, 0]}
  heart_size: {if_set: photo, then: 0.66, else: 1.45}

form:             # how the studio asks for them
  greeting: {label: Greeting, kind: lines}
  name: {label: To, kind: text}
  message: {label: Message, kind: lines}
  signed: {label: From, kind: text}
  photo: {label: Photo, kind: picture}
  color: {label: Color, kind: color}
  background: {label: Background, kind: color}
  font: {label: Font, kind: font}
  music: {label: Music, kind: sound, help: Heard in a video but not in a GIF}

look: {color: "${color}", tint_background: true, background: "${background}", font: "${font}"}
audio: {file: "${music}", loop: true, fade_in: 0.3s, fade_out: 1s}

background: {gradient: ["#8a1745", "#4f0c30", "#24061c"], shape: radial, center: "${figure_position}"}

layers:
  - {type: snowfall, system: heart, count: 60, size: 0.26, speed: -0.22, wind: 0, spin: 0, opacity: 0.5,
     colors: ["#ff5c8a", "#ff9bb3", "#ffc4b8"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.04, 0.04], size: 1.48, rotation: 3,
         radius: 0.03, stroke: "#fff4f5", stroke_width: 0.025, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
      - type: ifs
        system: heart
        position: ${heart_position}
        size: ${heart_size}
        # It rests between beats, which also keeps a GIF small.
        scale: {0.4s: 1, 0.6s: 1.035, 0.8s: 1.01, 1s: 1.045, 1.5s: 1, 3.4s: 1, 3.6s: 1.035, 3.8s: 1.01, 4s: 1.045, 4.5s: 1, ease: in-out-sine}
        exposure: 0.8
        glow: {radius: 0.14, strength: 0.6}
        shadow: {color: "#4f0c30", radius: 0.04, strength: 3, offset: [0, 0]}
  - type: text
    name: words
    text: ${greeting}
    font: ["${font}", "${greeting_font}"]
    size: ${greeting_size}
    line_spacing: ${line_spacing}
    color: ${greeting_color}
    above: {text: "${name}", font: ["${font}", "${names_font}"], size: "${names_size}", color: "${text_color}"}
    body: {text: "${message}", font: ["${message_font}", "${font}"], size: "${message_size}", color: "${text_color}",
           line_spacing: 1.1}
    below: {text: "${signed}", font: ["${font}", "${names_font}"], size: "${names_size}", color: "${text_color}"}
    gap: {landscape: 0.06, square: 0.025, portrait: 0.06}
    shadow: ${text_shadow}
    recolor: ${text_recolor}
    position: ${words_position}
    width: ${words_width}
    height: ${words_height}
