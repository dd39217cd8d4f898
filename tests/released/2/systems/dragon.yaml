version: 1
layers:
  - type: ifs
    system:
      maps:
        - {a: 0.5, b: -0.5, c: 0.5, d: 0.5, e: 0, f: 0, p: 0.5, color: 0}
        - {a: -0.5, b: -0.5, c: 0.5, d: -0.5, e: 1, f: 0, p: 0.5, color: 1}
      palette:
        - {color: "#e01e4aff", at: 0}
        - {color: "#ff5c26ff", at: 0.3333333333333333}
        - {color: "#ffaa24ff", at: 0.6666666666666666}
        - {color: "#ffe98aff", at: 1}
