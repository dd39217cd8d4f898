# A card: a crescent and lanterns, with an eight-pointed star made of eight-pointed stars.
version: 1
size: 1280x720
fps: 25
duration: 8s
loop: true

vars:
  greeting: Eid Mubarak
  name: ""        # who it is for, shown over the greeting
  message: ""     # a few lines under it
  signed: ""      # who it is from
  photo: ""       # a JPEG, HEIC, PNG, WebP, AVIF or SVG
  music: ""       # for MP4, WebM and MOV
  color: ""       # one color for the whole card
  background: ""  # a color, or transparent
  font: ""        # for the greeting and the names
  # How the words look. Of a list of fonts, the first that has all the letters is used.
  greeting_font: EB Garamond 12
  greeting_size: {if_set: message, then: {landscape: 0.38, square: 0.28, portrait: 0.4}, else: 0.5}
  greeting_color: {gradient: ["#fff6d8", "#f7c65c"]}
  line_spacing: 1.05
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#d9f2ec"
  text_shadow: {color: "#02101cc0", radius: 0.06}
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
  # A photo takes the star's place, and the star moves to the crescent's tip.
  star_position: {if_set: photo, then: [0.44, -1.17], else: [0.27, 0]}
  star_scale: {if_set: photo, then: 0.2, else: 0.62}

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

background: {gradient: ["#0f5c5c", "#083744", "#041a2b"], shape: radial, center: "${figure_position}"}

layers:
  - {type: sparkles, count: 90, radius: 0.03, colors: ["#d4f5f0", "#ffe9b0"], avoid_text: 1}
  # The lanterns' cords, which run out of the picture.
  - type: group
    position: ${figure_position}
    scale: ${figure_scale}
    recolor: lightness
    layers:
      - &cord {type: shape, size: [0.007, 2], position: [0.7, 1.8], fill: "#d9a648"}
      - {<<: *cord, position: [-0.68, 1.82]}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - type: group
        position: [-0.07, -0.08]
        scale: 0.75
        rotation: 32
        layers:
          - type: copies
            position: ${star_position}
            scale: ${star_scale}
            rotation: {2s: 58, 7s: -32, ease: smooth}
            system: octaflake
            smallest: 0.08
            growth: {1.4s: 1, 2.6s: {value: 0.3, ease: smooth}, 6.6s: 1}
            front: large
            layers:
              - &star
                type: copies
                symmetry: 8
                layers:
                  - &kite {type: shape, points: [[0, 0.98], [0.287, 0.693], [0, 0.406], [-0.287, 0.693]],
                           fill: "#1f7ad938", stroke: "#ffe09a", stroke_width: 0.026}
              - {<<: *star, layers: [{<<: *kite, fill: "#19c2b090", stroke_width: 0.045}]}
          - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [0.28, 0], rotation: -32, size: 1.44,
             fit: cover, radius: 0.72, stroke: "#ffe09a", stroke_width: 0.01, recolor: none}
          - type: shape
            smooth: true
            points: [[0.672, 0.741], [0.672, 0.741], [0.528, 0.872], [0.162, 1.006], [-0.227, 0.993], [-0.583, 0.835],
                     [-0.854, 0.556], [-1, 0.195], [-1, -0.195], [-0.854, -0.556], [-0.583, -0.835], [-0.227, -0.993],
                     [0.162, -1.006], [0.528, -0.872], [0.672, -0.741], [0.672, -0.741], [0.521, -0.813], [0.186, -0.826],
                     [-0.127, -0.707], [-0.369, -0.476], [-0.5, -0.167], [-0.5, 0.167], [-0.369, 0.476], [-0.127, 0.707],
                     [0.186, 0.826], [0.521, 0.813]]
            fill: {gradient: ["#ffeeb0", "#f2bd52", "#cf8c2e"], angle: -80}
            glow: {radius: 0.1, strength: 0.55}
            recolor: lightness
          # A chain of stars, each touching both edges of the crescent.
          - type: copies
            largest: 0.3
            system:
              maps:
                - {scale: 0.215, translation: [-0.75, 0]}
                - {scale: 0.197, rotation: -35, translation: [-0.633, 0.44]}
                - {scale: 0.197, rotation: 35, translation: [-0.633, -0.44]}
                - {scale: 0.157, rotation: -63, translation: [-0.368, 0.73]}
                - {scale: 0.157, rotation: 63, translation: [-0.368, -0.73]}
                - {scale: 0.116, rotation: -84, translation: [-0.096, 0.86]}
                - {scale: 0.116, rotation: 84, translation: [-0.096, -0.86]}
                - {scale: 0.083, rotation: -98, translation: [0.122, 0.895]}
                - {scale: 0.083, rotation: 98, translation: [0.122, -0.895]}
                - {scale: 0.059, rotation: -107, translation: [0.279, 0.888]}
                - {scale: 0.059, rotation: 107, translation: [0.279, -0.888]}
            layers:
              - type: copies
                system: {maps: [{scale: 0.54, rotation: 22.5}]}
                layers: [{<<: *star, layers: [{<<: *kite, fill: "#0a4a57", stroke: "#ffe6a8", stroke_width: 0.05}]}]
      - &lantern
        type: group
        position: [0.7, 0.82]
        scale: 0.17
        recolor: lightness
        layers:
          - type: copies
            center: [0, -1]
            rotation: {wave: {amplitude: 3, period: 4s}}
            layers:
              - type: group
                layers:
                  - {type: shape, shape: circle, size: 2, position: [0, 0], fill: {gradient: ["#ffc85c90", "#ffc85c00"], shape: radial}}
                  - {type: shape, shape: circle, radius: 0.08, position: [0, 0.9], stroke: "#f2c463", stroke_width: 0.035}
                  - &brass {type: shape, smooth: true, fill: {gradient: ["#b87a24", "#ffe6a0", "#b87a24"], angle: 0},
                            points: [[0, 0.86], [0, 0.86], [0.08, 0.68], [0.36, 0.56], [0.36, 0.32], [0.36, 0.32], [-0.36, 0.32],
                                     [-0.36, 0.32], [-0.36, 0.56], [-0.08, 0.68]]}
                  - &glass {type: shape, points: [[-0.44, 0.3], [0.44, 0.3], [0.3, -0.58], [-0.3, -0.58]], stroke: "#b87a24",
                            stroke_width: 0.045, fill: {gradient: ["#fffbe6", "#ffd25e", "#f2861f"], shape: radial}}
                  - {<<: *glass, fill: none, points: [[0, 0.24], [0.19, 0.05], [0.14, -0.58], [-0.14, -0.58], [-0.19, 0.05]]}
                  - {<<: *brass, smooth: false, points: [[-0.34, -0.58], [0.34, -0.58], [0.2, -0.72], [0.3, -0.84], [-0.3, -0.84], [-0.2, -0.72]]}
      - {<<: *lantern, position: [-0.68, 0.84], scale: [-0.13, 0.13]}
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
