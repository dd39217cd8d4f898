duration: 7
layers:
  - type: formula
    size: 0.4
    transition: 1s
    tex:
      0s: 2x + 3 = 11
      2s: 2x = 11 \textcolor{accent}{- 3}
      4s: x = \frac{11 - 3}{2}
      6s: x = 4
