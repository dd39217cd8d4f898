# A card: a fern turns into a Christmas tree, and the lights come on.
extends: card
duration: 9s

vars:
  greeting: Merry Christmas
  greeting_color: {gradient: ["#fff6d8", "#f7c65c"]}
  text_color: "#ffeede"
  text_shadow: {color: "#14030ac0", radius: 0.06}
  # With a photo, the tree stands at its corner.
  tree_position: {if_set: photo, then: [0.5, -0.28], else: [0, 0]}
  tree_scale: {if_set: photo, then: 0.62, else: 0.95}
  tree_shadow: {if_set: photo, then: {color: "#16040e", radius: 0.03, strength: 3, offset: [0, 0]}, else: false}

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
