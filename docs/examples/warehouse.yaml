# A pad footing on fill over soft clay. Run it with: ground run warehouse.yaml
format: 1
title: Warehouse
ground:
  waterTable: 1.5 m
  layers:
    - { name: Fill, soil: sand, thickness: 2.5 m, unitWeight: 18 kN/m3, modulus: 14 MPa, poisson: 0.3, friction: 32 deg }
    - name: Soft clay
      soil: clay
      thickness: 6 m
      unitWeight: 16 kN/m3
      modulus: 4 MPa
      poisson: 0.45
      cohesion: 25 kPa
      compressionIndex: 0.6
      swellingIndex: 0.06
      voidRatio: 1.5
      ocr: 1.3
      cv: 0.02 m2/d
    - { name: Gravel, soil: sand, unitWeight: 19 kN/m3, modulus: 80 MPa, poisson: 0.3, friction: 36 deg }
footings:
  - { name: F1, shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, pressure: 60 kPa }
limits: { immediate: 20 mm, consolidation: 50 mm }
