layers:
  - type: formula
    size: 0.3
    tex: x = \frac{-b \pm \sqrt{\textcolor{accent}{b^2 - 4ac}}}{2a}
