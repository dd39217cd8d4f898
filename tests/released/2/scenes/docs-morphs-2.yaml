duration: 20s
camera: {zoom: {0s: 1, 100%: 1e10}}
layers:
  - {type: ifs, system: fern, anchor: "2 2 3 (2 2 2 4 2 3)"}
