version: 1
layers:
  - type: ifs
    system:
      maps:
        - {a: 0, b: 0, c: 0, d: 0.16, e: 0, f: 0, p: 0.01, color: 0.55}
        - {a: 0.85, b: 0.04, c: -0.04, d: 0.85, e: 0, f: 1.6, p: 0.85, color: 1}
        - {a: 0.2, b: -0.26, c: 0.23, d: 0.22, e: 0, f: 1.6, p: 0.07, color: 0.2}
        - {a: -0.15, b: 0.28, c: 0.26, d: 0.24, e: 0, f: 0.44, p: 0.07, color: 0.15}
      palette:
        - {color: "#12a06bff", at: 0}
        - {color: "#3cc85aff", at: 0.3333333333333333}
        - {color: "#a5e04aff", at: 0.6666666666666666}
        - {color: "#f0e86aff", at: 1}
