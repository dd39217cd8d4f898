layers:
  - type: koch
    base: {0s: triangle, 3s: box, 6s: {sides: 5}, 9s: line, ease: smooth}
