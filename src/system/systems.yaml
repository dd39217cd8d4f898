# The built-in systems. A map's `color` is where on the palette it pulls its points.

# Ferns. The first is Barnsley's (Fractals Everywhere, 1988); the mutants are David Nicholls's.
fern:
  about: Barnsley's fern
  palette: fern
  maps:
    - {d: 0.16, p: 0.01, color: 0.55}
    - {a: 0.85, b: 0.04, c: -0.04, d: 0.85, f: 1.6, p: 0.85, color: 1}
    - {a: 0.2, b: -0.26, c: 0.23, d: 0.22, f: 1.6, p: 0.07, color: 0.2}
    - {a: -0.15, b: 0.28, c: 0.26, d: 0.24, f: 0.44, p: 0.07, color: 0.15}
cyclosorus:
  about: a mutant fern with many narrow leaflets
  palette: moss
  maps:
    - {d: 0.25, f: -0.4, p: 0.02, color: 0.5}
    - {a: 0.95, b: 0.005, c: -0.005, d: 0.93, e: -0.002, f: 0.5, p: 0.84, color: 1}
    - {a: 0.035, b: -0.2, c: 0.16, d: 0.04, e: -0.09, f: 0.02, p: 0.07, color: 0}
    - {a: -0.04, b: 0.2, c: 0.16, d: 0.04, e: 0.083, f: 0.12, p: 0.07, color: 0}
culcita:
  about: a broad mutant fern
  palette: fern
  maps:
    - {d: 0.25, f: -0.14, p: 0.02, color: 0.55}
    - {a: 0.85, b: 0.02, c: -0.02, d: 0.83, f: 1, p: 0.84, color: 1}
    - {a: 0.09, b: -0.28, c: 0.3, d: 0.11, f: 0.6, p: 0.07, color: 0.1}
    - {a: -0.09, b: 0.28, c: 0.3, d: 0.09, f: 0.7, p: 0.07, color: 0.1}
fishbone:
  about: a slender mutant fern
  palette: moss
  maps:
    - {d: 0.25, f: -0.4, p: 0.02, color: 0.5}
    - {a: 0.95, b: 0.002, c: -0.002, d: 0.93, e: -0.002, f: 0.5, p: 0.84, color: 1}
    - {a: 0.035, b: -0.11, c: 0.27, d: 0.01, e: -0.05, f: 0.005, p: 0.07, color: 0}
    - {a: -0.04, b: 0.11, c: 0.27, d: 0.01, e: 0.047, f: 0.06, p: 0.07, color: 0}

# Classics of geometry.
sierpinski:
  about: the Sierpinski gasket
  palette: aurora
  maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 0.5, 0.5], [0.5, 0, 0, 0.5, 1, 0]]
gasket:
  about: the equilateral Sierpinski gasket, of side 1
  palette: aurora
  maps:
    - {scale: 1/2, translation: [1/4, sqrt(3)/4]}
    - {scale: 1/2, translation: [0, 0]}
    - {scale: 1/2, translation: [1/2, 0]}
sierpinski-right:
  about: the Sierpinski right triangle
  palette: sunset
  maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 0, 10], [0.5, 0, 0, 0.5, 10, 10]]
carpet:
  about: the Sierpinski carpet
  palette: violet
  maps:
    - {scale: 1/3, translation: [0, 0], color: 0}
    - {scale: 1/3, translation: [1/3, 0], color: 0.25}
    - {scale: 1/3, translation: [2/3, 0], color: 0.5}
    - {scale: 1/3, translation: [0, 1/3], color: 0.25}
    - {scale: 1/3, translation: [2/3, 1/3], color: 0.75}
    - {scale: 1/3, translation: [0, 2/3], color: 0.5}
    - {scale: 1/3, translation: [1/3, 2/3], color: 0.75}
    - {scale: 1/3, translation: [2/3, 2/3], color: 1}
pentagon:
  about: the Sierpinski pentagon
  palette: sunset
  maps:
    - {scale: 1/phi^2, translation: [0, 1], color: 1}
    - {scale: 1/phi^2, translation: [-sin(2*pi/5), cos(2*pi/5)], color: 0.6}
    - {scale: 1/phi^2, translation: [-sin(4*pi/5), cos(4*pi/5)], color: 0}
    - {scale: 1/phi^2, translation: [sin(4*pi/5), cos(4*pi/5)], color: 0}
    - {scale: 1/phi^2, translation: [sin(2*pi/5), cos(2*pi/5)], color: 0.6}
