# A card: a fern unfurls, becomes a name made of that name, then a heart, and returns.
version: 1
size: 1280x720
fps: 20
duration: 10s
loop: true

vars:
  greeting: Thinking of you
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
  greeting_color: {gradient: ["#fffaf0", "#ffd9b8"]}
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#efe3ff"
  text_shadow: {color: "#0d0824c0", radius: 0.06}
  text_recolor: all
  # Without a message or a photo, the name has the whole width, over the words.
  figure_position:
    if_set: message
    then: {landscape: [-0.94, 0], square: [0, 0.51], portrait: [0, 0.86]}
    else: {if_set: photo, then: {landscape: [-0.88, 0], square: [0, 0.36], portrait: [0, 0.62]},
           else: {landscape: [0, 0.34], square: [0, 0.34], portrait: [0, 0.62]}}
  figure_scale:
    if_set: message
    then: {landscape: 0.86, square: 0.52, portrait: 0.96}
    else: {if_set: photo, then: {landscape: 0.98, square: 0.68, portrait: 1.05}, else: {landscape: 0.7, square: 0.68, portrait: 1.05}}
  words_position:
    if_set: message
    then: {landscape: [0.77, 0], square: [0, -0.44], portrait: [0, -0.83]}
    else: {if_set: photo, then: {landscape: [0.83, 0.02], square: [0, -0.59], portrait: [0, -1]},
           else: {landscape: [0, -0.6], square: [0, -0.59], portrait: [0, -1]}}
  words_width:
    if_set: message
    then: {landscape: 1.72, square: 1.76}
    else: {if_set: photo, then: {landscape: 1.6, square: 1.76}, else: {landscape: 3.1, square: 1.76}}
  words_height:
    if_set: message
    then: {landscape: 1.72, square: 0.97, portrait: 1.6}
    else: {if_set: photo, then: {landscape: 1.55, square: 0.68, portrait: 1.25}, else: {landscape: 0.64, square: 0.68, portrait: 1.25}}
  # The fractal's width. A photo stands over it.
  fractal_size:
    if_set: message
    then: {landscape: 1.66, square: 3, portrait: 1.76}
    else: {if_set: photo, then: {landscape: 1.6, square: 2.4, portrait: 1.66}, else: {landscape: 3.9, square: 2.55, portrait: 1.7}}
  fractal_height: {if_set: photo, then: 0.62, else: 1.6}
  fractal_position: {if_set: photo, then: [0, -0.53], else: [0, 0]}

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

background: {gradient: ["#3b2470", "#221650", "#100a2b"], shape: radial, center: "${figure_position}"}

layers:
  - {type: sparkles, count: 70, radius: 0.035, colors: ["#e0d4ff", "#ffe0b0"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [0, 0.33], size: [1.5, 0.94], rotation: 2,
         radius: 0.03, stroke: "#fff6ea", stroke_width: 0.02, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
      - &fractal
        type: ifs
        if: ${name}
        system:
          # The frond unfurls by the turn in its second map.
          1.7s: &frond
            maps:
              - {d: {0s: 0.28, 1.7s: 0.16, 5s: 0.16, 6s: 0.28, ease: smooth}, p: 0.01, color: 0.3}
              - {scale: 0.87, rotation: {0s: -17, 1.7s: -3, 5s: -3, 6s: -17, ease: smooth}, translation: [0, 1.5], p: 0.8, color: 1}
              - {scale: [0.26, 0.3], rotation: 58, translation: [0, 1.5], p: 0.09, color: 0}
              - {scale: [-0.26, 0.3], rotation: -62, translation: [0, 1.1], p: 0.09, color: 0}
          3.3s: &name {text: "${name}", font: ["${font}", Lato Black]}
          6s: *name
          7.4s: heart
          8.5s: heart
          10s: *frond
          ease: smooth
        palette:
          1.7s: &green ["#1fb573", "#5fd968", "#d4f07a"]
          3.3s: &gold ["#ffe07a", "#ffb35c", "#ff8fa3"]
          6s: *gold
          7.4s: &rose ["#ff3d6e", "#ff7a9c", "#ffd3c4"]
          8.5s: *rose
          10s: *green
        position: ${fractal_position}
        size: ${fractal_size}
        height: ${fractal_height}
        exposure: {1.7s: 1.6, 3.3s: 2.4, 6s: 2.4, 7.4s: 0.9, 8.5s: 0.9, 10s: 1.6}
        highlight: 0.1
      # With no name, it becomes a star on the way.
      - <<: *fractal
        if: true
        unless: ${name}
        system: {1.7s: *frond, 3.3s: star, 6s: star, 7.4s: heart, 8.5s: heart, 10s: *frond, ease: smooth}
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
