layers:
  - type: text
    text: Bottom left
    pin: [-1, -1]
    position: [0.1, 0.2]
    align: left
    size: {landscape: 0.2, square: 0.15, portrait: 0.25}
