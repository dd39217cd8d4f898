# A card: white flakes fall on a snowy wood.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Happy Holidays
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
  greeting_size: {if_set: message, then: {landscape: 0.36, square: 0.28, portrait: 0.4}, else: 0.56}
  greeting_color: white
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#e3eeff"
  text_shadow: false
  text_recolor: all
  # The great flake stands over the words, or on the corner of a photo.
  figure_position:
    if_set: photo
    then:
      if_set: message
      then: {landscape: [-0.88, 0.14], square: [0, 0.6], portrait: [0, 1.06]}
      else: {landscape: [-0.88, 0.14], square: [0, 0.44], portrait: [0, 0.8]}
    else:
      if_set: message
      then: {landscape: [0, 0.77], square: [0, 0.77], portrait: [0, 1.3]}
      else: {landscape: [0, 0.66], square: [0, 0.66], portrait: [0, 1.12]}
  figure_scale:
    if_set: photo
    then: {if_set: message, then: {landscape: 0.9, square: 0.43, portrait: 0.78}, else: {landscape: 0.9, square: 0.6, portrait: 0.98}}
    else:
      if_set: message
      then: {landscape: 0.19, square: 0.19, portrait: 0.38}
      else: {landscape: 0.31, square: 0.3, portrait: 0.5}
  words_position:
    if_set: photo
    then:
      if_set: message
      then: {landscape: [0.76, 0.22], square: [0, -0.2], portrait: [0, -0.3]}
      else: {landscape: [0.76, 0.22], square: [0, -0.33], portrait: [0, -0.52]}
    else:
      if_set: message
      then: {landscape: [0, 0.02], square: [0, -0.01], portrait: [0, 0]}
      else: {landscape: [0, -0.01], square: [0, -0.05], portrait: [0, -0.1]}
  words_width:
    if_set: photo
    then: 1.7
    else: {if_set: message, then: {landscape: 2.2, square: 1.7}, else: {landscape: 2.6, square: 1.7}}
  words_height:
    if_set: photo
    then: {if_set: message, then: {landscape: 1.36, square: 0.88, portrait: 1.45}, else: {landscape: 1.3, square: 0.56, portrait: 1}}
    else:
      if_set: message
      then: {landscape: 1.06, square: 1.1, portrait: 1.75}
      else: {landscape: 0.8, square: 0.8, portrait: 1.4}
  flake_position: {if_set: photo, then: [0.62, 0.5], else: [0, 0]}
  flake_scale: {if_set: photo, then: 0.36, else: 1}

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

background: {gradient: ["#050f2c", "#0e2759", {color: "#1d4585", at: 0.74}, "#6f9cd1"]}

layers:
  # The land lies along the bottom edge of a picture of any shape.
  - type: group
    pin: [0, -1]
    scale: {landscape: 1, square: 0.62, portrait: 0.95}
    layers:
      - &hill {type: shape, smooth: true, fill: {gradient: ["#6a92c9", "#31599a"]},
               points: [[-4, 0], [-4, 0], [-4, 0.5], [-2, 0.4], [-1.3, 0.62], [-0.6, 0.34], [-0.1, 0.44], [0.5, 0.3], [1.3, 0.58], [2, 0.4], [4, 0.5], [4, 0], [4, 0]]}
      # Far woods: a fir, and ever smaller ones beside it.
      - &wood
        type: copies
        position: [0.05, 0.24]
        center: [1.9, 0.16]
        radius: 0.17
        smallest: 0.3
        front: large
        opacity: 0.55
        recolor: none
        system: {maps: [{scale: 0.965, translation: [-0.025, 0]}]}
        layers:
          - &far {type: ifs, system: christmas-tree, tone: flat, size: 2, color: "#0f2f56"}
          - {<<: *far, size: 1.4, position: [0.2, -0.3], color: "#24487a"}
          - {<<: *far, size: 1.7, position: [-0.1, -0.2], color: "#08203f"}
      - {<<: *wood, scale: [-1, 1], position: [-0.2, 0.25]}
      # A drift is its shade, and the moonlight on its crest.
      - &back {<<: *hill, fill: "#5f86c2",
               points: [[-4, 0], [-4, 0], [-4, 0.3], [-1.6, 0.32], [-0.6, 0.26], [0, 0.24], [0.8, 0.34], [1.5, 0.29], [4, 0.3], [4, 0], [4, 0]]}
      - {<<: *back, fill: {gradient: ["#ffffffd0", {color: "#ffffff30", at: 0.55}, "#ffffff00"]}, recolor: none}
      - &left {<<: *hill, fill: "#6f96d1",
               points: [[-4, 0], [-4, 0], [-4, 0.2], [-1.8, 0.22], [-1, 0.31], [-0.2, 0.18], [0.6, 0.08], [1.4, 0], [1.4, 0]]}
      - {<<: *left, fill: {gradient: ["#fffffff0", {color: "#ffffff70", at: 0.5}, "#ffffff20"]}, recolor: none}
      - &right {<<: *hill, fill: "#7fa6de",
                points: [[-1.3, -0.02], [-1.3, -0.02], [-0.3, 0.05], [0.5, 0.17], [1.3, 0.23], [2, 0.15], [4, 0.2], [4, -0.02], [4, -0.02]]}
      - {<<: *right, fill: {gradient: [white, {color: "#ffffffa0", at: 0.5}, "#ffffff30"]}, recolor: none}
      # A near fir has a shadow, and snow on its boughs.
      - &fir
        type: group
        position: {landscape: [-1.58, 0.1], portrait: [-0.92, 0.1]}
        scale: {landscape: 0.95, square: 0.7, portrait: 0.72}
        recolor: none
        layers:
          - {type: shape, shape: circle, size: 0.9, scale: [1, 0.1], fill: {gradient: ["#1a356680", "#1a356600"], shape: radial}}
          - &boughs {type: ifs, system: christmas-tree, tone: flat, anchor: [0, 0.07], size: 1, color: "#e6f0ff"}
          - {<<: *boughs, color: "#0e2c4a", position: [0, -0.016]}
      - {<<: *fir, position: {landscape: [-1.24, 0.17], portrait: [-0.6, 0.15]}, scale: 0.5}
      - {<<: *fir, position: {landscape: [1.3, 0.15], portrait: [0.64, 0.12]}, scale: 0.42}
      - {<<: *fir, position: {landscape: [1.58, 0.08], portrait: [0.9, 0.07]}, scale: 0.64}
  - {type: snowfall, count: 190, distance: [0.25, 1], size: 0.27, opacity: 0.9, avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", size: 1.46, rotation: 2, radius: 0.03,
         stroke: "#f3f8ff", stroke_width: 0.02, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
      # Each arm of the flake is a feather of feathers.
      - type: copies
        position: ${flake_position}
        scale: ${flake_scale}
        symmetry: 6
        glow: {color: "#4f8ce6", radius: 0.07, strength: 1.2}
        layers:
          - type: copies
            smallest: 0.06
            radius: 0.9
            system:
              maps:
                - {scale: 0.6, translation: [0, 0.34]}
                - {scale: 0.34, rotation: 60, translation: [0, 0.38]}
                - {scale: 0.34, rotation: -60, translation: [0, 0.38]}
            layers: [{type: shape, points: [[0, 0], [0.05, 0.1], [0.035, 0.85], [0, 0.95], [-0.035, 0.85], [-0.05, 0.1]], fill: "#f3f8ff"}]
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
