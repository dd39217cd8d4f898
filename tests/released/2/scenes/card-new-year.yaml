# A card: fireworks made of fireworks, over a city.
version: 1
size: 1280x720
fps: 25
duration: 6s
loop: true

vars:
  greeting: Happy New Year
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
  greeting_size: {if_set: message, then: {landscape: 0.32, square: 0.25, portrait: 0.34}, else: 0.43}
  greeting_color: {gradient: ["#fff6d8", "#f7c65c"]}
  line_spacing: 1
  names_font: EB Garamond 12 Italic
  names_size:
    if_set: message
    then: {landscape: 0.13, square: 0.1, portrait: 0.15}
    else: {landscape: 0.15, square: 0.115, portrait: 0.17}
  message_font: EB Garamond 12
  message_size: {landscape: 0.118, square: 0.092, portrait: 0.128}
  text_color: "#ece4ff"
  text_shadow: false
  text_recolor: all
  # Everything stays over the roofs.
  figure_position:
    if_set: message
    then: {landscape: [-0.92, 0.14], square: [0, 0.58], portrait: [0, 0.95]}
    else: {landscape: [-0.88, 0.14], square: [0, 0.44], portrait: [0, 0.8]}
  figure_scale:
    if_set: message
    then: {landscape: 0.88, square: 0.45, portrait: 0.9}
    else: {landscape: 0.94, square: 0.6, portrait: 1.05}
  words_position:
    if_set: message
    then: {landscape: [0.77, 0.15], square: [0, -0.3], portrait: [0, -0.58]}
    else: {landscape: [0.83, 0.14], square: [0, -0.42], portrait: [0, -0.72]}
  words_width: {if_set: message, then: {landscape: 1.72, square: 1.76}, else: {landscape: 1.6, square: 1.76}}
  words_height:
    if_set: message
    then: {landscape: 1.5, square: 0.94, portrait: 1.45}
    else: {landscape: 1.4, square: 0.62, portrait: 1.1}
  # With a photo, the great firework bursts behind its corner.
  firework_position: {if_set: photo, then: [0.25, 0.24], else: [0, 0.04]}
  firework_scale: {if_set: photo, then: 0.58, else: 0.76}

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

background: {gradient: ["#05061a", "#130f3a", {color: "#2c1655", at: 0.78}, "#8a3a6b"]}

