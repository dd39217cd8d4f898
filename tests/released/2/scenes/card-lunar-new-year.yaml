# A card: plum blossom opens in a round window, between lanterns that carry lanterns.
version: 1
size: 1280x720
fps: 25
duration: 8s
loop: true

vars:
  greeting: Happy Lunar New Year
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
  greeting_color: {gradient: ["#fff3cf", "#ffcc5c"]}
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#ffeccc"
  text_shadow: {color: "#330208c0", radius: 0.06}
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
  # With a photo in the window, the branch keeps to its rim.
  branch_position: {if_set: photo, then: [-0.1, -0.69], else: [-0.565, -0.4]}
  branch_rotation: {if_set: photo, then: 50, else: -46}
  branch_scale: {if_set: photo, then: [-0.24, 0.24], else: 0.41}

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

background: {gradient: ["#a8121b", "#7d0a17", "#4d0511"], shape: radial, center: "${figure_position}"}

layers:
  - {type: sparkles, count: 60, radius: 0.035, colors: ["#ffd27a"], avoid_text: 1}
  # The lanterns' cords, which run out of the picture.
  - type: group
    position: ${figure_position}
    scale: ${figure_scale}
    recolor: lightness
    layers:
      - &cord {type: shape, size: [0.007, 2], position: [0.63, 1.8], fill: "#e0a03d"}
      - {<<: *cord, position: [-0.7, 1.84]}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      # The window is framed with a key fret.
      - type: group
        shadow: {color: "#33020890", radius: 0.06}
        layers:
          - {type: shape, shape: circle, radius: 0.8, fill: "#e8b04d", recolor: lightness}
          - {type: shape, shape: circle, radius: 0.79, fill: "#9c0f1a"}
          - type: copies
            symmetry: 44
            center: [0, 0.747]
            radius: 0.06
            recolor: lightness
            layers:
              - {type: shape, shape: line, stroke: "#f2c063", stroke_width: 0.12,
                 points: [[-0.9, -0.44], [-0.66, -0.44], [-0.68, 0.44], [0.62, 0.44], [0.6, -0.14], [0.05, -0.14], [0.05, 0.15],
                          [-0.32, 0.15], [-0.32, -0.44], [0.9, -0.44]]}
          - {type: shape, shape: circle, radius: 0.705, fill: "#e0a03d", recolor: lightness}
          - {type: shape, shape: circle, radius: 0.685, fill: {gradient: ["#fff3d1", "#ffe0a0", "#f5bd63"], shape: radial}, recolor: none}
          - {type: image, name: photo, if: "${photo}", file: "${photo}", size: 1.37, fit: cover, radius: 0.685, recolor: none}
      - type: group
        position: ${branch_position}
        rotation: ${branch_rotation}
        scale: ${branch_scale}
        layers:
          - &boughs
            type: copies
            system:
              maps:
                - {scale: [-0.72, 0.72], rotation: -12, translation: [0, 0.98]}
                - {scale: 0.66, rotation: 46, translation: [0.04, 0.72]}
                - {scale: [-0.58, 0.58], rotation: -44, translation: [0.08, 0.45]}
            smallest: 0.12
            radius: 1.05
            layers:
              - {type: shape, smooth: true, fill: "#3d1410", recolor: none,
                 points: [[-0.06, 0], [-0.06, 0], [0.03, 0.4], [0.03, 0.5], [-0.045, 0.96], [0, 1.02], [0.045, 0.96],
                          [0.12, 0.5], [0.14, 0.4], [0.06, 0], [0.06, 0], [0, -0.05]]}
          - <<: *boughs
            largest: 0.45
            center: [0, 1]
            radius: 0.42
            front: large
            in_place: true
            recolor: none
            growth: {1.6s: 1, 2.8s: {value: 0.12, ease: smooth}, 6.8s: 1}
            layers:
              - &blossom
                type: copies
                symmetry: 5
                layers:
                  - type: group
                    layers:
                      - &petal {type: shape, shape: circle, size: [0.8, 0.95], position: [0, 0.5], fill: {gradient: ["#ff5c70", "#c70f33"]}}
                      - &stamens {type: shape, shape: line, points: [[-0.13, 0.36], [0, 0], [0.13, 0.36]], stroke: "#ffe9a0", stroke_width: 0.05}
              - {<<: *blossom, layers: [{type: group, layers: [{<<: *petal, fill: {gradient: ["#ffc2cc", "#f25c80"]}}, {<<: *stamens, stroke: "#b3122e"}]}]}
              - {type: shape, shape: circle, radius: 0.35, fill: "#d1123a"}
      # A lantern swings from its cord, with a smaller one under it and at each side.
      - &hanging
        type: group
        position: [0.63, 0.82]
        scale: 0.22
        recolor: none
        layers:
          - type: copies
            center: [0, -1]
            smallest: 0.06
            front: large
            rotation: {wave: {amplitude: 2.5, period: 4s}}
            system: {maps: [{scale: 0.6, rotation: {wave: {amplitude: 2.5, period: 4s, phase: -60}}, translation: [0, -1.86]}]}
            layers:
              - type: group
                layers:
                  - {type: shape, size: [0.04, 2], fill: "#f2c063"}
                  - {type: shape, size: [0.7, 1.62], radius: 0.05,
                     fill: {gradient: ["#c9852a", "#ffe9a8", "#c9852a"], angle: 0}}
                  - {type: shape, shape: circle, size: [1.9, 1.42], fill: {gradient: ["#ffb04d", "#f5381f", "#c20f1c"], shape: radial},
                     stroke: "#ffd27a", stroke_width: 0.025}
                  - &rib {type: shape, shape: circle, size: [1.4, 1.42], stroke: "#ffd27ac0", stroke_width: 0.02}
                  - {<<: *rib, size: [0.55, 1.42]}
      - {<<: *hanging, position: [-0.7, 0.86], scale: [-0.14, 0.14]}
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
