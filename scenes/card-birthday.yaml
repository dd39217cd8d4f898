# A card: balloons that carry balloons, over a cake of cakes.
extends: card
duration: 8s

vars:
  greeting: Happy Birthday
  age: ""         # shown in place of the large cake
  greeting_color: {gradient: ["#fffbe8", "#ffd27a"]}
  text_color: "#e6ebff"
  text_shadow: {color: "#0b0d2ec0", radius: 0.06}
  # An age or a photo takes the middle, and the cakes move aside.
  age_position: {if_set: photo, then: [0.5, -0.84], else: [0, -0.84]}
  age_scale: {if_set: photo, then: 0.6, else: 1}
  cake_position: {if_set: photo, then: [-0.5, -0.84], else: {if_set: age, then: [-0.65, -0.84], else: [0, -0.84]}}
  cake_scale: {if_set: photo, then: 0.15, else: {if_set: age, then: 0.085, else: 0.33}}
  balloon_position: {if_set: photo, then: [0, -0.66], else: [0, -1.07]}
  balloon_scale: {if_set: photo, then: 0.525, else: 0.665}

form:
  age: {label: Age, kind: text}

background: {gradient: ["#34509e", "#1f2a6b", "#131542"], shape: radial, center: "${figure_position}"}

layers:
  # Confetti.
  - {type: snowfall, system: star, count: 30, size: 0.13, distance: [0.2, 0.7], speed: 0.22, wind: 0, spin: 60,
     colors: ["#ffd25e", "#ff7aa2", "#6fe6dc", "#c4a3ff"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: shape, shape: circle, size: 1.8, scale: [1, 0.07], position: [0, -0.83],
         fill: {gradient: ["#b8c8ff70", "#b8c8ff00"], shape: radial}}
      # Three smaller balloons are tied to the knot of each.
      - type: group
        position: ${balloon_position}
        scale: ${balloon_scale}
        layers:
          - &strings
            type: copies
            system:
              maps:
                - {scale: 0.62, rotation: 33, translation: [0, 1]}
                - {scale: 0.63, rotation: -2, translation: [0, 1.14]}
                - {scale: 0.6, rotation: -35, translation: [0, 1]}
            largest: 0.7
            smallest: 0.1
            growth: {1.6s: 1, 2.8s: {value: 0.28, ease: smooth}, 6.6s: 1}
            layers: [{type: shape, shape: line, from: [0, 0], to: [0, 1], stroke: "#dfe6ff90", stroke_width: 0.012}]
          - <<: *strings
            center: [0, 1]
            radius: 0.8
            upright: 0.75
            front: large
            layers:
              - type: group
                layers:
                  - &skin
                    type: shape
                    smooth: true
                    points: [[0.06, 0], [0.06, 0], [0.015, 0.06], [0.015, 0.06], [0.2, 0.14], [0.42, 0.48], [0.38, 0.85], [0, 1.02],
                             [-0.38, 0.85], [-0.42, 0.48], [-0.2, 0.14], [-0.015, 0.06], [-0.015, 0.06], [-0.06, 0], [-0.06, 0]]
                    fill: &lit {gradient: ["#ffa3b8", "#f2386b", "#b81550"], shape: radial, center: [-0.14, 0.22]}
                  - &shine {type: shape, shape: circle, size: [0.09, 0.2], position: [-0.2, 0.74], rotation: -32,
                            fill: "#ffffffb0", recolor: none}
              - {type: group, layers: [{<<: *skin, fill: {<<: *lit, gradient: ["#fff0a8", "#ffbe2e", "#d97a0a"]}, recolor: none}, *shine]}
              - {type: group, layers: [{<<: *skin, fill: {<<: *lit, gradient: ["#a8f5e8", "#1fc4b8", "#0a8590"]}}, *shine]}
              - {type: group, layers: [{<<: *skin, fill: {<<: *lit, gradient: ["#ffc9a3", "#ff7a45", "#d1421f"]}}, *shine]}
              - {type: group, layers: [{<<: *skin, fill: {<<: *lit, gradient: ["#dcc4ff", "#a06bf5", "#6a38c9"]}}, *shine]}
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [0, -0.29], size: [1.36, 1], rotation: -2,
         radius: 0.03, stroke: "#fff6ea", stroke_width: 0.025, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
      # A cake has a smaller one to each side, and more on its ledges.
      - &cakes
        type: copies
        position: ${cake_position}
        scale: ${cake_scale}
        center: [0, 1]
        radius: 1.1
        smallest: 0.03
        system:
          maps:
            - {scale: 0.39, translation: [-1.45, 0]}
            - {scale: 0.39, translation: [1.45, 0]}
            - {scale: 0.17, translation: [-0.72, 0.67]}
            - {scale: 0.17, translation: [0.72, 0.67]}
            - {scale: 0.17, translation: [-0.32, 1.17]}
            - {scale: 0.17, translation: [0.32, 1.17]}
        layers:
          - type: group
            layers:
              - &tier
                type: group
                position: [0, -0.86]
                layers:
                  - {type: shape, size: [1.64, 0.54], radius: 0.06, position: [0, 0.27],
                     fill: {gradient: ["#f2789f", "#ffb3c7", "#e85c8a"], angle: 0}}
                  - {type: shape, size: [1.64, 0.05], position: [0, 0.12], fill: "#ffe08a", recolor: none}
                  - type: shape
                    smooth: true
                    fill: "#fff6ea"
                    recolor: none
                    points: [[-0.85, 0.57], [-0.85, 0.3], [-0.68, 0.27], [-0.64, 0.46], [-0.52, 0.44], [-0.5, 0.2], [-0.34, 0.2],
                             [-0.32, 0.45], [-0.2, 0.45], [-0.17, 0.3], [-0.02, 0.3], [0.01, 0.46], [0.14, 0.45], [0.16, 0.22],
                             [0.33, 0.22], [0.35, 0.45], [0.49, 0.46], [0.52, 0.32], [0.66, 0.4], [0.7, 0.25], [0.85, 0.25],
                             [0.85, 0.57], [0.7, 0.57], [-0.7, 0.57]]
              - {<<: *tier, position: [0, -0.3], scale: [-0.6, 0.8]}
              - {type: shape, size: [1.9, 0.06], radius: 0.03, position: [0, -0.88], fill: "#ffd36b", recolor: none}
              - {type: shape, size: [0.1, 0.42], radius: 0.02, position: [0, 0.36], fill: "#7fe6dc"}
              - {type: shape, shape: circle, size: 0.56, position: [0, 0.72], recolor: none,
                 fill: {gradient: ["#ffe9a0d0", "#ffb03a00"], shape: radial}}
              - {type: shape, smooth: true, points: [[0, 0.95], [0, 0.95], [0.12, 0.68], [0.05, 0.58], [-0.05, 0.58], [-0.12, 0.68]],
                 fill: {gradient: ["#ffb01f", "#fff3b8"]}, recolor: none}
      - {<<: *cakes, if: "${age}", unless: "${photo}", position: [0.65, -0.84]}
      # The age is made of copies of itself, and stands on a cake of one tier.
      - type: group
        if: ${age}
        position: ${age_position}
        scale: ${age_scale}
        layers:
          - type: ifs
            system: {text: "${age}", font: Lato Black}
            position: [0, 0.47]
            size: 0.95
            height: 0.5
            palette: ["#ffc247", "#ffe08a", "#fff6d8"]
            exposure: 2
            glow: {color: "#c91f5c", radius: 0.018, strength: 24}
          - {<<: *tier, position: [0, 0.02], scale: [0.5, 0.38]}
          - {type: shape, size: [0.92, 0.022], radius: 0.011, position: [0, 0.013], fill: "#ffd36b", recolor: none}
