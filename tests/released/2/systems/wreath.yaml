version: 1
layers:
  - type: ifs
    system:
      maps:
        - {a: 0.7584893794301164, b: 0.903932442880394, c: -0.903932442880394, d: 0.7584893794301164, e: -0.24, f: -0.13, p: 2, color: 0.3, color_speed: 0.5, opacity: 1,
           variations: {julian: 1.05999994, julian_power: 8, julian_dist: -1}}
        - {a: 0.5013743355555007, b: 0.5975146656328029, c: -0.5975146656328029, d: 0.5013743355555007, e: -0.38, f: 0.07, p: 4, color: 1, color_speed: 0.3, opacity: 1,
           variations: {julian: 0.600000024, julian_power: 2, julian_dist: -1}}
        - {a: 1, b: 0, c: 0, d: 1, e: 0, f: 0, p: 0.5, color: 0, color_speed: 0.9, opacity: 1,
           variations: {bubble: 0.25, pre_blur: 1}}
      final: {a: 1, b: 0, c: 0, d: 1, e: 0, f: 0, p: 1, color: 0, color_speed: 0, opacity: 1,
           variations: {julian: 1, julian_power: 3, julian_dist: -1}}
      flame:
        rotation: 0
        y_down: false
        brightness: 2.5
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
        - {color: "#3d8bffff", at: 0}
        - {color: "#62c9ffff", at: 0.5}
        - {color: "#c9f3ffff", at: 1}
