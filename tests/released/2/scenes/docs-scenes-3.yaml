vars: {greeting: Hello, photo: "", flakes: 80, theme: dark, margin: 0.3}
form:
  greeting: {label: Your words, kind: lines}
  photo: {kind: picture, help: Shown behind the snow}
  flakes: {min: 0, max: 500}
  theme: {choices: [dark, light]}
theme: ${theme}
layers:
  - {type: image, file: "${photo}"}
  - {type: snowfall, count: "${flakes}"}
  - {type: text, text: "${greeting}", pin: [0, -1], position: [0, "${margin}"]}
