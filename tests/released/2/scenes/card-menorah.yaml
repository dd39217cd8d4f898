# A card: a golden menorah with flickering flames, before a Star of David made of stars.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Happy Hanukkah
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
  greeting_size: {if_set: message, then: {landscape: 0.32, square: 0.25, portrait: 0.31}, else: 0.43}
  greeting_color: {gradient: ["#fff6d8", "#f7c65c"]}
  line_spacing: 1
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#dfe8ff"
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
  # With a photo, the menorah stands at its corner.
  menorah_position: {if_set: photo, then: [0.42, -0.46], else: [0, -0.06]}
  menorah_scale: {if_set: photo, then: 0.52, else: 0.96}
  menorah_shadow: {if_set: photo, then: {color: "#0a1340", radius: 0.05, strength: 3, offset: [0, 0]}, else: {color: "#050a2ec0", radius: 0.025}}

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

background: {gradient: ["#23449c", "#101f5c", "#070c2b"], shape: radial, center: "${figure_position}"}

layers:
  - type: copies
    position: ${figure_position}
    scale: ${figure_scale}
    opacity: 0.4
    radius: 0.9
    smallest: 0.03
    system:
      maps:
        - {scale: 1/3, translation: [0, 0.588]}
        - {scale: 1/3, translation: [0, -0.588]}
        - {scale: 1/3, translation: [0.509, 0.294]}
        - {scale: 1/3, translation: [0.509, -0.294]}
        - {scale: 1/3, translation: [-0.509, 0.294]}
        - {scale: 1/3, translation: [-0.509, -0.294]}
    layers:
      - type: group
        layers:
          - &triangle {type: shape, points: [[0, 0.98], [0.849, -0.49], [-0.849, -0.49]], fill: "#6f9cff28", stroke: "#9cc0ff", stroke_width: 0.012}
          - {<<: *triangle, rotation: 180}
  - {type: sparkles, count: 110, radius: 0.035, colors: ["#cfe0ff", "#ffe9b0"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.1, 0.16], size: 1.34, rotation: 3,
         radius: 0.03, stroke: "#f7e3b0", stroke_width: 0.025, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
      - type: group
        position: ${menorah_position}
        scale: ${menorah_scale}
        recolor: lightness
        layers:
          # As one copy, its lines scale with the rest.
          - type: copies
            shadow: ${menorah_shadow}
            layers:
              - type: group
                layers:
                  - &arms
                    type: group
                    position: [0, 0.2]
                    rotation: 90
                    layers:
                      - &arm {type: shape, shape: circle, radius: 0.68, trim: 0.5, stroke: "#a8701f", stroke_width: 0.052}
                      - &gold {<<: *arm, stroke: "#e8b64a", stroke_width: 0.034, position: [0.003, 0.003]}
                      - &gleam {<<: *arm, stroke: "#fff0b8", stroke_width: 0.01, position: [0.007, 0.006]}
                  - {<<: *arms, scale: 0.75}
                  - {<<: *arms, scale: 0.5}
                  - {<<: *arms, scale: 0.25}
                  - &stem {type: shape, size: [0.06, 1], position: [0, -0.18],
                           fill: &metal {gradient: ["#b07a24", {color: "#fff0b8", at: 0.35}, {color: "#e8b64a", at: 0.6}, "#94601a"], angle: 0}}
                  - {type: shape, smooth: true, fill: *metal,
                     points: [[-0.03, -0.56], [-0.03, -0.56], [-0.05, -0.68], [-0.27, -0.72], [-0.27, -0.72], [0.27, -0.72], [0.27, -0.72],
                              [0.05, -0.68], [0.03, -0.56], [0.03, -0.56]]}
                  - {<<: *stem, size: [0.64, 0.04], radius: 0.02, position: [0, -0.735]}
                  - {<<: *stem, size: [0.12, 0.04], radius: 0.02, position: [0, -0.56]}
                  - &candle
                    type: group
                    position: [0, 0.32]
                    layers:
                      - {type: shape, size: [0.046, 0.24], radius: 0.008, position: [0, 0.15], fill: {gradient: ["#fffaeb", "#dbe8ff", "#8fb4f5"]}}
                      - {type: shape, smooth: true, fill: *metal, points: [[-0.055, 0.05], [-0.055, 0.05], [-0.04, -0.025], [0.04, -0.025], [0.055, 0.05], [0.055, 0.05]]}
                      - {<<: *stem, size: [0.125, 0.018], radius: 0.009, position: [0, 0.052]}
                  - &four
                    type: group
                    layers:
                      - {<<: *candle, position: [0.17, 0.2]}
                      - {<<: *candle, position: [0.34, 0.2]}
                      - {<<: *candle, position: [0.51, 0.2]}
                      - {<<: *candle, position: [0.68, 0.2]}
                  - {<<: *four, position: [-0.85, 0]}
          - &flame
            type: copies
            position: [0, 0.595]
            scale: [1, {wave: {center: 1, amplitude: 0.08, period: 0.75s}}]
            rotation: {wave: {amplitude: 4, period: 2s}}
            center: [0, 0.06]
            radius: 0.16
            recolor: none
            layers:
              - type: group
                layers:
                  - {type: shape, shape: circle, radius: 1, fill: {gradient: ["#ffc247b0", {color: "#ffa53a38", at: 0.35}, {color: "#ff8a1f00", at: 0.7}], shape: radial}}
                  - &fire {type: shape, smooth: true, points: [[0, 0.56], [0, 0.56], [0.27, -0.1], [0.13, -0.38], [-0.13, -0.38], [-0.27, -0.1]],
                           fill: {gradient: ["#ff9a2e", "#ffd45c"]}}
                  - {<<: *fire, scale: 0.6, position: [0, -0.12], fill: "#fffdf0"}
          - {<<: *flame, position: [-0.68, 0.475], rotation: {wave: {amplitude: 7, period: 1.5s, phase: 0}}}
          - {<<: *flame, position: [-0.51, 0.475], rotation: {wave: {amplitude: 7, period: 2s, phase: 70}}, scale: &flicker [1, {wave: {center: 1, amplitude: 0.1, period: 1.2s}}]}
          - {<<: *flame, position: [-0.34, 0.475], rotation: {wave: {amplitude: 7, period: 1.2s, phase: 200}}}
          - {<<: *flame, position: [-0.17, 0.475], rotation: {wave: {amplitude: 7, period: 3s, phase: 130}}, scale: *flicker}
          - {<<: *flame, position: [0.17, 0.475], rotation: {wave: {amplitude: 7, period: 2s, phase: 300}}, scale: *flicker}
          - {<<: *flame, position: [0.34, 0.475], rotation: {wave: {amplitude: 7, period: 1.5s, phase: 40}}}
          - {<<: *flame, position: [0.51, 0.475], rotation: {wave: {amplitude: 7, period: 3s, phase: 250}}}
          - {<<: *flame, position: [0.68, 0.475], rotation: {wave: {amplitude: 7, period: 1.2s, phase: 160}}, scale: *flicker}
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
