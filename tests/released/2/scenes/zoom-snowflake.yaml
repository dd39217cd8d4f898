# An endless zoom into the point where three Koch snowflakes meet.
#
# The tip of a bump is ringed by ever smaller copies of itself, each a third the size of the last.
# Zooming by 9 therefore brings back the same picture, so the loop has no seam.
version: 1
size: 1280x720
fps: 30
duration: 5s
loop: true

vars:
  outline: "#eaf7ff"
  music: ""

form:    # how the studio asks for the vars
  outline: {label: Outline color, kind: color}
  music: {label: Music, kind: sound, help: Heard in a video but not in a GIF}

audio: {file: "${music}", loop: true, fade_in: 0.3s, fade_out: 1s}

background: {gradient: ["#07132e", "#16407c"]}

camera:
  zoom: {0s: 1, 100%: 9}

layers:
  - &flake
    type: koch
    anchor: "2 (1)"    # edge 2, then the first quarter for ever: the top corner
    size: 60
    depth: auto
    fill: "#7cc4ff55"
    stroke: ${outline}
    stroke_width: 0.004
  - {<<: *flake, rotation: 120, fill: "#5fe6e055"}
  - {<<: *flake, rotation: 240, fill: "#a99bff55"}
