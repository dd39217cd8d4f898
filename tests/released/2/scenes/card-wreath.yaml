# A card: a wreath of fir sprigs, each made of smaller sprigs.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Season’s Greetings
  name: ""        # who it is for, shown over the greeting
  message: ""     # a few lines under it
  signed: ""      # who it is from
  photo: ""       # a JPEG, HEIC, PNG, WebP, AVIF or SVG
  music: ""       # for MP4, WebM and MOV
  color: ""       # one color for the whole card
  background: ""  # a color, or transparent
  font: ""        # for the greeting and the names
  # How the words look. Of a list of fonts, the first that has all the letters is used.
  greeting_font: EB Garamond 12 Italic
  greeting_size: {if_set: message, then: {landscape: 0.3, square: 0.25, portrait: 0.3}, else: 0.47}
  greeting_color: {gradient: ["#fff6d8", "#f7d27a"]}
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#ffeede"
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

background: {gradient: ["#2a4a66", "#152a44", "#091222"], shape: radial, center: "${figure_position}"}

layers:
  # The ribbon that it hangs from.
  - type: group
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: shape, size: [0.11, 3], position: [0, 2.1], fill: {gradient: ["#a3142a", "#d92b3a", "#a3142a"], angle: 0}}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", size: 1, fit: cover, radius: 0.5, recolor: none}
      - type: group
        unless: ${photo}
        recolor: lightness
        layers:
          - {type: shape, size: [0.005, 0.3], position: [0, 0.33], fill: "#d9b25e"}
          - {type: ifs, system: star, size: 0.36, position: [0, 0.02], tone: flat, palette: ["#f2b53d", "#fff3c4"], glow: {radius: 0.1, strength: 0.7}}
      - type: group
        scale: 0.95
        shadow: {color: "#02081270", radius: 0.05, offset: [0, -0.02]}
        recolor: none
        layers:
          - {type: shape, shape: circle, radius: 0.6, stroke: "#0a2a1c", stroke_width: 0.12}
          - &boughs
            type: copies
            symmetry: 23
            center: [0.69, 0]
            radius: 0.28
            shadow: {color: "#02140cc0", radius: 0.02, offset: [0, -0.008]}
            layers:
              - &sprig
                type: copies
                rotation: -42
                center: [0, -0.5]
                radius: 0.5
                smallest: 0.3
                system:
                  maps:
                    - {scale: 0.78, rotation: 5, translation: [0, 0.3]}
                    - {scale: 0.62, rotation: 40, translation: [-0.36, -0.16]}
                    - {scale: 0.62, rotation: -38, translation: [0.34, -0.04]}
                layers:
                  # A twig is one pair of needles, again and again.
                  - &twig
                    type: copies
                    center: [0, -0.72]
                    radius: 0.4
                    smallest: 0.7
                    system: {maps: [{scale: 0.975, translation: [0, 0.1]}]}
                    layers:
                      - &needles {type: shape, points: [[0, -0.6], [0.85, 0.6], [0.03, -0.32], [0.12, 0.9], [-0.06, -0.32], [-0.85, 0.5]],
                                  fill: {gradient: ["#3d9463", "#0f4730"]}}
          # The inner boughs give way to a photo.
          - {<<: *boughs, unless: "${photo}", symmetry: 17, center: [0.5, 0], radius: 0.22, layers: [{<<: *sprig, rotation: 32}]}
          - <<: *boughs
            symmetry: 19
            center: [0.66, 0]
            radius: 0.24
            layers: [{<<: *sprig, rotation: -24, layers: [{<<: *twig, layers: [{<<: *needles, fill: {gradient: ["#6fbf6a", "#1a6638"]}}]}]}]
          - <<: *boughs
            symmetry: 11
            center: [0.57, 0.1]
            radius: 0.2
            layers: [{<<: *sprig, rotation: 14, layers: [{<<: *twig, layers: [{<<: *needles, fill: {gradient: ["#c4e8cf", "#3d8f6b"]}}]}]}]
          # Holly.
          - <<: *boughs
            symmetry: 5
            rotation: 90
            center: [0.62, 0]
            radius: 0.17
            layers:
              - type: group
                layers:
                  - &holly
                    type: group
                    rotation: 20
                    layers:
                      - &half {type: shape, smooth: true, fill: {gradient: ["#a3d95c", "#3d9438"]},
                               points: [[0, 0], [0, 0], [0.08, 0.2], [0.28, 0.22], [0.28, 0.22], [0.15, 0.4], [0.33, 0.52], [0.33, 0.52],
                                        [0.14, 0.6], [0.22, 0.79], [0.22, 0.79], [0.05, 0.79], [0, 1], [0, 1]]}
                      - {<<: *half, scale: [-1, 1], fill: {gradient: ["#5cb045", "#1f7033"]}}
                  - {<<: *holly, rotation: 150}
                  - {<<: *holly, rotation: -95, scale: 0.85}
                  - &berry {type: shape, shape: circle, radius: 0.17, position: [0.16, 0.06],
                            fill: {gradient: ["#ffb8ad", {color: "#ed2b36", at: 0.25}, "#7d0818"], shape: radial, center: [0.07, 0.05]}}
                  - {<<: *berry, position: [-0.13, 0.14]}
                  - {<<: *berry, position: [-0.05, -0.16]}
          # Baubles, and loose berries.
          - <<: *boughs
            symmetry: 5
            rotation: 54
            center: [0.6, 0]
            radius: 0.062
            layers: [{type: shape, shape: circle, radius: 1, fill: {gradient: ["#fffbe0", {color: "#f0bd4a", at: 0.3}, "#7a4a12"], shape: radial, center: [0.3, 0.3]}}]
          - {<<: *boughs, symmetry: 10, rotation: 72, center: [0.73, 0], radius: 0.125, layers: [*berry]}
          - {<<: *boughs, unless: "${photo}", symmetry: 5, rotation: 42, center: [0.48, 0], radius: 0.12, layers: [*berry]}
      - type: group
        position: [0, -0.55]
        shadow: {color: "#02140cc0", radius: 0.025}
        layers:
          - &side
            type: group
            layers:
              - &ribbon {type: shape, smooth: true, fill: {gradient: ["#a3142a", "#d92b3a", "#b3182b"]},
                         points: [[0.03, 0], [0.03, 0], [0.14, -0.08], [0.17, -0.18], [0.27, -0.24], [0.27, -0.24], [0.17, -0.24], [0.17, -0.24],
                                  [0.15, -0.31], [0.15, -0.31], [0.06, -0.22], [0.04, -0.1], [-0.02, -0.02], [-0.02, -0.02]]}
              - {<<: *ribbon, fill: {gradient: ["#f55a5c", "#d42234", "#a8142a"]},
                 points: [[0, 0.02], [0, 0.02], [0.12, 0.15], [0.28, 0.18], [0.29, 0.03], [0.29, -0.11], [0.13, -0.08], [0, -0.02], [0, -0.02]]}
              - {<<: *ribbon, fill: "#9c0f24", points: [[0.02, 0], [0.02, 0], [0.12, 0.05], [0.24, 0.05], [0.13, -0.01]]}
          - {<<: *side, scale: [-1, 1]}
          - {type: shape, size: [0.085, 0.1], radius: 0.03, fill: {gradient: ["#fa6a68", "#d42234", "#a8142a"]}}
  # What moves comes last, so that all the rest is drawn only once.
  - type: copies
    position: ${figure_position}
    scale: ${figure_scale}
    symmetry: 9
    center: [0.58, 0]
    radius: 0.22
    recolor: none
    layers: [{type: sparkles, count: 4, size: [1, 1.3], radius: 0.5, colors: ["#ffd98a"]}]
  - {type: snowfall, count: 130, distance: [0.35, 1], size: 0.22, opacity: 0.8, avoid_text: 1}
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