layers:
  # A tower has a smaller one on each side.
  - &city
    type: copies
    pin: [0, -1]
    position: {landscape: [0.5, 0], square: [0.3, 0]}
    scale: {landscape: [1, 0.92], square: [0.66, 0.52], portrait: 0.9}
    center: [0, 0.2]
    radius: 0.22
    smallest: 0.42
    front: large
    system:
      maps:
        - {scale: 0.84, translation: [0.72, 0]}
        - {scale: [-0.8, 0.8], translation: [-0.93, 0]}
    layers:
      - &tower {type: shape, fill: "#341a58",
                points: [[-0.6, -1], [-0.6, 0.1], [-0.3, 0.1], [-0.3, 0.6], [-0.05, 0.6], [0, 1], [0.05, 0.6], [0.3, 0.6], [0.3, 0.3], [0.7, 0.3], [0.7, -1]]}
  - &near
    <<: *city
    recolor: none
    position: {landscape: [-0.8, 0], square: [-0.45, 0]}
    layers:
      - type: group
        layers:
          - {<<: *tower, scale: [0.7, 1], fill: "#0b0722"}
          - &windows {type: ifs, size: 1, scale: [0.3, 1.2], position: [0, -0.25], tone: flat, color: "#ffcf70",
                      system: {maps: [{scale: 0.36}, {scale: 0.36, translation: [1, 0]},
                                      {scale: 0.36, translation: [0, 1]}, {scale: 0.36, translation: [1, 1]}]}}
      - type: group
        layers:
          - {type: shape, size: [0.9, 1.4], position: [0, -0.3], fill: "#140c33"}
          - {<<: *windows, scale: [0.6, 1], color: "#e09a5c"}
  - {<<: *near, position: {landscape: [1.45, 0], square: [0.9, 0]}}
  - {type: sparkles, count: 120, radius: 0.025, colors: ["#dcd6ff"], avoid_text: 1}
  # A firework is a ring of trails, around smaller, turned copies of itself. These burst in turn.
  # Each fades by its one trail, which costs less than fading all of it.
  - type: group
    avoid_text: 1
    layers:
      - type: group
        pin: {landscape: [-0.12, 0.6], square: [0.62, 0.62], portrait: [0.56, 0.8]}
        scale: {0.2s: 0.02, 2.8s: 0.36, ease: out-quart}
        layers:
          - &trails
            type: copies
            symmetry: 18
            center: [0, 0.66]
            radius: 0.33
            smallest: 0.3
            system: {maps: [{scale: 0.76, rotation: 7.6}]}
            layers:
              - &trail {type: shape, smooth: true, points: [[0, -1], [0, -1], [0.09, 0.85], [0, 1], [-0.09, 0.85]],
                        fill: {gradient: ["#e6fbff", {color: "#4dc9ff", at: 0.25}, "#3d5cff20"]},
                        opacity: {0.2s: 0, 0.35s: 1, 1.6s: 1, 2.8s: 0}}
      - type: group
        pin: {landscape: [-0.79, -0.32], square: [-0.64, 0.32], portrait: [-0.58, 0.18]}
        scale: {1.7s: 0.02, 4.3s: 0.33, ease: out-quart}
        layers:
          - <<: *trails
            layers:
              - {<<: *trail, opacity: {1.7s: 0, 1.85s: 1, 3.1s: 1, 4.3s: 0},
                 fill: {gradient: ["#f5fff0", {color: "#66f0b0", at: 0.25}, "#1fa8a020"]}}
      - type: group
        pin: {landscape: [-0.79, 0.62], square: [-0.62, 0.62], portrait: [-0.56, 0.8]}
        scale: {3.3s: 0.02, 5.9s: 0.35, ease: out-quart}
        layers:
          - <<: *trails
            layers:
              - {<<: *trail, opacity: {3.3s: 0, 3.45s: 1, 4.7s: 1, 5.9s: 0},
                 fill: {gradient: ["#faf0ff", {color: "#c78cff", at: 0.25}, "#7a3dff20"]}}
      # This one is open as the loop starts, so that the first frame is festive too.
      - type: group
        pin: {landscape: [-0.13, -0.36], square: [0.66, 0.28], portrait: [0.6, 0.18]}
        scale: {0s: 0.3, 1.4s: 0.32, 4.7s: 0.02, 6s: {value: 0.3, ease: out-quart}}
        layers:
          - <<: *trails
            layers:
              - {<<: *trail, opacity: {0.4s: 1, 1.4s: 0, 4.7s: 0, 4.85s: 1},
                 fill: {gradient: ["#fff0f5", {color: "#ff6b9c", at: 0.25}, "#e02d7a20"]}}
  - {type: snowfall, system: star, count: 40, size: 0.12, distance: [0.25, 1], speed: 0.28, colors: ["#ffd25e", "#fff0b8"],
     avoid_text: 1, recolor: lightness}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - type: group
        position: ${firework_position}
        scale: ${firework_scale}
        recolor: lightness
        layers:
          # The great one never goes out. Its longest trails end in fireworks, which burst again and again.
          - type: group
            glow: {color: "#ff9a3d", radius: 0.12, strength: 0.6}
            layers:
              - {<<: *trails, symmetry: 21, scale: 0.8, smallest: 0.06,
                 layers: [{<<: *trail, opacity: 1, fill: {gradient: ["#fffbe6", {color: "#ffcf5c", at: 0.25}, "#f5802420"]}}]}
          - &crackle
            type: copies
            symmetry: 7
            center: [0, 0.88]
            radius: {0.9s: 0.18, 1s: 0.01, 3s: {value: 0.18, ease: out-quart}, 3.9s: 0.18, 4s: 0.01, 6s: {value: 0.18, ease: out-quart}}
            layers:
              - &small
                <<: *trails
                symmetry: 12
                smallest: 0.5
                opacity: {0.1s: 1, 0.9s: 0, 1s: 0, 1.1s: 1, 3.1s: 1, 3.9s: 0, 4s: 0, 4.1s: 1}
                layers: [{<<: *trail, opacity: 1, scale: [1.7, 1], fill: {gradient: ["#fffbe6", "#ffc24d", "#f5802440"]}}]
          - <<: *crackle
            rotation: 360/21
            center: [0, 0.9]
            radius: {1.9s: 0.12, 2s: 0.01, 3s: {value: 0.12, ease: out-quart}, 4.9s: 0.12, 5s: 0.01, 6s: {value: 0.12, ease: out-quart}}
            layers: [{<<: *small, opacity: {1.1s: 1, 1.9s: 0, 2s: 0, 2.1s: 1, 4.1s: 1, 4.9s: 0, 5s: 0, 5.1s: 1}}]
          - {type: sparkles, size: 1.3, count: 36, radius: 0.09, twinkle: 1, period: 1s, colors: ["#fff0b8"]}
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.17, -0.2], size: 1.26, rotation: 3,
         radius: 0.03, stroke: "#f7e3b0", stroke_width: 0.025, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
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
