# A card: two spirals of ferns and roses meet in a heart around two rings.
version: 1
size: 1280x720
fps: 25
duration: 8s
loop: true

vars:
  greeting: Happily ever after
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
  greeting_color: "#465c47"
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#55503f"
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
  # With a photo, the garlands open into a wreath, and the rings move to its foot.
  garland_position: {if_set: photo, then: [0, -0.6], else: [0, -0.59]}
  garland_rotation: {if_set: photo, then: -81, else: -71}
  garland_end: {if_set: photo, then: 0.42, else: 0.07}
  garland_turn: {if_set: photo, then: 10.6, else: 10.3}
  garland_step: {if_set: photo, then: 0.945, else: 0.925}
  garland_scale: {if_set: photo, then: 0.165, else: 0.183}
  rings_position: {if_set: photo, then: [0, -0.62], else: [0, -0.02]}
  rings_scale: {if_set: photo, then: 0.2, else: 0.33}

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

background: {gradient: ["#fffefa", "#faf3ea", "#f0e3d8"], shape: radial, center: "${figure_position}"}

layers:
  - {type: snowfall, system: heart, count: 18, size: 0.1, distance: [0.2, 0.6], speed: 0.16, wind: 0.04,
     colors: ["#eeb0b5", "#e3c48a", "#f5cfcf"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [0, 0.08], size: 1.24, fit: cover, radius: 0.62,
         stroke: "#d4b064", stroke_width: 0.012, recolor: none}
      - &half
        type: group
        layers:
          - &vine
            type: copies
            position: ${garland_position}
            rotation: ${garland_rotation}
            scale: ${garland_scale}
            radius: 2.4
            smallest: ${garland_end}
            system: {maps: [{scale: "${garland_step}", rotation: "${garland_turn}", translation: [0, 1]}]}
            layers:
              - type: group
                recolor: lightness
                layers:
                  - &frond {type: ifs, system: fern, anchor: [0, 0], size: 0.9, rotation: -18, exposure: 1.5,
                            palette: ["#6f9478", "#a8c29c"]}
                  - {<<: *frond, size: 0.75, rotation: 26, scale: [-1, 1]}
                  # Baby's breath: a twig that forks into three, with a gold bead on each tip.
                  - type: copies
                    rotation: -58
                    scale: 0.36
                    radius: 1.3
                    smallest: 0.15
                    system:
                      maps:
                        - {scale: 0.45, rotation: 42, translation: [0, 0.7]}
                        - {scale: 0.5, translation: [0, 1]}
                        - {scale: 0.45, rotation: -42, translation: [0, 0.8]}
                    layers:
                      - type: group
                        layers:
                          - {type: shape, size: [0.04, 0.8], position: [0, 0.4], fill: "#b89a52"}
                          - {type: shape, shape: circle, radius: 0.11, position: [0, 0.8], fill: "#d4ad55"}
                  - &leaf {type: shape, smooth: true, points: [[0, 0], [0, 0], [0.15, 0.17], [0, 0.46], [0, 0.46], [-0.15, 0.17]],
                           position: [0, 0.12], rotation: 48, fill: {gradient: ["#9cb893", "#4f755c"]}}
                  - {<<: *leaf, position: [0, 0.05], rotation: -40, fill: {gradient: ["#7fa388", "#3d614f"]}}
          - <<: *vine
            center: [0, 0.62]
            radius: 0.68
            front: large
            in_place: true
            growth: {1.6s: 1, 2.8s: {value: 0.05, ease: smooth}, 7s: 1}
            layers:
              # A rose is one petal, turned by the golden angle again and again.
              - &rose
                type: copies
                system: {maps: [{scale: 0.945, rotation: 137.5}]}
                smallest: 0.08
                layers:
                  - &petal {type: shape, smooth: true, points: [[0, -0.2], [0.62, 0.35], [0.5, 0.92], [0, 1], [-0.5, 0.92], [-0.62, 0.35]],
                            fill: {gradient: ["#ffdedb", {color: "#e8919e", at: 0.4}, "#b8526b"]}}
              - {<<: *rose, scale: 0.75, layers: [{<<: *petal, fill: {gradient: ["#fff7e8", {color: "#edc99e", at: 0.4}, "#c4905c"]}}]}
              - {<<: *rose, scale: 0.85, layers: [{<<: *petal, fill: {gradient: ["#f2b0b8", {color: "#c25c78", at: 0.4}, "#8f3352"]}}]}
      - {<<: *half, scale: [-1, 1]}
      # The left ring is drawn again in part, so that the two are linked. As one copy, their lines scale with the rest.
      - type: copies
        position: ${rings_position}
        scale: ${rings_scale}
        shadow: {color: "#5c3d1480", radius: 0.015, offset: [0, -0.006]}
        recolor: lightness
        layers:
          - type: group
            layers:
              - &ring
                type: group
                position: [-0.33, 0]
                layers:
                  - &band {type: shape, shape: circle, radius: 0.54, stroke: "#a67826", stroke_width: 0.125}
                  - &gold {<<: *band, stroke: "#dbb152", stroke_width: 0.09}
                  - &gleam {<<: *band, radius: 0.55, stroke: "#fcebb0", stroke_width: 0.03}
              - {<<: *ring, position: [0.33, 0]}
              - {<<: *ring, layers: [{<<: *band, trim: 0.22, rotation: 12}, {<<: *gold, trim: 0.25, rotation: 6}, {<<: *gleam, trim: 0.28}]}
      - {type: sparkles, position: "${rings_position}", scale: "${rings_scale}", size: [1.6, 1.1], count: 5, radius: 0.2,
         twinkle: 1, colors: ["#ffe9a8"], recolor: none}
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
