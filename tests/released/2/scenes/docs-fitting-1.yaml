vars: {name: Ada}
layers:
  - {type: snowfall, system: "text:${name}"}
  - type: ifs
    system: {text: "${name}", font: EB Garamond 12 Bold, most_maps: 60}
