duration: 6
layers:
  - type: formula
    tex: P = \pause 3 \left(\frac{4}{3}\right)^{\textcolor{accent}{n}} \pause \approx \value{p:2}
    values: {p: {3s: 3, 6s: 3 * (4/3)^4}}
    reveal: {0s: 1/3, 3s: 1}
