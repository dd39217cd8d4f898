# What every card shares. A style says `extends: card`, and gives its own vars, background and layers.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Best wishes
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
  greeting_color: white
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: white
  text_shadow: false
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

background: paper

layers:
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
