# A card: a fern turns into a Christmas tree, and the lights come on.
version: 1
size: 1280x720
fps: 25
duration: 9s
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
  text_color: "#ffeede"
  text_shadow: {color: "#14030ac0", radius: 0.06}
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
  tree_position: {if_set: photo, then: [0.5, -0.28], else: [0, 0]}
  tree_scale: {if_set: photo, then: 0.62, else: 0.95}
  tree_shadow: {if_set: photo, then: {color: "#16040e", radius: 0.03, strength: 3, offset: [0, 0]}, else: false}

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

background: {gradient: ["#4a0e22", "#2e0819", "#16040e"], shape: radial, center: "${figure_position}"}

layers:
  - {type: snowfall, count: 70, distance: [0.45, 1], size: 0.22, opacity: 0.6, avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.14, 0.1], size: 1.32, rotation: 3,
         radius: 0.03, stroke: "#f7e3b0", stroke_width: 0.025, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
      - type: group
        position: ${tree_position}
        scale: ${tree_scale}
        recolor: lightness
        layers:
          - {type: shape, shape: circle, size: 1.5, scale: [1, 0.1], position: [0, -0.83],
             fill: {gradient: ["#ffd9c470", "#ffd9c400"], shape: radial}}
          - type: ifs
            system: {0.8s: fern, 2.8s: christmas-tree, 7.2s: christmas-tree, 8.8s: fern, ease: smooth}
            size: 1.58
            position: [0, -0.05]
            palette: ["#8a5a2b", {color: "#0f8f52", at: 0.15}, "#2fbf66", "#a3e88a"]
            highlight: 0
            exposure: {2.8s: 1.3, 3.5s: 0.1, 7s: 0.1, 7.4s: 1.3}
            shadow: ${tree_shadow}
          # The lights come on a color at a time, and then the star.
          - &lights {type: sparkles, system: christmas-tree, size: 1.44, position: [0, -0.07], count: 30, radius: 0.105,
                     twinkle: 0.4, colors: ["#ffd36b"], start: 2.8s, end: 7.3s, fade: 0.3s, recolor: none}
          - {<<: *lights, count: 18, colors: ["#ff5c6c"], start: 3.15s}
          - {<<: *lights, count: 18, colors: ["#7fd0ff"], start: 3.5s}
          - type: group
            position: [0, 0.74]
            scale: {3.8s: 0, 4.5s: {value: 1, ease: spring}, 6.9s: 1, 7.3s: {value: 0, ease: smooth}}
            layers:
              - {type: sparkles, count: 1, size: 0, radius: 0.55, colors: ["#ffcf5e"], twinkle: 0}
              - {type: ifs, system: star, size: 0.26, tone: flat, palette: ["#ffd25e", "#fffbe6"]}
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
