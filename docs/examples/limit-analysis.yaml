# A wall footing on dense sand over loose, where the code formula is too high.
format: 1
title: Dense sand on loose
ground:
  layers:
    - { name: Dense sand, soil: sand, thickness: 1.6 m, unitWeight: 19 kN/m3, modulus: 60 MPa, poisson: 0.3, friction: 42 deg }
    - { name: Loose sand, soil: sand, thickness: 12 m, unitWeight: 17 kN/m3, modulus: 30 MPa, poisson: 0.3, friction: 29 deg }
footings:
  - { name: Wall, shape: strip, width: 2 m, depth: 0.5 m, pressure: 220 kPa }
bearing: { method: limitAnalysis }
