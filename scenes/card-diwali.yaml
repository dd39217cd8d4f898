# A card: a rangoli with smaller rangolis around it, behind a row of diyas.
extends: card
duration: 8s

vars:
  greeting: Happy Diwali
  greeting_color: {gradient: ["#fff3cf", "#ffc24d"]}
  text_color: "#ffe3ee"
  text_shadow: {color: "#12041fc0", radius: 0.06}
  # With a photo, the rangoli widens to frame it.
  rangoli_scale: {if_set: photo, then: 0.6, else: 0.52}

background: {gradient: ["#5a1458", "#2e0b3f", "#150627"], shape: radial, center: "${figure_position}"}

layers:
  - {type: sparkles, count: 70, radius: 0.035, colors: ["#ffd27a", "#ff9ec4"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - type: group
        position: [0, 0.09]
        layers:
          # The small rangolis, each with smaller ones beside it.
          - type: copies
            symmetry: 8
            rotation: 22.5
            center: [0, 0.642]
            radius: 0.128
            smallest: 0.05
            growth: {1.6s: 1, 2.8s: {value: 0, ease: smooth}, 6.8s: 1}
            system:
              maps:
                - {scale: 0.42, rotation: 90, translation: [0.091, 0.616]}
                - {scale: 0.24, translation: [0, 0.644]}
                - {scale: 0.42, rotation: -90, translation: [-0.091, 0.616]}
            layers:
              - type: copies
                system: {maps: [{scale: 0.62, rotation: 11.25}]}
                smallest: 0.1
                layers: &rings
                  - &ring
                    type: copies
                    symmetry: 16
                    layers:
                      - type: group
                        layers:
                          - &petal
                            type: shape
                            smooth: true
                            points: [[0, 0.98], [0, 0.98], [0.05, 0.89], [0.19, 0.8], [0.13, 0.55], [0, 0.3], [-0.13, 0.55],
                                     [-0.19, 0.8], [-0.05, 0.89]]
                            fill: {gradient: ["#ff4d94", "#a30f5c"]}
                            stroke: "#ffd98a"
                            stroke_width: 0.014
                          - &inner {<<: *petal, scale: 0.45, position: [0, 0.43], fill: "#ffb020", stroke: none, recolor: none}
                          - &dot {type: shape, shape: circle, radius: 0.022, position: [0.183, 0.92], fill: "#fff3d6", recolor: none}
                  - {<<: *ring, layers: [{type: group, layers: [{<<: *petal, fill: {gradient: ["#ffc233", "#f2590d"]}}, {<<: *inner, fill: "#c4124f", recolor: all}, *dot]}]}
                  - {<<: *ring, layers: [{type: group, layers: [{<<: *petal, fill: {gradient: ["#19c9b8", "#075e7a"]}}, {<<: *inner, fill: "#fff3d6"}, *dot]}]}
          # Each ring of petals holds a smaller one. Each turns by one petal more than the ring around it, and back.
          - type: copies
            scale: ${rangoli_scale}
            system: {maps: [{scale: 0.74, rotation: {1.6s: 11.25, 3.6s: -11.25, 6.8s: 11.25, ease: smooth}}]}
            smallest: 0.03
            layers: *rings
          - {type: image, name: photo, if: "${photo}", file: "${photo}", size: 0.96, fit: cover, radius: 0.48,
             stroke: "#ffd98a", stroke_width: 0.014, recolor: none}
      - &diya
        type: group
        position: [0, -0.73]
        scale: 0.21
        recolor: none
        layers:
          - {type: shape, shape: circle, size: 2.4, position: [0, 0.55],
             fill: {gradient: ["#ffc04db0", {color: "#ff8a1f38", at: 0.45}, "#ff8a1f00"], shape: radial}}
          - {type: shape, smooth: true, points: [[-1, 0.1], [-1, 0.1], [-0.8, -0.45], [0, -0.68], [0.8, -0.45], [1, 0.1], [1, 0.1]],
             fill: {gradient: ["#e8731f", "#7a2410"]}}
          - &bead {type: shape, shape: circle, size: 0.15, position: [0, -0.35], fill: "#ffd98a"}
          - {<<: *bead, size: 0.12, position: [-0.32, -0.32]}
          - {<<: *bead, size: 0.12, position: [0.32, -0.32]}
          - {<<: *bead, size: 0.09, position: [-0.6, -0.24]}
          - {<<: *bead, size: 0.09, position: [0.6, -0.24]}
          - {type: shape, shape: circle, size: [2.04, 0.4], position: [0, 0.1], fill: "#ffd98a"}
          - {type: shape, shape: circle, size: [1.9, 0.3], position: [0, 0.1], fill: {gradient: ["#ffc94d", "#8a3510"], shape: radial}}
          - &flame
            type: shape
            smooth: true
            points: [[0, 1.25], [0, 1.25], [0.1, 0.85], [0.36, 0.35], [0.18, 0], [-0.18, 0], [-0.36, 0.35], [-0.1, 0.85]]
            fill: {gradient: ["#ff8a1f", "#ffd84d"]}
            position: [0, 0.08]
            rotation: {wave: {amplitude: 4, period: 2s}}
            scale: [1, {wave: {center: 1, amplitude: 0.06, period: 0.8s}}]
          - {<<: *flame, scale: 0.6, fill: "#fffbe6"}
      - {<<: *diya, position: [-0.62, -0.75], scale: [-0.16, 0.16]}
      - {<<: *diya, position: [0.62, -0.75], scale: 0.16}
