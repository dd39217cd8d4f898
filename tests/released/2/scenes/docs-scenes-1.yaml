size: 720p
duration: 8s
loop: true
vars: {greeting: Happy Holidays}
background: {gradient: ["#071330", "#27508f"]}
camera: {zoom: {0s: 1, 50%: 1.1, 100%: 1, ease: smooth}}
layers:
  - type: ifs
    system: {0s: fern, 3s: christmas-tree, 5s: christmas-tree, 8s: fern, ease: smooth}
    size: 1.4
  - type: koch
    depth: {0s: 0, 4s: 5, 8s: 0}
    position: [1.2, 0.6]
    scale: 0.2
  - type: snowfall
  - type: text
    text: ${greeting}
    position: [0, -0.85]
