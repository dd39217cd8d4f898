duration: 6s
loop: true
vars: {greeting: Hello}
background: {gradient: ["#071330", "#27508f"]}
layers:
  - type: ifs
    system: {0s: fern, 2.5s: christmas-tree, 3.5s: christmas-tree, 6s: fern, ease: smooth}
    size: 1.4
    position: [0, 0.15]
  - type: snowfall
  - type: text
    text: ${greeting}
    position: [0, -0.78]
