# A card: a bouquet in which each stem carries a smaller bouquet.
version: 1
size: 1280x720
fps: 25
duration: 8s
loop: true

vars:
  greeting: Thank you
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
  greeting_color: {gradient: ["#a31f4d", "#751a3d"]}
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#663844"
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
  # With a photo, the bouquet leans on its corner.
  bouquet_position: {if_set: photo, then: [0.44, -0.38], else: [0, 0]}
  bouquet_scale: {if_set: photo, then: 0.5, else: 0.95}
  bouquet_rotation: {if_set: photo, then: -8, else: 0}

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

background: {gradient: ["#fffaf0", "#fdeee2", "#f9dcd2"], shape: radial, center: "${figure_position}"}

layers:
  - {type: snowfall, system: pentagon, count: 20, size: 0.15, distance: [0.22, 0.7], speed: 0.18, wind: 0.08,
     colors: ["#f58fb0", "#f7b3c6", "#f5c06a"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.1, 0.14], size: 1.36, rotation: 3,
         radius: 0.03, stroke: white, stroke_width: 0.025, shadow: {color: "#75303d60", radius: 0.06}, recolor: none}
      - type: group
        position: ${bouquet_position}
        scale: ${bouquet_scale}
        rotation: ${bouquet_rotation}
        layers:
          - type: group
            recolor: lightness
            shadow: {color: "#75303d30", radius: 0.04}
            layers:
              - &frond {type: ifs, system: fern, anchor: [0, 0], position: [0, -0.45], size: 1.3, rotation: -16,
                        palette: ["#3f8560", "#86b57a"], exposure: 1.5}
              - {<<: *frond, size: 1.28, rotation: 32}
              - {<<: *frond, size: 1.17, rotation: 29, scale: [-1, 1], palette: ["#2f7058", "#6fa88a"]}
              - {<<: *frond, size: 1.3, rotation: -33, scale: [-1, 1], palette: ["#2f7058", "#6fa88a"]}
              - {<<: *frond, position: [0, -0.36], rotation: -50, size: 0.86}
              - {<<: *frond, position: [0, -0.36], rotation: 52, size: 0.82, scale: [-1, 1]}
          - type: group
            position: [0, -1.12]
            scale: 0.7
            layers:
              - &stems
                type: copies
                system:
                  maps:
                    - {scale: 0.6, rotation: 29, translation: [0, 1]}
                    - {scale: 0.62, rotation: -2, translation: [0, 1.14]}
                    - {scale: 0.58, rotation: -31, translation: [0, 1]}
                largest: 0.7
                smallest: 0.1
                layers:
                  - type: group
                    recolor: lightness
                    layers:
                      - {type: shape, shape: line, from: [0, 0], to: [0, 1], stroke: "#4a8058", stroke_width: 0.03}
                      - &leaf {type: shape, smooth: true, points: [[0, 0], [0, 0], [0.14, 0.2], [0, 0.5], [0, 0.5], [-0.14, 0.2]],
                               position: [0, 0.6], rotation: 40, fill: {gradient: ["#8fbf7f", "#2f7050"]}}
                      - {<<: *leaf, position: [0, 0.45], rotation: -42}
              - <<: *stems
                center: [0, 1]
                radius: 0.43
                front: large
                in_place: true
                growth: {1.6s: 1, 2.8s: {value: 0.15, ease: smooth}, 6.8s: 1}
                layers:
                  # A rose is one petal, turned by the golden angle again and again.
                  - &rose
                    type: copies
                    system: {maps: [{scale: 0.945, rotation: 137.5}]}
                    smallest: 0.08
                    layers:
                      - &petal {type: shape, smooth: true, points: [[0, -0.2], [0.62, 0.35], [0.5, 0.92], [0, 1], [-0.5, 0.92], [-0.62, 0.35]],
                                fill: {gradient: ["#ffd1d6", {color: "#e8577f", at: 0.4}, "#a31f4d"]}}
                  - {<<: *rose, layers: [{<<: *petal, fill: {gradient: ["#ffe3c4", {color: "#ff9466", at: 0.4}, "#d14a33"]}}]}
                  - {<<: *rose, layers: [{<<: *petal, fill: {gradient: ["#f7799f", {color: "#b81f57", at: 0.4}, "#6b0f38"]}}]}
                  - type: group
                    recolor: none
                    layers:
                      - type: copies
                        symmetry: 13
                        system: {maps: [{scale: 0.8, rotation: 14}]}
                        smallest: 0.7
                        layers: [{type: shape, shape: circle, size: [0.3, 0.84], position: [0, 0.56],
                                  fill: {gradient: ["#ffe27a", "#f29b1d"]}, stroke: "#e08a14"}]
                      - {type: shape, shape: circle, radius: 0.26, fill: {gradient: ["#a8621f", "#5c3014"], shape: radial}}
                  - type: group
                    layers:
                      - {type: copies, symmetry: 6, layers: [{type: shape, shape: circle, size: [0.62, 0.8], position: [0, 0.48],
                                                              fill: {gradient: ["#c4b0f2", "#7a5cc9"]}}]}
                      - {type: shape, shape: circle, radius: 0.18, fill: "#ffe9a0"}
          # The paper and its ribbon. As one copy, their lines scale with the rest.
          - type: copies
            layers:
              - type: group
                layers:
                  - &paper {type: shape, points: [[0, -0.52], [-0.13, -0.89], [0.14, -0.87]], fill: "#c99a66", recolor: lightness}
                  - {<<: *paper, smooth: true, fill: {gradient: ["#e6c396", "#c99a66"]},
                     points: [[-0.44, -0.18], [-0.44, -0.18], [-0.1, -0.25], [0.16, -0.42], [0.16, -0.42], [0.05, -0.66],
                              [0.05, -0.66], [-0.05, -0.66], [-0.05, -0.66]]}
                  - {<<: *paper, smooth: true, fill: {gradient: ["#f2d7b0", "#d9ad7a"]},
                     points: [[0.44, -0.16], [0.44, -0.16], [0.1, -0.25], [-0.19, -0.46], [-0.19, -0.46], [-0.05, -0.66],
                              [-0.05, -0.66], [0.05, -0.66], [0.05, -0.66]]}
                  - &bow {type: shape, shape: line, smooth: true, position: [0, -0.65], stroke: "#b81f57", stroke_width: 0.022,
                          points: [[0, 0], [0.12, 0.12], [0.25, 0.08], [0.2, -0.04], [0, 0], [0.1, -0.06], [0.12, -0.17], [0.22, -0.21]]}
                  - {<<: *bow, scale: [-1, 1]}
                  - {type: shape, size: [0.12, 0.05], radius: 0.02, position: [0, -0.65], fill: "#9c1748"}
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
