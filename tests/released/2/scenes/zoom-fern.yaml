# An endless zoom into the tips of six Barnsley ferns.
#
# The fern's second map shrinks it by sqrt(0.85^2 + 0.04^2) and turns it by 2.694 degrees about its tip.
# Undoing that twelve times brings back the same picture, so the loop has no seam.
version: 1
size: 1280x720
fps: 30
duration: 6s
loop: true

vars:
  colors: moss
  music: ""

form:    # how the studio asks for the vars
  colors: {label: Colors of every other fern, kind: palette}
  music: {label: Music, kind: sound, help: Heard in a video but not in a GIF}

audio: {file: "${music}", loop: true, fade_in: 0.3s, fade_out: 1s}

background: {gradient: ["#0b2320", "#03090c"], shape: radial}

camera:
  zoom: {0s: 1, 100%: (0.85^2 + 0.04^2)^(-12/2)}
  rotation: {0s: 0, 100%: -12 * 2.6942805}

layers:
  - &frond
    type: ifs
    system: fern
    anchor: "(2)"    # map 2 over and over: the tip
    size: 4000       # so large that the root, where the copies end, is never seen
  - {<<: *frond, rotation: 60, palette: "${colors}"}
  - {<<: *frond, rotation: 120}
  - {<<: *frond, rotation: 180, palette: "${colors}"}
  - {<<: *frond, rotation: 240}
  - {<<: *frond, rotation: 300, palette: "${colors}"}
