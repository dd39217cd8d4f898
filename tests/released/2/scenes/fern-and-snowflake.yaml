# A fern sways beside a growing, turning Koch snowflake.
version: 1
size: 1280x720
fps: 30
duration: 8s
loop: true

vars:
  outline: "#e6f5ff"
  music: ""

form:    # how the studio asks for the vars
  outline: {label: Snowflake outline, kind: color}
  music: {label: Music, kind: sound, help: Heard in a video but not in a GIF}

audio: {file: "${music}", loop: true, fade_in: 0.3s, fade_out: 1s}

background: {gradient: ["#040a1c", "#0a1c40", "#143662"]}

layers:
  # Barnsley's fern. Its second map carries each pair of leaflets to the next,
  # so a small turn in that map adds up to a bend of the whole frond.
  - type: ifs
    system:
      palette: fern
      maps:
        - {d: 0.16, p: 0.01, color: 0.55}
        - a: 0.85
          b: {0s: 0.04, 2s: 0.085, 4.5s: -0.045, 6.5s: 0.055, 8s: 0.04, ease: in-out-sine}
          c: {0s: -0.04, 2s: -0.085, 4.5s: 0.045, 6.5s: -0.055, 8s: -0.04, ease: in-out-sine}
          d: 0.85
          f: 1.6
          p: 0.85
          color: 1
        - {a: 0.2, b: -0.26, c: {wave: {center: 0.23, amplitude: 0.025, period: 4s}}, d: 0.22, f: 1.6, p: 0.07, color: 0.3}
        - {a: -0.15, b: 0.28, c: {wave: {center: 0.26, amplitude: -0.025, period: 4s}}, d: 0.24, f: 0.44, p: 0.07, color: 0.25}
    # In its own coordinates the root is at the origin, so it stays planted.
    exposure: 1
    fit: false
    scale: 0.172
    position: [-0.8, -0.94]
    rotation: {wave: {center: 1, amplitude: -2.5, period: 8s, phase: 20}}

  # The snowflake. A depth between two whole numbers shows the newest bumps rising.
  - type: group
    position: [0.8, 0.05]
    rotation: {0s: 0, 100%: 120}    # a third of a turn brings it back onto itself
    layers:
      - type: koch
        size: 1.4
        depth: &growing {0s: 5, 0.6s: 5, 2s: 0, 2.3s: 0, 3.3s: 1, 4.3s: 2, 5.2s: 3, 6s: 4, 6.8s: 5, ease: smooth}
        fill: "#9fd4ff26"
        stroke: ${outline}
      - {type: koch, size: 1.4/sqrt(3), rotation: 30, depth: *growing, fill: "#9fd4ff40", stroke: "#cdeaff", stroke_width: 0.004}
      - {type: koch, size: 1.4/3, depth: *growing, fill: "#f2faff"}