octaflake:
  about: an eight-pointed star of eight-pointed stars
  palette: gold
  maps:
    - {scale: sqrt(2)-1, color: 1}
    - {scale: 1-sqrt(1/2), translation: [0, sqrt(1/2)], color: 0}
    - {scale: 1-sqrt(1/2), translation: [1/2, 1/2], color: 0.4}
    - {scale: 1-sqrt(1/2), translation: [sqrt(1/2), 0], color: 0}
    - {scale: 1-sqrt(1/2), translation: [1/2, -1/2], color: 0.4}
    - {scale: 1-sqrt(1/2), translation: [0, -sqrt(1/2)], color: 0}
    - {scale: 1-sqrt(1/2), translation: [-1/2, -1/2], color: 0.4}
    - {scale: 1-sqrt(1/2), translation: [-sqrt(1/2), 0], color: 0}
    - {scale: 1-sqrt(1/2), translation: [-1/2, 1/2], color: 0.4}
vicsek:
  about: the Vicsek cross
  palette: ocean
  maps:
    - {scale: 1/3, color: 1}
    - {scale: 1/3, translation: [1, 0], color: 0}
    - {scale: 1/3, translation: [0, 1], color: 0.3}
    - {scale: 1/3, translation: [-1, 0], color: 0}
    - {scale: 1/3, translation: [0, -1], color: 0.3}
dragon:
  about: the Heighway dragon
  palette: fire
  maps: [[0.5, -0.5, 0.5, 0.5, 0, 0], [-0.5, -0.5, 0.5, -0.5, 1, 0]]
twindragon:
  about: the twindragon, which tiles the plane
  palette: violet
  maps: [[0.5, -0.5, 0.5, 0.5, 0, 0], [0.5, -0.5, 0.5, 0.5, 0.5, -0.5]]
golden-dragon:
  about: the dragon whose dimension is the golden ratio
  palette: gold
  maps:
    - {scale: phi^(-1/phi), rotation: 32.8940}
    - {scale: phi^(-2/phi), rotation: 133.0140, translation: [1, 0]}
levy:
  about: the Levy C curve
  palette: ocean
  maps: [[0.5, -0.5, 0.5, 0.5, 0, 0], [0.5, 0.5, -0.5, 0.5, 0.5, 0.5]]
koch-curve:
  about: the Koch curve
  palette: ice
  maps:
    - {scale: 1/3}
    - {scale: 1/3, rotation: 60, translation: [1/3, 0]}
    - {scale: 1/3, rotation: -60, translation: [1/2, sqrt(3)/6]}
    - {scale: 1/3, translation: [2/3, 0]}
snowflake:
  about: the filled Koch snowflake
  palette: ice
  maps:
    - {scale: 1/sqrt(3), rotation: 30, color: 1}
    - {scale: 1/3, translation: [0, 2/3], color: 0}
    - {scale: 1/3, translation: [-1/sqrt(3), 1/3], color: 0}
    - {scale: 1/3, translation: [-1/sqrt(3), -1/3], color: 0}
    - {scale: 1/3, translation: [0, -2/3], color: 0}
    - {scale: 1/3, translation: [1/sqrt(3), -1/3], color: 0}
    - {scale: 1/3, translation: [1/sqrt(3), 1/3], color: 0}
cantor:
  about: the Cantor set, on a line
  palette: gold
  maps: [[1/3, 0, 0, 1/3, 0, 0], [1/3, 0, 0, 1/3, 2/3, 0]]
cantor-dust:
  about: the Cantor set times itself
  palette: aurora
  maps:
    - [1/3, 0, 0, 1/3, 0, 0]
    - [1/3, 0, 0, 1/3, 2/3, 0]
    - [1/3, 0, 0, 1/3, 0, 2/3]
    - [1/3, 0, 0, 1/3, 2/3, 2/3]
devils-staircase:
  about: the graph of the Cantor function
  palette: fire
  maps:
    - [1/3, 0, 0, 1/2, 0, 0, 0.4]
    - [1/3, 0, 0, 0, 1/3, 1/2, 0.2]
    - [1/3, 0, 0, 1/2, 2/3, 1/2, 0.4]

# Nature. The maple leaf and the tree are as Paul Bourke lists them; the rest are from Fractint's collection.
maple:
  about: a maple leaf
  palette: autumn
  maps:
    - {a: 0.14, b: 0.01, d: 0.51, e: -0.08, f: -1.31, p: 0.1, color: 1}
    - {a: 0.43, b: 0.52, c: -0.45, d: 0.5, e: 1.49, f: -0.75, p: 0.35, color: 0.3}
    - {a: 0.45, b: -0.49, c: 0.47, d: 0.47, e: -1.62, f: -0.74, p: 0.35, color: 0.3}
    - {a: 0.49, d: 0.51, e: 0.02, f: 1.62, p: 0.2, color: 0}
