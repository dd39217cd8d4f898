# A card: a maple whose boughs are maples. Its leaves turn from gold to red, and fall.
version: 1
size: 1280x720
fps: 25
duration: 8s
loop: true

vars:
  greeting: Happy Autumn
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
  greeting_color: {gradient: ["#9c2612", "#6b200f"]}
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#5c2a14"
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
  # With a photo, the tree stands at its corner.
  tree_position: {if_set: photo, then: [0.44, -0.8], else: [0.02, -0.75]}
  tree_scale: {if_set: photo, then: 0.25, else: [0.5, 0.54]}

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

background: {gradient: ["#fffbea", "#ffebc4", "#fcd29c"], shape: radial, center: "${figure_position}"}

layers:
  - {type: snowfall, system: maple, count: 20, size: 0.24, distance: [0.2, 0.65], speed: 0.25, wind: 0.12, sway: 0.1,
     colors: ["#c9201f", "#f2701f", "#e89a14"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.1, 0.12], size: 1.38, rotation: 3,
         radius: 0.03, stroke: "#fffdf5", stroke_width: 0.025, shadow: {color: "#6b300f60", radius: 0.06}, recolor: none}
      - type: group
        position: ${tree_position}
        scale: ${tree_scale}
        recolor: lightness
        layers:
          - {type: shape, shape: circle, size: 3.2, scale: [1, 0.075], fill: {gradient: ["#d9822ec0", "#e8a04d00"], shape: radial}}
          # Fallen leaves, seen from low down.
          - type: copies
            scale: [1, 0.13]
            position: [0, -0.02]
            system: {maps: [{scale: 0.975, rotation: 137.5}]}
            center: [1.35, 0]
            radius: 0.22
            smallest: 0.25
            layers:
              - &leaf {type: ifs, system: maple, size: 2, tone: flat, palette: ["#c9201f", "#f2622a"]}
              - {<<: *leaf, palette: ["#e0701a", "#f29b24"]}
          - &boughs
            type: copies
            system:
              maps:
                - {scale: 0.68, rotation: 47, translation: [0, 0.72]}
                - {scale: [-0.68, 0.68], rotation: 7, translation: [0.02, 0.98]}
                - {scale: 0.66, rotation: -41, translation: [0.02, 0.86]}
            smallest: 0.08
            radius: 1.05
            layers:
              - {type: shape, smooth: true, fill: "#4f2a1c",
                 points: [[-0.1, 0], [-0.1, 0], [-0.04, 0.25], [-0.075, 0.7], [-0.035, 0.98], [0.02, 1.02], [0.075, 0.96],
                          [0.04, 0.65], [0.06, 0.25], [0.1, 0], [0.1, 0], [0, -0.04]]}
          # The red leaves grow over the gold ones, in the same places.
          - &crown
            <<: *boughs
            largest: 0.22
            smallest: 0.11
            center: [0, 1]
            radius: 0.72
            front: large
            layers:
              - {<<: *leaf, palette: ["#e8a014", "#ffd04d"]}
              - {<<: *leaf, palette: ["#8f9c24", "#c9c23d"]}
              - {<<: *leaf, palette: ["#f2b81f", "#ffe070"]}
              - {<<: *leaf, palette: ["#d97f14", "#f7b033"]}
              - {<<: *leaf, palette: ["#b0a324", "#e3cc47"]}
          - <<: *crown
            in_place: true
            growth: {2.8s: 1, 2.9s: 0, 3.2s: 0, 7.2s: 1}
            opacity: {1.8s: 1, 2.8s: 0, 3s: 0, 3.1s: 1}
            layers:
              - {<<: *leaf, palette: ["#c9201f", "#f2622a"]}
              - {<<: *leaf, palette: ["#f2701f", "#fba52c"]}
              - {<<: *leaf, palette: ["#9c1a24", "#d8382e"]}
              - {<<: *leaf, palette: ["#f2961f", "#ffc847"]}
              - {<<: *leaf, palette: ["#e0481c", "#f7852a"]}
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
