fern:
  about: Barnsley's fern
  palette: fern
  maps:
    - {a: 0, b: 0, c: 0, d: 0.16, e: 0, f: 0, p: 0.01, shade: 0.55}
    - {a: 0.85, b: 0.04, c: -0.04, d: 0.85, e: 0, f: 1.6, p: 0.85, shade: 1}
    - {a: 0.2, b: -0.26, c: 0.23, d: 0.22, e: 0, f: 1.6, p: 0.07, shade: 0.05}
    - {a: -0.15, b: 0.28, c: 0.26, d: 0.24, e: 0, f: 0.44, p: 0.07, shade: 0}
sierpinski:
  about: the Sierpinski gasket
  palette: aurora
  maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 0.5, 0.5], [0.5, 0, 0, 0.5, 1, 0]]
