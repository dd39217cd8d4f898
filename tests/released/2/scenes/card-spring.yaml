# A card: ferns unfurl over a meadow in morning light.
version: 1
size: 1280x720
fps: 25
duration: 8s
loop: true

vars:
  greeting: Happy Spring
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
  greeting_color: "#1b5e3c"
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#2b5234"
  text_shadow: false
  text_recolor: all
  # The ferns stand in the meadow, and the words are in the sky.
  figure_position:
    if_set: message
    then: {landscape: [-0.92, -0.13], square: [0, -0.5], portrait: [0, -0.84]}
    else: {landscape: [-0.86, -0.02], square: [0, -0.33], portrait: [0, -0.7]}
  figure_scale:
    if_set: message
    then: {landscape: 0.92, square: 0.52, portrait: 0.98}
    else: {landscape: 1.04, square: 0.7, portrait: 1.12}
  words_position:
    if_set: message
    then: {landscape: [0.77, 0.16], square: [0, 0.46], portrait: [0, 0.85]}
    else: {landscape: [0.83, 0.16], square: [0, 0.61], portrait: [0, 0.98]}
  words_width: {if_set: message, then: {landscape: 1.72, square: 1.76}, else: {landscape: 1.6, square: 1.76}}
  words_height:
    if_set: message
    then: {landscape: 1.48, square: 0.94, portrait: 1.55}
    else: {landscape: 1.4, square: 0.62, portrait: 1.25}
  # With a photo, the ferns grow at its corner.
  ferns_position: {if_set: photo, then: [0.35, -0.86], else: [0, -0.86]}
  ferns_scale: {if_set: photo, then: 0.62, else: 1}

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

background: {gradient: ["#d9f0f2", "#f7fbea", "#fff8dc"]}

layers:
  - type: group
    pin: [0, -1]
    scale: {landscape: 1, square: 0.75, portrait: 1.1}
    layers:
      - {type: shape, smooth: true, fill: {gradient: ["#dcefbd", "#b8dc98"]},
         points: [[-4, 0], [-4, 0], [-4, 0.4], [-1.4, 0.46], [-0.2, 0.24], [1.1, 0.42], [2.2, 0.3], [4, 0.3], [4, 0], [4, 0]]}
      - {type: shape, smooth: true, fill: {gradient: ["#b8de8c", "#7dbd68"]},
         points: [[-4, 0], [-4, 0], [-4, 0.2], [-1.8, 0.2], [-0.6, 0.3], [0.7, 0.14], [1.9, 0.24], [4, 0.2], [4, 0], [4, 0]]}
  # Blossom drifts by.
  - {type: snowfall, system: pentagon, count: 24, size: 0.2, distance: [0.22, 0.8], speed: 0.2, wind: 0.12,
     colors: ["#f5709c", "#f79cb8", "#f5b82e"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.06, 0.14], size: 1.36, rotation: 3,
         radius: 0.03, stroke: white, stroke_width: 0.025, shadow: {color: "#1f4a2c60", radius: 0.06}, recolor: none}
      # A frond curls by the turn in its second map.
      - type: group
        position: ${ferns_position}
        scale: ${ferns_scale}
        layers:
          - &frond
            type: ifs
            system:
              maps:
                - &stem {d: 0.16, p: 0.01, color: 0.3}
                - &tip {scale: 0.87, rotation: 8, translation: [0, 1.5], p: 0.8, color: 1}
                - &left {scale: [0.26, 0.3], rotation: 58, translation: [0, 1.5], p: 0.09, color: 0}
                - &right {<<: *left, scale: [-0.26, 0.3], rotation: -62, translation: [0, 1.1]}
            palette: ["#6fb35c", "#9ccc52"]
            fit: false
            exposure: 1.5
            scale: 0.11
            position: [-0.1, 0]
            rotation: 0
          - <<: *frond
            system: {maps: [*stem, {<<: *tip, rotation: -9}, *left, *right]}
            palette: ["#52ab85", "#85c470"]
            position: [0.1, 0]
            rotation: -2
          - <<: *frond
            system: {maps: [*stem, {<<: *tip, rotation: {0.6s: -2, 3s: -12, 7s: -2, ease: smooth}}, *left, *right]}
            palette: ["#0f6b45", "#2f9444", "#8fbf2e"]
            scale: 0.146
            position: [0, 0]
            rotation: 7
  # A clump of flowers, and ever smaller ones beside it.
  - &meadow
    type: copies
    pin: [0, -1]
    position: {landscape: [-2, -0.01], square: [-1.5, -0.01], portrait: [-1.6, -0.01]}
    scale: {landscape: 1, square: 0.75, portrait: 1.1}
    center: [0, 0.21]
    radius: 0.21
    smallest: 0.62
    recolor: lightness
    system: {maps: [{scale: 0.975, translation: [0.27, 0]}]}
    layers:
      - type: group
        layers:
          - &grass
            type: copies
            position: [0, -1]
            rotation: 34
            center: [0, 0.6]
            radius: 0.6
            smallest: 0.7
            system: {maps: [{scale: 0.96, rotation: -10}]}
            layers:
              - {type: shape, smooth: true, points: [[-0.07, -1], [-0.07, -1], [-0.12, 0.2], [0.14, 1], [0.14, 1], [0.04, 0.1], [0.07, -1], [0.07, -1]],
                 fill: {gradient: ["#8fc75a", "#2b7d45"]}}
          - &stalk {type: shape, size: [0.04, 1.5], position: [0, -0.25], fill: "#3d8f4a"}
          - &flower
            type: group
            position: [0, 0.5]
            scale: 0.42
            layers:
              - &petals {type: copies, symmetry: 5, center: [0, 0.52], radius: 0.48, smallest: 0.5, system: {maps: [{scale: 0.62, rotation: 36}]},
                         layers: [&petal {type: shape, shape: circle, size: [1.5, 2], fill: {gradient: ["#ffb8cf", "#e0487d"]}}]}
              - &eye {type: shape, shape: circle, radius: 0.2, fill: "#ffcf3d"}
      - type: group
        layers:
          - *grass
          - {<<: *stalk, position: [0, -0.7]}
          - &daisy {<<: *flower, position: [0, 0], scale: 0.4, shadow: {color: "#2b5c3870", radius: 0.04, offset: [0, 0]}, recolor: none,
                    layers: [{<<: *petals, symmetry: 13, layers: [{<<: *petal, size: [0.62, 2], fill: white}]}, {<<: *eye, radius: 0.26}]}
      - type: group
        layers:
          - *grass
          - {<<: *stalk, position: [0.1, -0.5]}
          - {<<: *flower, position: [0.1, 0.3], scale: 0.34, layers: [{<<: *petals, layers: [{<<: *petal, fill: {gradient: ["#cfbaff", "#7d5cd1"]}}]}, *eye]}
      - type: group
        layers:
          - *grass
          - {<<: *stalk, position: [0, -0.8]}
          - {<<: *flower, position: [0, -0.1], scale: 0.34, layers: [{<<: *petals, layers: [{<<: *petal, fill: {gradient: ["#ffe566", "#f5a01f"]}}]}, *eye]}
  - {<<: *meadow, position: {landscape: [2.1, -0.02], square: [1.55, -0.02], portrait: [1.7, -0.02]},
     scale: {landscape: [-0.85, 0.85], square: [-0.62, 0.62], portrait: [-0.9, 0.9]}}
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