tree:
  about: a bare, spreading tree
  palette: forest
  maps:
    - {a: 0.195, b: -0.488, c: 0.344, d: 0.443, e: 0.4431, f: 0.2452, color: 0.8}
    - {a: 0.462, b: 0.414, c: -0.252, d: 0.361, e: 0.2511, f: 0.5692, color: 1}
    - {a: -0.058, b: -0.07, c: 0.453, d: -0.111, e: 0.5976, f: 0.0969, color: 0}
    - {a: -0.035, b: 0.07, c: -0.469, d: -0.022, e: 0.4884, f: 0.5069, color: 0}
    - {a: -0.637, d: 0.501, e: 0.8562, f: 0.2513, color: 0.5}
spiral:
  about: a spiral of spirals
  palette: violet
  maps:
    - {a: 0.787879, b: -0.424242, c: 0.242424, d: 0.859848, e: 1.758647, f: 1.408065, p: 0.895652, color: 1}
    - {a: -0.121212, b: 0.257576, c: 0.151515, d: 0.05303, e: -6.721654, f: 1.377236, p: 0.052174, color: 0.3}
    - {a: 0.181818, b: -0.136364, c: 0.090909, d: 0.181818, e: 6.086107, f: 1.568035, p: 0.052174, color: 0}
coral:
  about: a branch of coral
  palette: coral
  maps:
    - [0.307692, -0.531469, -0.461538, -0.293706, 5.401953, 8.655175, 0.4]
    - [0.307692, -0.076923, 0.153846, -0.447552, -1.295248, 4.15299, 0.15]
    - [0, 0.545455, 0.692308, -0.195804, -4.893637, 7.269794, 0.45]
crystal:
  about: frost on a window
  palette: ice
  maps:
    - [0.69697, -0.481061, -0.393939, -0.662879, 2.147003, 10.310288, 0.747826]
    - [0.090909, -0.443182, 0.515152, -0.094697, 4.286558, 2.925762, 0.252174]
seahorse:
  about: a curling two-map dragon
  palette: ocean
  maps:
    - {a: 0.824074, b: 0.281482, c: -0.212346, d: 0.864198, e: -1.88229, f: -0.110607, p: 0.787473, color: 1}
    - {a: 0.088272, b: 0.520988, c: -0.463889, d: -0.377778, e: 0.78536, f: 8.095795, p: 0.212527, color: 0}

# Shapes for cards, each a collage of copies of itself.
christmas-tree:
  about: a fir, whose boughs are firs
  palette: fir
  maps:
    - {scale: [0.09, 0.24], p: 0.015, color: 0}
    - {scale: 0.86, translation: [0, 0.14], p: 0.66, color: 1}
    - {scale: [0.24, 0.38], rotation: 104, translation: [0, 0.21], p: 0.11, color: 0.45}
    - {scale: [0.24, 0.38], rotation: -104, translation: [0, 0.21], p: 0.11, color: 0.45}
    - {scale: [0.22, 0.2], rotation: 132, translation: [0, 0.23], p: 0.05, color: 0.55}
    - {scale: [0.22, 0.2], rotation: -132, translation: [0, 0.23], p: 0.05, color: 0.55}
heart:
  about: a heart made of hearts
  palette: rose
  maps:
    - {scale: 0.44, rotation: 40, translation: [0.379, 0.329], color: 0.13}
    - {scale: 0.44, rotation: -40, translation: [-0.379, 0.329], color: 0.13}
    - {scale: 0.44, translation: [0, -0.438], color: 0.13}
    - {scale: 0.229, rotation: -110, translation: [0.754, 0.271], color: 0.6}
    - {scale: 0.229, rotation: 110, translation: [-0.754, 0.271], color: 0.6}
    - {scale: 0.22, translation: [0.529, -0.129], color: 0.62}
    - {scale: 0.22, translation: [-0.529, -0.129], color: 0.62}
    - {scale: 0.179, rotation: 70, translation: [0.804, 0.562], color: 0.71}
    - {scale: 0.179, rotation: -70, translation: [-0.804, 0.562], color: 0.71}
    - {scale: 0.152, translation: [0, -0.029], color: 0.77}
    - {scale: 0.119, rotation: 40, translation: [0.146, 0.629], color: 0.84}
    - {scale: 0.119, rotation: -40, translation: [-0.146, 0.629], color: 0.84}
    - {scale: 0.093, rotation: 110, translation: [0.654, 0.787], color: 0.89}
    - {scale: 0.093, rotation: -110, translation: [-0.654, 0.787], color: 0.89}
    - {scale: 0.086, rotation: -20, translation: [0.221, -0.004], color: 0.91}
    - {scale: 0.086, rotation: 20, translation: [-0.221, -0.004], color: 0.91}
    - {scale: 0.067, rotation: 20, translation: [0.271, 0.787], color: 0.95}
    - {scale: 0.067, rotation: -20, translation: [-0.271, 0.787], color: 0.95}
    - {scale: 0.06, translation: [0.471, 0.838], color: 0.97}
    - {scale: 0.06, translation: [-0.471, 0.838], color: 0.97}
    - {scale: 0.053, rotation: -150, translation: [0.463, -0.338], color: 0.98}
    - {scale: 0.053, rotation: 150, translation: [-0.463, -0.338], color: 0.98}
    - {scale: 0.051, translation: [0, -0.871], color: 0.99}
    - {scale: 0.049, translation: [0.779, -0.021], color: 0.99}
    - {scale: 0.049, translation: [-0.779, -0.021], color: 0.99}
    - {scale: 0.045, rotation: 40, translation: [0.371, 0.838], color: 1}
    - {scale: 0.045, rotation: -40, translation: [-0.371, 0.838], color: 1}
