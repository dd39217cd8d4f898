# A card: balloons that carry balloons, over a cake of cakes.
version: 1
size: 1280x720
fps: 25
duration: 8s
loop: true

vars:
  greeting: Happy Birthday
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
  greeting_color: {gradient: ["#fffbe8", "#ffd27a"]}
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#e6ebff"
  text_shadow: {color: "#0b0d2ec0", radius: 0.06}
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
  age: ""         # shown in place of the large cake
  # An age or a photo takes the middle, and the cakes move aside.
  age_position: {if_set: photo, then: [0.5, -0.84], else: [0, -0.84]}
  age_scale: {if_set: photo, then: 0.6, else: 1}
  cake_position: {if_set: photo, then: [-0.5, -0.84], else: {if_set: age, then: [-0.65, -0.84], else: [0, -0.84]}}
  cake_scale: {if_set: photo, then: 0.15, else: {if_set: age, then: 0.085, else: 0.33}}
  balloon_position: {if_set: photo, then: [0, -0.66], else: [0, -1.07]}
  balloon_scale: {if_set: photo, then: 0.525, else: 0.665}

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
  age: {label: Age, kind: text}

look: {color: "${color}", tint_background: true, background: "${background}", font: "${font}"}
audio: {file: "${music}", loop: true, fade_in: 0.3s, fade_out: 1s}

background: {gradient: ["#34509e", "#1f2a6b", "#131542"], shape: radial, center: "${figure_position}"}

