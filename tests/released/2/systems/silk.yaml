version: 1
layers:
  - type: ifs
    system:
      maps:
        - {a: 0.28738041798367564, b: 0.616289295184922, c: -0.616289295184922, d: 0.28738041798367564, e: 0.46, f: 0.08, p: 1, color: 0, color_speed: 0.5, opacity: 1,
           variations: {linear: 1}}
        - {a: -0.43499999999999983, b: 0.7534421012924617, c: -0.7534421012924617, d: -0.43499999999999983, e: -0.42, f: -0.21, p: 1, color: 0.5, color_speed: 0.5, opacity: 1,
           variations: {swirl: 1}}
        - {a: -0.48260799916495606, b: -0.4049561941025199, c: 0.4049561941025199, d: -0.48260799916495606, e: -0.41, f: 0.35, p: 1, color: 1, color_speed: 0.5, opacity: 1,
           variations: {handkerchief: 1}}
      flame:
        rotation: 0
        y_down: false
        brightness: 3
        gamma: 2.6
        gamma_threshold: 0.01
        vibrancy: 1
        highlight_power: 1
        estimator_radius: 9
        estimator_minimum: 0
        estimator_curve: 0.4
        filter: 0.5
        supersample: 1
        samples: 40
        palette_blend: 0
      palette:
        - {color: "#3566f0ff", at: 0}
        - {color: "#1fb2e6ff", at: 0.3333333333333333}
        - {color: "#3fe8c4ff", at: 0.6666666666666666}
        - {color: "#d4fbb0ff", at: 1}