star:
  about: a five-pointed star
  palette: gold
  maps:
    - {scale: 0.56, translation: [0, 0], color: 1}
    - {scale: [0.085, 0.3], translation: [0, 0.7], color: 0.1}
    - {scale: [0.085, 0.3], rotation: 14, translation: [0.1, 0.5], color: 0.45}
    - {scale: [0.085, 0.3], rotation: -14, translation: [-0.1, 0.5], color: 0.45}
    - {scale: [0.085, 0.3], rotation: 72, translation: [-0.666, 0.216], color: 0.1}
    - {scale: [0.085, 0.3], rotation: 86, translation: [-0.445, 0.25], color: 0.45}
    - {scale: [0.085, 0.3], rotation: 58, translation: [-0.506, 0.059], color: 0.45}
    - {scale: [0.085, 0.3], rotation: 144, translation: [-0.411, -0.566], color: 0.1}
    - {scale: [0.085, 0.3], rotation: 158, translation: [-0.375, -0.346], color: 0.45}
    - {scale: [0.085, 0.3], rotation: 130, translation: [-0.213, -0.463], color: 0.45}
    - {scale: [0.085, 0.3], rotation: 216, translation: [0.411, -0.566], color: 0.1}
    - {scale: [0.085, 0.3], rotation: 230, translation: [0.213, -0.463], color: 0.45}
    - {scale: [0.085, 0.3], rotation: 202, translation: [0.375, -0.346], color: 0.45}
    - {scale: [0.085, 0.3], rotation: 288, translation: [0.666, 0.216], color: 0.1}
    - {scale: [0.085, 0.3], rotation: 302, translation: [0.506, 0.059], color: 0.45}
    - {scale: [0.085, 0.3], rotation: 274, translation: [0.445, 0.25], color: 0.45}
