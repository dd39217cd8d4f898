duration: 2s
loop: true
vars: {c: "#5fd068"}
background: {gradient: [navy, {color: "oklch(0.5 0.1 20)", at: 0.5}], shape: radial}
camera: {zoom: {0s: 1, 100%: 2, ease: [0.1, 0, 0.5, 1]}}
layers:
- {type: ifs, morph: linear, system: {0s: cantor, 2s: {maps: [[0.5, 0, 0, 0.5, 0, 0], {scale: 1/3, rotation: 20, translation: [1, 0]}]}}, color: "${c}"}
- &k {type: koch, base: {sides: 5}, depth: {wave: {center: 2, period: 1s}}, trim: 0.8, anchor: "1 (2)", glow: 0.1}
- {<<: *k, blend: add, base: [[0, 0], [1, 1]], start: 10%, fade: 500ms}
- {type: shape, shape: arrow, stroke_width: 0.1, pin: {landscape: [1, 1], portrait: [0, 0]}}
- {type: sparkles, count: 3}
