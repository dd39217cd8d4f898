duration: 2
layers:
  - type: formula
    size: 0.3
    position: [0, 0.45]
    values: {n: {0s: 0, 2s: 9}}
    tex:
      0s: \sum_{k=1}^{\value{n}} k = \textcolor{accent}{x^2}
      2s: \textcolor{accent}{x} = \sqrt{\sum_{k=1}^{\value{n}} k}
  - type: formula
    size: 0.3
    position: [0, -0.5]
    color: {gradient: [gold, crimson]}
    reveal: {0s: 0.5, 2s: 1}
    tex: \begin{pmatrix} a & b \\ c & d \end{pmatrix} \pause \frac{\log 3}{\text{two}}
