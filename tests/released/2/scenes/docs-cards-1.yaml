extends: card
vars:
  greeting: Thank you
  greeting_color: "#fff3c4"
  fern_position: {if_set: photo, then: [0.5, -0.3], else: [0, 0]}
  fern_size: {if_set: photo, then: 0.9, else: 1.6}
background: {gradient: ["#14503a", "#06180f"], shape: radial, center: "${figure_position}"}
layers:
  - {type: sparkles, colors: [gold], recolor: lightness, avoid_text: 1}
  - type: group
    name: figure
    position: ${figure_position}
    scale: ${figure_scale}
    layers:
      - {type: image, name: photo, if: "${photo}", file: "${photo}", size: 1.4, stroke: white, recolor: none}
      - {type: ifs, system: fern, position: "${fern_position}", size: "${fern_size}"}
