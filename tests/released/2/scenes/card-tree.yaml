# A card: a Christmas tree whose boughs are firs, with twinkling lights.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Merry Christmas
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
  greeting_color: {gradient: ["#fff6d8", "#f7c65c"]}
  line_spacing: 0.94
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#f5eeda"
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
  tree_position: {if_set: photo, then: [0.45, -0.25], else: [0, 0]}
  tree_scale: {if_set: photo, then: 0.66, else: 1}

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

background: {gradient: ["#17485a", "#0a1d30", "#050b18"], shape: radial, center: "${figure_position}"}

layers:
  - {type: snowfall, count: 130, distance: [0.45, 1], size: 0.24, opacity: 0.7, avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.1, 0.1], size: 1.32, rotation: 3,
         radius: 0.03, stroke: "#f7e3b0", stroke_width: 0.025, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
      - type: group
        position: ${tree_position}
        scale: ${tree_scale}
        layers:
          # With a shadow of its own, all that is still is kept from frame to frame as one picture.
          - type: group
            shadow: {color: "#02081260", radius: 0.03}
            layers:
              - {type: shape, shape: circle, size: 2.2, scale: [1, 0.11], position: [0, -0.78],
                 fill: {gradient: ["#f5eed8b0", {color: "#bfe0f050", at: 0.35}, {color: "#bfe0f000", at: 0.7}], shape: radial}}
              # Three firs, each lighter and narrower than the one behind it.
              - type: group
                recolor: none
                layers:
                  - {type: shape, size: [0.09, 0.3], position: [0, -0.63], fill: "#4a2c17"}
                  - &fir {type: ifs, system: christmas-tree, tone: flat, anchor: [0, 1], position: [0, 0.68], size: 1.46, scale: [1.3, 1],
                          palette: ["#06331f", "#0d5c38"], shadow: {color: "#02140cd0", radius: 0.015, offset: [0, -0.012]}}
                  - {<<: *fir, size: 1.35, scale: [1.22, 1], palette: ["#0a4a2c", "#1a8a4d"]}
                  - {<<: *fir, size: 1.33, scale: [0.85, 1], palette: ["#0c5230", "#1a854a", "#4db368"]}
              # Each string of beads, with its baubles, is a smaller copy of the one below.
              - type: copies
                position: [0, 0.7]
                center: [0, -1.02]
                radius: 0.56
                smallest: 0.25
                system: {maps: [{scale: 0.76}]}
                shadow: {color: "#02140cc0", radius: 0.012, offset: [0, -0.008]}
                layers:
                  - type: group
                    layers:
                      - type: copies
                        position: [-0.46, 1.84]
                        center: [-0.3, -2.06]
                        radius: 0.027
                        smallest: 0.865
                        recolor: lightness
                        system: {maps: [{scale: 0.9953, rotation: 1.42}]}
                        layers:
                          - &gold {type: shape, shape: circle, radius: 1,
                                   fill: {gradient: ["#fffbe0", {color: "#f5c451", at: 0.3}, "#8a5614"], shape: radial, center: [0.3, 0.3]}}
                      - &red {type: shape, shape: circle, radius: 0.085, position: [0.5, -0.24],
                              fill: {gradient: ["#ffd0c4", {color: "#ed2b3c", at: 0.25}, "#9c0f24"], shape: radial, center: [0.03, 0.03]}}
                      - {<<: *red, position: [-0.3, 0.06]}
                      - {<<: *gold, position: [0.04, -0.33], scale: 0.075, recolor: lightness}
                      - {<<: *red, position: [-0.62, -0.35], scale: 0.9}
              - &gift
                type: group
                position: [-0.4, -0.7]
                shadow: {color: "#02101cb0", radius: 0.02}
                layers:
                  - &box {type: shape, size: [0.24, 0.19], fill: {gradient: ["#a3142a", "#d92b3c"]}}
                  - &lid {type: shape, size: [0.27, 0.05], radius: 0.006, position: [0, 0.085], fill: "#ed4450"}
                  - &bow
                    type: group
                    recolor: lightness
                    layers:
                      - {type: shape, size: [0.036, 0.205], position: [0, 0.008], fill: &satin {gradient: ["#ffe9a3", "#d9a035"]}}
                      - &loop {type: shape, smooth: true, position: [0, 0.11], fill: *satin, points: [[0, 0], [0, 0], [0.05, 0.09], [0.12, 0.03]]}
                      - {<<: *loop, scale: [-1, 1]}
              - {<<: *gift, position: [0.42, -0.715], scale: [1.1, 0.8], layers: [{<<: *box, fill: {gradient: ["#c9bda3", "#f5ecd6"]}}, {<<: *lid, fill: "#fffaeb"}, *bow]}
              - {<<: *gift, position: [0.23, -0.76], scale: 0.62}
              - {type: ifs, system: star, size: 0.25, position: [0, 0.72], tone: flat, palette: ["#ffd25e", "#fffbe6"],
                 glow: {radius: 0.05, strength: 1.2}, recolor: lightness}
          - {type: sparkles, system: christmas-tree, size: 1.34, scale: [1.2, 1], position: [0, -0.08], count: 60, radius: 0.07,
             colors: ["#ffd36b", "#ffe9b0", "#ffb347"], recolor: none}
          - {type: sparkles, count: 1, size: 0, position: [0, 0.71], radius: 0.36, colors: ["#ffcf5e"], twinkle: 0.5, recolor: none}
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
