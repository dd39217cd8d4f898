# A card: a bouquet in which each stem carries a smaller bouquet.
extends: card
duration: 8s

vars:
  greeting: Thank you
  greeting_color: {gradient: ["#a31f4d", "#751a3d"]}
  text_color: "#663844"
  # With a photo, the bouquet leans on its corner.
  bouquet_position: {if_set: photo, then: [0.44, -0.38], else: [0, 0]}
  bouquet_scale: {if_set: photo, then: 0.5, else: 0.95}
  bouquet_rotation: {if_set: photo, then: -8, else: 0}

background: {gradient: ["#fffaf0", "#fdeee2", "#f9dcd2"], shape: radial, center: "${figure_position}"}

layers:
  - {type: snowfall, system: pentagon, count: 20, size: 0.15, distance: [0.22, 0.7], speed: 0.18, wind: 0.08,
     colors: ["#f58fb0", "#f7b3c6", "#f5c06a"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.1, 0.14], size: 1.36, rotation: 3,
         radius: 0.03, stroke: white, stroke_width: 0.025, shadow: {color: "#75303d60", radius: 0.06}, recolor: none}
      - type: group
        position: ${bouquet_position}
        scale: ${bouquet_scale}
        rotation: ${bouquet_rotation}
        layers:
          - type: group
            recolor: lightness
            shadow: {color: "#75303d30", radius: 0.04}
            layers:
              - &frond {type: ifs, system: fern, anchor: [0, 0], position: [0, -0.45], size: 1.3, rotation: -16,
                        palette: ["#3f8560", "#86b57a"], exposure: 1.5}
              - {<<: *frond, size: 1.28, rotation: 32}
              - {<<: *frond, size: 1.17, rotation: 29, scale: [-1, 1], palette: ["#2f7058", "#6fa88a"]}
              - {<<: *frond, size: 1.3, rotation: -33, scale: [-1, 1], palette: ["#2f7058", "#6fa88a"]}
              - {<<: *frond, position: [0, -0.36], rotation: -50, size: 0.86}
              - {<<: *frond, position: [0, -0.36], rotation: 52, size: 0.82, scale: [-1, 1]}
          - type: group
            position: [0, -1.12]
            scale: 0.7
            layers:
              - &stems
                type: copies
                system:
                  maps:
                    - {scale: 0.6, rotation: 29, translation: [0, 1]}
                    - {scale: 0.62, rotation: -2, translation: [0, 1.14]}
                    - {scale: 0.58, rotation: -31, translation: [0, 1]}
                largest: 0.7
                smallest: 0.1
                layers:
                  - type: group
                    recolor: lightness
                    layers:
                      - {type: shape, shape: line, from: [0, 0], to: [0, 1], stroke: "#4a8058", stroke_width: 0.03}
                      - &leaf {type: shape, smooth: true, points: [[0, 0], [0, 0], [0.14, 0.2], [0, 0.5], [0, 0.5], [-0.14, 0.2]],
                               position: [0, 0.6], rotation: 40, fill: {gradient: ["#8fbf7f", "#2f7050"]}}
                      - {<<: *leaf, position: [0, 0.45], rotation: -42}
              - <<: *stems
                center: [0, 1]
                radius: 0.43
                front: large
                in_place: true
                growth: {1.6s: 1, 2.8s: {value: 0.15, ease: smooth}, 6.8s: 1}
                layers:
                  # A rose is one petal, turned by the golden angle again and again.
                  - &rose
                    type: copies
                    system: {maps: [{scale: 0.945, rotation: 137.5}]}
                    smallest: 0.08
                    layers:
                      - &petal {type: shape, smooth: true, points: [[0, -0.2], [0.62, 0.35], [0.5, 0.92], [0, 1], [-0.5, 0.92], [-0.62, 0.35]],
                                fill: {gradient: ["#ffd1d6", {color: "#e8577f", at: 0.4}, "#a31f4d"]}}
                  - {<<: *rose, layers: [{<<: *petal, fill: {gradient: ["#ffe3c4", {color: "#ff9466", at: 0.4}, "#d14a33"]}}]}
                  - {<<: *rose, layers: [{<<: *petal, fill: {gradient: ["#f7799f", {color: "#b81f57", at: 0.4}, "#6b0f38"]}}]}
                  - type: group
                    recolor: none
                    layers:
                      - type: copies
                        symmetry: 13
                        system: {maps: [{scale: 0.8, rotation: 14}]}
                        smallest: 0.7
                        layers: [{type: shape, shape: circle, size: [0.3, 0.84], position: [0, 0.56],
                                  fill: {gradient: ["#ffe27a", "#f29b1d"]}, stroke: "#e08a14"}]
                      - {type: shape, shape: circle, radius: 0.26, fill: {gradient: ["#a8621f", "#5c3014"], shape: radial}}
                  - type: group
                    layers:
                      - {type: copies, symmetry: 6, layers: [{type: shape, shape: circle, size: [0.62, 0.8], position: [0, 0.48],
                                                              fill: {gradient: ["#c4b0f2", "#7a5cc9"]}}]}
                      - {type: shape, shape: circle, radius: 0.18, fill: "#ffe9a0"}
          # The paper and its ribbon. As one copy, their lines scale with the rest.
          - type: copies
            layers:
              - type: group
                layers:
                  - &paper {type: shape, points: [[0, -0.52], [-0.13, -0.89], [0.14, -0.87]], fill: "#c99a66", recolor: lightness}
                  - {<<: *paper, smooth: true, fill: {gradient: ["#e6c396", "#c99a66"]},
                     points: [[-0.44, -0.18], [-0.44, -0.18], [-0.1, -0.25], [0.16, -0.42], [0.16, -0.42], [0.05, -0.66],
                              [0.05, -0.66], [-0.05, -0.66], [-0.05, -0.66]]}
                  - {<<: *paper, smooth: true, fill: {gradient: ["#f2d7b0", "#d9ad7a"]},
                     points: [[0.44, -0.16], [0.44, -0.16], [0.1, -0.25], [-0.19, -0.46], [-0.19, -0.46], [-0.05, -0.66],
                              [-0.05, -0.66], [0.05, -0.66], [0.05, -0.66]]}
                  - &bow {type: shape, shape: line, smooth: true, position: [0, -0.65], stroke: "#b81f57", stroke_width: 0.022,
                          points: [[0, 0], [0.12, 0.12], [0.25, 0.08], [0.2, -0.04], [0, 0], [0.1, -0.06], [0.12, -0.17], [0.22, -0.21]]}
                  - {<<: *bow, scale: [-1, 1]}
                  - {type: shape, size: [0.12, 0.05], radius: 0.02, position: [0, -0.65], fill: "#9c1748"}