layers:
  # Confetti.
  - {type: snowfall, system: star, count: 30, size: 0.13, distance: [0.2, 0.7], speed: 0.22, wind: 0, spin: 60,
     colors: ["#ffd25e", "#ff7aa2", "#6fe6dc", "#c4a3ff"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: shape, shape: circle, size: 1.8, scale: [1, 0.07], position: [0, -0.83],
         fill: {gradient: ["#b8c8ff70", "#b8c8ff00"], shape: radial}}
      # Three smaller balloons are tied to the knot of each.
      - type: group
        position: ${balloon_position}
        scale: ${balloon_scale}
        layers:
          - &strings
            type: copies
            system:
              maps:
                - {scale: 0.62, rotation: 33, translation: [0, 1]}
                - {scale: 0.63, rotation: -2, translation: [0, 1.14]}
                - {scale: 0.6, rotation: -35, translation: [0, 1]}
            largest: 0.7
            smallest: 0.1
            growth: {1.6s: 1, 2.8s: {value: 0.28, ease: smooth}, 6.6s: 1}
            layers: [{type: shape, shape: line, from: [0, 0], to: [0, 1], stroke: "#dfe6ff90", stroke_width: 0.012}]
          - <<: *strings
            center: [0, 1]
            radius: 0.8
            upright: 0.75
            front: large
            layers:
              - type: group
                layers:
                  - &skin
                    type: shape
                    smooth: true
                    points: [[0.06, 0], [0.06, 0], [0.015, 0.06], [0.015, 0.06], [0.2, 0.14], [0.42, 0.48], [0.38, 0.85], [0, 1.02],
                             [-0.38, 0.85], [-0.42, 0.48], [-0.2, 0.14], [-0.015, 0.06], [-0.015, 0.06], [-0.06, 0], [-0.06, 0]]
                    fill: &lit {gradient: ["#ffa3b8", "#f2386b", "#b81550"], shape: radial, center: [-0.14, 0.22]}
                  - &shine {type: shape, shape: circle, size: [0.09, 0.2], position: [-0.2, 0.74], rotation: -32,
                            fill: "#ffffffb0", recolor: none}
              - {type: group, layers: [{<<: *skin, fill: {<<: *lit, gradient: ["#fff0a8", "#ffbe2e", "#d97a0a"]}, recolor: none}, *shine]}
              - {type: group, layers: [{<<: *skin, fill: {<<: *lit, gradient: ["#a8f5e8", "#1fc4b8", "#0a8590"]}}, *shine]}
              - {type: group, layers: [{<<: *skin, fill: {<<: *lit, gradient: ["#ffc9a3", "#ff7a45", "#d1421f"]}}, *shine]}
              - {type: group, layers: [{<<: *skin, fill: {<<: *lit, gradient: ["#dcc4ff", "#a06bf5", "#6a38c9"]}}, *shine]}
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [0, -0.29], size: [1.36, 1], rotation: -2,
         radius: 0.03, stroke: "#fff6ea", stroke_width: 0.025, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
      # A cake has a smaller one to each side, and more on its ledges.
      - &cakes
        type: copies
        position: ${cake_position}
        scale: ${cake_scale}
        center: [0, 1]
        radius: 1.1
        smallest: 0.03
        system:
          maps:
            - {scale: 0.39, translation: [-1.45, 0]}
            - {scale: 0.39, translation: [1.45, 0]}
            - {scale: 0.17, translation: [-0.72, 0.67]}
            - {scale: 0.17, translation: [0.72, 0.67]}
            - {scale: 0.17, translation: [-0.32, 1.17]}
            - {scale: 0.17, translation: [0.32, 1.17]}
        layers:
          - type: group
            layers:
              - &tier
                type: group
                position: [0, -0.86]
                layers:
                  - {type: shape, size: [1.64, 0.54], radius: 0.06, position: [0, 0.27],
                     fill: {gradient: ["#f2789f", "#ffb3c7", "#e85c8a"], angle: 0}}
                  - {type: shape, size: [1.64, 0.05], position: [0, 0.12], fill: "#ffe08a", recolor: none}
                  - type: shape
                    smooth: true
                    fill: "#fff6ea"
                    recolor: none
                    points: [[-0.85, 0.57], [-0.85, 0.3], [-0.68, 0.27], [-0.64, 0.46], [-0.52, 0.44], [-0.5, 0.2], [-0.34, 0.2],
                             [-0.32, 0.45], [-0.2, 0.45], [-0.17, 0.3], [-0.02, 0.3], [0.01, 0.46], [0.14, 0.45], [0.16, 0.22],
                             [0.33, 0.22], [0.35, 0.45], [0.49, 0.46], [0.52, 0.32], [0.66, 0.4], [0.7, 0.25], [0.85, 0.25],
                             [0.85, 0.57], [0.7, 0.57], [-0.7, 0.57]]
              - {<<: *tier, position: [0, -0.3], scale: [-0.6, 0.8]}
              - {type: shape, size: [1.9, 0.06], radius: 0.03, position: [0, -0.88], fill: "#ffd36b", recolor: none}
              - {type: shape, size: [0.1, 0.42], radius: 0.02, position: [0, 0.36], fill: "#7fe6dc"}
              - {type: shape, shape: circle, size: 0.56, position: [0, 0.72], recolor: none,
                 fill: {gradient: ["#ffe9a0d0", "#ffb03a00"], shape: radial}}
              - {type: shape, smooth: true, points: [[0, 0.95], [0, 0.95], [0.12, 0.68], [0.05, 0.58], [-0.05, 0.58], [-0.12, 0.68]],
                 fill: {gradient: ["#ffb01f", "#fff3b8"]}, recolor: none}
      - {<<: *cakes, if: "${age}", unless: "${photo}", position: [0.65, -0.84]}
      # The age is made of copies of itself, and stands on a cake of one tier.
      - type: group
        if: ${age}
        position: ${age_position}
        scale: ${age_scale}
        layers:
          - type: ifs
            system: {text: "${age}", font: Lato Black}
            position: [0, 0.47]
            size: 0.95
            height: 0.5
            palette: ["#ffc247", "#ffe08a", "#fff6d8"]
            exposure: 2
            glow: {color: "#c91f5c", radius: 0.018, strength: 24}
          - {<<: *tier, position: [0, 0.02], scale: [0.5, 0.38]}
          - {type: shape, size: [0.92, 0.022], radius: 0.011, position: [0, 0.013], fill: "#ffd36b", recolor: none}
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
