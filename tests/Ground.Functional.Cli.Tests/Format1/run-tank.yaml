# A tank on improved ground over soft clay, filled for a test and then partly emptied. The values and readings are invented.
format: 1
title: Tank on improved ground
ground:
  waterTable: 1 m
  layers:
    - name: Improved crust
      thickness: 2 m
      unitWeight: 18 kN/m3
      modulus: 5 MPa
      poisson: 0.3
      friction: 28 deg
      improvement: { ratio: 50%, modulus: 60 MPa }
    - name: Soft clay
      thickness: 6 m
      unitWeight: 16 kN/m3
      modulus: 6 MPa
      poisson: 0.45
      cohesion: 30 kPa
      compressionIndex: 0.5
      swellingIndex: 0.05
      voidRatio: 1.4
      ocr: 1.5
      cv: 0.03 m2/d
      scatter: { modulus: 30%, compressionIndex: 25%, ocr: { cov: 10%, distribution: normal } }
drainage: both
method: steinbrenner
footings:
  - { name: Tank, shape: circle, width: 8 m, depth: 0.5 m, pressure: 35 kPa, limits: { preset: raft } }
loading: [{ time: 0 d, factor: 0 }, { time: 20 d, factor: 1 }, { time: 300 d, factor: 1 }, { time: 310 d, factor: 0.6 }]
times: [300 d, 2 yr]
degrees: [50%, 90%]
lines: [{ name: From the centre, from: { x: 0 m }, to: { x: 8 m }, count: 3 }]
uncertainty: { samples: 20000, seed: 1 }
monitoring:
  drainagePath: 3 m
  readings:
    - { time: 60 d, settlement: 28 mm }
    - { time: 90 d, settlement: 36 mm }
    - { time: 120 d, settlement: 42 mm }
    - { time: 150 d, settlement: 47 mm }
    - { time: 180 d, settlement: 50.5 mm }
