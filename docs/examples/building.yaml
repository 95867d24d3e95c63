# A frame of 24 columns on a 6 m grid, with a new fill along its east side. The values are invented.
format: 1
title: Two-storey frame beside a new fill
ground:
  waterTable: 2 m
  layers:
    - { name: Sand, soil: sand, thickness: 3.5 m, unitWeight: 18 kN/m3, modulus: 30 MPa, poisson: 0.3, friction: 34 deg }
    - name: Soft clay
      soil: clay
      thickness: 5 m
      unitWeight: 16 kN/m3
      modulus: 8 MPa
      poisson: 0.45
      cohesion: 25 kPa
      compressionIndex: 0.5
      swellingIndex: 0.05
      secondaryCompressionIndex: 0.015
      voidRatio: 1.5
      ocr: 1.15
      cv: 0.01 m2/d
    - { name: Gravel, soil: sand, unitWeight: 20 kN/m3, modulus: 120 MPa, poisson: 0.3, friction: 38 deg }
fills:
  - { name: New fill, shape: rectangle, width: 20 m, length: 30 m, x: 44 m, y: 9 m, height: 1.5 m, unitWeight: 19 kN/m3 }
limits: { immediate: 20 mm, consolidation: 50 mm, distortion: 1/500 }
size: { step: 0.1 m, minimum: 1 m, maximum: 5 m }
loading: [{ time: 0 d, factor: 0 }, { time: 120 d, factor: 1 }]
times: [120 d, 1 yr, 5 yr, 30 yr]
degrees: [50%, 90%]
footings:
  - { name: A1, x: 0 m, y: 0 m, load: 150 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: A2, x: 6 m, y: 0 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: A3, x: 12 m, y: 0 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: A4, x: 18 m, y: 0 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: A5, x: 24 m, y: 0 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: A6, x: 30 m, y: 0 m, load: 150 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: B1, x: 0 m, y: 6 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: B2, x: 6 m, y: 6 m, load: 420 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: B3, x: 12 m, y: 6 m, load: 420 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: B4, x: 18 m, y: 6 m, load: 420 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: B5, x: 24 m, y: 6 m, load: 420 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: B6, x: 30 m, y: 6 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: C1, x: 0 m, y: 12 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: C2, x: 6 m, y: 12 m, load: 420 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: C3, x: 12 m, y: 12 m, load: 420 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: C4, x: 18 m, y: 12 m, load: 420 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: C5, x: 24 m, y: 12 m, load: 420 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: C6, x: 30 m, y: 12 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: D1, x: 0 m, y: 18 m, load: 150 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: D2, x: 6 m, y: 18 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: D3, x: 12 m, y: 18 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: D4, x: 18 m, y: 18 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: D5, x: 24 m, y: 18 m, load: 260 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
  - { name: D6, x: 30 m, y: 18 m, load: 150 kN, shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }
