format: 1
title: Every kind of footing
ground:
  waterTable: 5 ft
  exploredDepth: 9 m
  layers:
    - { name: Crust, soil: gravel, thickness: 2.5 m, unitWeight: 1.8 tf/m3, modulus: 30 MPa, poisson: 0.3, friction: 34°, interface: smooth, estimated: [modulus] }
    - { soil: silt, thickness: 2 m, unitWeight: 16 kN/m³, modulus: 6 MPa, poisson: 0.45, cohesion: 600 psf, volumeCompressibility: 0.4 m2/MN, cv: 7 m2/yr, retardationTime: 3 d }
    - { thickness: 3 m, unitWeight: 16 kN/m3, modulus: 8 MPa, poisson: 0.45, cohesion: 35 kPa, compressionIndex: 0.4, swellingIndex: 0.04, voidRatio: 1.2, yieldStress: 60 kPa, underconsolidated: true, secondaryCompressionIndex: 0.01, cv: 0.02 m2/d }
  sounding: [{ depth: 1.5 m, load: 1 kN, halfTurns: 60 }, { depth: 3.5 m, load: 1 kN, halfTurns: 40 }]
  penetrationTests: [{ depth: 1.15 m, blows: 20 }, { depth: 3.15 m, blows: 2, penetration: 350 mm }]
  plateTest: { soil: denseSand, yieldPressure: 300 kPa, ultimatePressure: 500 kPa, embedmentFactor: 10 }
drainage: both
footings:
  - { name: Pad, shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, load: 300 kN, rigid: true, eccentricityX: 0.1 m, eccentricityY: 0.1 m, inclination: 3 deg }
  - { shape: strip, width: 1 m, depth: 1 m, load: 40 kN/m, x: 6 m, limits: { preset: strip, immediate: 30 mm } }
  - { shape: polygon, vertices: [[0 m, 0 m], [3 m, 0 m], [0 m, 3 m]], depth: 0.5 m, pressure: 40 kPa, x: -8 m, y: 2 m }
fills: [{ name: Heap, shape: circle, width: 5 m, y: 9 m, height: 1 m, unitWeight: 18 kN/m3 }]
surcharge: 2 kPa
limits: { immediateDistortion: 1/800, consolidationDistortion: 0.3%, tilt: 0.004, differential: 40 mm }
method: equivalentThickness
bearing: { method: punching, formula: aij, slices: 16 }
compare: all
term: long
thinLayerRule: true
sublayers: 4
times: [1 yr]
degrees: [50%]
points: [{ x: 1 m, depth: 3 m }]
grids: [{ name: Floor, from: { x: 0 m, y: 0 m }, to: { x: 2 m, y: 2 m }, depth: 1 m, columns: 2, rows: 2 }]
