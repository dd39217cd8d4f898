vars: {music: ""}
duration: 4s
audio: {file: "${music}", loop: true}
layers:
  - type: ifs
    system: fern
    scale: {follow: {gauge: music.loudness, from: 0.85, to: 1.05}}
    exposure: music.loudness
