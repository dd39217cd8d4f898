# A card: a rangoli with smaller rangolis around it, behind a row of diyas.
version: 1
size: 1280x720
fps: 25
duration: 8s
loop: true

vars:
  greeting: Happy Diwali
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
  greeting_color: {gradient: ["#fff3cf", "#ffc24d"]}
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#ffe3ee"
  text_shadow: {color: "#12041fc0", radius: 0.06}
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
  # With a photo, the rangoli widens to frame it.
  rangoli_scale: {if_set: photo, then: 0.6, else: 0.52}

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

background: {gradient: ["#5a1458", "#2e0b3f", "#150627"], shape: radial, center: "${figure_position}"}

layers:
  - {type: sparkles, count: 70, radius: 0.035, colors: ["#ffd27a", "#ff9ec4"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - type: group
        position: [0, 0.09]
        layers:
          # The small rangolis, each with smaller ones beside it.
          - type: copies
            symmetry: 8
            rotation: 22.5
            center: [0, 0.642]
            radius: 0.128
            smallest: 0.05
            growth: {1.6s: 1, 2.8s: {value: 0, ease: smooth}, 6.8s: 1}
            system:
              maps:
                - {scale: 0.42, rotation: 90, translation: [0.091, 0.616]}
                - {scale: 0.24, translation: [0, 0.644]}
                - {scale: 0.42, rotation: -90, translation: [-0.091, 0.616]}
            layers:
              - type: copies
                system: {maps: [{scale: 0.62, rotation: 11.25}]}
                smallest: 0.1
                layers: &rings
                  - &ring
                    type: copies
                    symmetry: 16
                    layers:
                      - type: group
                        layers:
                          - &petal
                            type: shape
                            smooth: true
                            points: [[0, 0.98], [0, 0.98], [0.05, 0.89], [0.19, 0.8], [0.13, 0.55], [0, 0.3], [-0.13, 0.55],
                                     [-0.19, 0.8], [-0.05, 0.89]]
                            fill: {gradient: ["#ff4d94", "#a30f5c"]}
                            stroke: "#ffd98a"
                            stroke_width: 0.014
                          - &inner {<<: *petal, scale: 0.45, position: [0, 0.43], fill: "#ffb020", stroke: none, recolor: none}
                          - &dot {type: shape, shape: circle, radius: 0.022, position: [0.183, 0.92], fill: "#fff3d6", recolor: none}
                  - {<<: *ring, layers: [{type: group, layers: [{<<: *petal, fill: {gradient: ["#ffc233", "#f2590d"]}}, {<<: *inner, fill: "#c4124f", recolor: all}, *dot]}]}
                  - {<<: *ring, layers: [{type: group, layers: [{<<: *petal, fill: {gradient: ["#19c9b8", "#075e7a"]}}, {<<: *inner, fill: "#fff3d6"}, *dot]}]}
          # Each ring of petals holds a smaller one. Each turns by one petal more than the ring around it, and back.
          - type: copies
            scale: ${rangoli_scale}
            system: {maps: [{scale: 0.74, rotation: {1.6s: 11.25, 3.6s: -11.25, 6.8s: 11.25, ease: smooth}}]}
            smallest: 0.03
            layers: *rings
          - {type: image, name: photo, if: "${photo}", file: "${photo}", size: 0.96, fit: cover, radius: 0.48,
             stroke: "#ffd98a", stroke_width: 0.014, recolor: none}
      - &diya
        type: group
        position: [0, -0.73]
        scale: 0.21
        recolor: none
        layers:
          - {type: shape, shape: circle, size: 2.4, position: [0, 0.55],
             fill: {gradient: ["#ffc04db0", {color: "#ff8a1f38", at: 0.45}, "#ff8a1f00"], shape: radial}}
          - {type: shape, smooth: true, points: [[-1, 0.1], [-1, 0.1], [-0.8, -0.45], [0, -0.68], [0.8, -0.45], [1, 0.1], [1, 0.1]],
             fill: {gradient: ["#e8731f", "#7a2410"]}}
          - &bead {type: shape, shape: circle, size: 0.15, position: [0, -0.35], fill: "#ffd98a"}
          - {<<: *bead, size: 0.12, position: [-0.32, -0.32]}
          - {<<: *bead, size: 0.12, position: [0.32, -0.32]}
          - {<<: *bead, size: 0.09, position: [-0.6, -0.24]}
          - {<<: *bead, size: 0.09, position: [0.6, -0.24]}
          - {type: shape, shape: circle, size: [2.04, 0.4], position: [0, 0.1], fill: "#ffd98a"}
          - {type: shape, shape: circle, size: [1.9, 0.3], position: [0, 0.1], fill: {gradient: ["#ffc94d", "#8a3510"], shape: radial}}
          - &flame
            type: shape
            smooth: true
            points: [[0, 1.25], [0, 1.25], [0.1, 0.85], [0.36, 0.35], [0.18, 0], [-0.18, 0], [-0.36, 0.35], [-0.1, 0.85]]
            fill: {gradient: ["#ff8a1f", "#ffd84d"]}
            position: [0, 0.08]
            rotation: {wave: {amplitude: 4, period: 2s}}
            scale: [1, {wave: {center: 1, amplitude: 0.06, period: 0.8s}}]
          - {<<: *flame, scale: 0.6, fill: "#fffbe6"}
      - {<<: *diya, position: [-0.62, -0.75], scale: [-0.16, 0.16]}
      - {<<: *diya, position: [0.62, -0.75], scale: 0.16}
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
