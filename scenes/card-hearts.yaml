# A card: a heart made of hearts, with more drifting up.
extends: card

vars:
  greeting: With all my love
  greeting_color: {gradient: [white, "#ffd0d8"]}
  text_color: "#ffd6df"
  text_shadow: {color: "#1c0314c0", radius: 0.06}
  # With a photo, the heart moves to its corner.
  heart_position: {if_set: photo, then: [0.5, -0.5], else: [0, 0]}
  heart_size: {if_set: photo, then: 0.66, else: 1.45}

background: {gradient: ["#8a1745", "#4f0c30", "#24061c"], shape: radial, center: "${figure_position}"}

layers:
  - {type: snowfall, system: heart, count: 60, size: 0.26, speed: -0.22, wind: 0, spin: 0, opacity: 0.5,
     colors: ["#ff5c8a", "#ff9bb3", "#ffc4b8"], avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", position: [-0.04, 0.04], size: 1.48, rotation: 3,
         radius: 0.03, stroke: "#fff4f5", stroke_width: 0.025, shadow: {radius: 0.08, offset: [0, -0.025]}, recolor: none}
      - type: ifs
        system: heart
        position: ${heart_position}
        size: ${heart_size}
        # It rests between beats, which also keeps a GIF small.
        scale: {0.4s: 1, 0.6s: 1.035, 0.8s: 1.01, 1s: 1.045, 1.5s: 1, 3.4s: 1, 3.6s: 1.035, 3.8s: 1.01, 4s: 1.045, 4.5s: 1, ease: in-out-sine}
        exposure: 0.8
        glow: {radius: 0.14, strength: 0.6}
        shadow: {color: "#4f0c30", radius: 0.04, strength: 3, offset: [0, 0]}