menorah:
  about: a nine-branched Hanukkah menorah
  palette: candle
  maps:
    - {scale: [0.486, 0.05], translation: [0, -0.95], p: 0.9, color: 0}
    - {scale: [0.238, 0.05], translation: [0, -0.85], p: 0.44, color: 0}
    - {scale: [0.432, 0.055], rotation: 90, translation: [0, -0.4], p: 0.88, color: 0.05}
    - {scale: [0.432, -0.055], rotation: 90, translation: [0, -0.4], p: 0.88, color: 0.05}
    - {scale: [0.389, 0.037], rotation: 90, translation: [0, 0.36], p: 0.54, color: 0.15}
    - {scale: [0.389, -0.037], rotation: 90, translation: [0, 0.36], p: 0.54, color: 0.15}
    - {scale: [0.035, -0.1], translation: [0, 0.885], p: 0.14, color: 1}
    - {scale: [0.097, -0.037], rotation: 22.5, translation: [0.083, 0.159], p: 0.135, color: 0.1}
    - {scale: [0.097, -0.037], rotation: 67.5, translation: [0.201, 0.277], p: 0.135, color: 0.1}
    - {scale: [0.119, -0.037], rotation: 90, translation: [0.235, 0.47], p: 0.165, color: 0.3}
    - {scale: [0.035, -0.1], translation: [0.235, 0.72], p: 0.14, color: 1}
    - {scale: [0.097, 0.037], rotation: 157.5, translation: [-0.083, 0.159], p: 0.135, color: 0.1}
    - {scale: [0.097, 0.037], rotation: 112.5, translation: [-0.201, 0.277], p: 0.135, color: 0.1}
    - {scale: [0.119, 0.037], rotation: 90, translation: [-0.235, 0.47], p: 0.165, color: 0.3}
    - {scale: [0.035, -0.1], translation: [-0.235, 0.72], p: 0.14, color: 1}
    - {scale: [0.131, -0.037], rotation: 15, translation: [0.117, -0.079], p: 0.182, color: 0.1}
    - {scale: [0.131, -0.037], rotation: 45, translation: [0.321, 0.039], p: 0.182, color: 0.1}
    - {scale: [0.131, -0.037], rotation: 75, translation: [0.439, 0.242], p: 0.182, color: 0.1}
    - {scale: [0.119, -0.037], rotation: 90, translation: [0.47, 0.47], p: 0.165, color: 0.3}
    - {scale: [0.035, -0.1], translation: [0.47, 0.72], p: 0.14, color: 1}
    - {scale: [0.131, 0.037], rotation: 165, translation: [-0.117, -0.079], p: 0.182, color: 0.1}
    - {scale: [0.131, 0.037], rotation: 135, translation: [-0.321, 0.039], p: 0.182, color: 0.1}
    - {scale: [0.131, 0.037], rotation: 105, translation: [-0.439, 0.242], p: 0.182, color: 0.1}
    - {scale: [0.119, 0.037], rotation: 90, translation: [-0.47, 0.47], p: 0.165, color: 0.3}
    - {scale: [0.035, -0.1], translation: [-0.47, 0.72], p: 0.14, color: 1}
    - {scale: [0.149, -0.037], rotation: 11.2, translation: [0.135, -0.318], p: 0.206, color: 0.1}
    - {scale: [0.149, -0.037], rotation: 33.8, translation: [0.384, -0.215], p: 0.206, color: 0.1}
    - {scale: [0.149, -0.037], rotation: 56.2, translation: [0.575, -0.024], p: 0.206, color: 0.1}
    - {scale: [0.149, -0.037], rotation: 78.8, translation: [0.678, 0.225], p: 0.206, color: 0.1}
    - {scale: [0.119, -0.037], rotation: 90, translation: [0.705, 0.47], p: 0.165, color: 0.3}
    - {scale: [0.035, -0.1], translation: [0.705, 0.72], p: 0.14, color: 1}
    - {scale: [0.149, 0.037], rotation: 168.8, translation: [-0.135, -0.318], p: 0.206, color: 0.1}
    - {scale: [0.149, 0.037], rotation: 146.2, translation: [-0.384, -0.215], p: 0.206, color: 0.1}
    - {scale: [0.149, 0.037], rotation: 123.8, translation: [-0.575, -0.024], p: 0.206, color: 0.1}
    - {scale: [0.149, 0.037], rotation: 101.2, translation: [-0.678, 0.225], p: 0.206, color: 0.1}
    - {scale: [0.119, 0.037], rotation: 90, translation: [-0.705, 0.47], p: 0.165, color: 0.3}
    - {scale: [0.035, -0.1], translation: [-0.705, 0.72], p: 0.14, color: 1}
    - {scale: [0.198, -0.037], rotation: 11.3, translation: [0.18, -0.544], p: 0.275, color: 0.1}
    - {scale: [0.198, -0.037], rotation: 33.8, translation: [0.512, -0.407], p: 0.275, color: 0.1}
    - {scale: [0.198, -0.037], rotation: 56.2, translation: [0.767, -0.152], p: 0.275, color: 0.1}
    - {scale: [0.198, -0.037], rotation: 78.8, translation: [0.904, 0.18], p: 0.275, color: 0.1}
    - {scale: [0.119, -0.037], rotation: 90, translation: [0.94, 0.47], p: 0.165, color: 0.3}
    - {scale: [0.035, -0.1], translation: [0.94, 0.72], p: 0.14, color: 1}
    - {scale: [0.198, 0.037], rotation: 168.8, translation: [-0.18, -0.544], p: 0.275, color: 0.1}
    - {scale: [0.198, 0.037], rotation: 146.2, translation: [-0.512, -0.407], p: 0.275, color: 0.1}
    - {scale: [0.198, 0.037], rotation: 123.8, translation: [-0.767, -0.152], p: 0.275, color: 0.1}
    - {scale: [0.198, 0.037], rotation: 101.3, translation: [-0.904, 0.18], p: 0.275, color: 0.1}
    - {scale: [0.119, 0.037], rotation: 90, translation: [-0.94, 0.47], p: 0.165, color: 0.3}
    - {scale: [0.035, -0.1], translation: [-0.94, 0.72], p: 0.14, color: 1}
