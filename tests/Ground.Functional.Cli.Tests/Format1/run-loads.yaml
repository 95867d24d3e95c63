format: 1
title: Two pads to Eurocode 7
titleBlock: { project: Depot, author: Design office, checker: Review office, date: 2026-12-01 }
ground:
  waterTable: 0.6 m
  layers:
    - { soil: sand, thickness: 3 m, unitWeight: 19 kN/m3, modulus: 40 MPa, poisson: 0.3, friction: 35 deg }
    - { soil: clay, thickness: 4 m, unitWeight: 18 kN/m3, modulus: 20 MPa, poisson: 0.5, cohesion: 60 kPa, volumeCompressibility: 0.1 m2/MN }
consolidationStresses: boussinesq
design:
  code: eurocode7
  approach: DA1
  factors: { DA1-2: { undrained: 1.5 }, uplift: { permanent: 1.1 } }
  safety: { eccentricity: 0.3 }
footings:
  - name: A
    shape: rectangle
    width: 2 m
    length: 2.5 m
    depth: 1 m
    loadHeight: 0.5 m
    ownWeight: { thickness: 0.5 m, concrete: 24 kN/m3, backfill: 18 kN/m3 }
    loads:
      - { kind: permanent, vertical: 400 kN, momentX: 10 kN*m }
      - { kind: variable, name: Store, vertical: 150 kN, psi0: 1, sustained: 0.8 }
      - { kind: wind, vertical: -30 kN, horizontalX: 40 kN, horizontalY: 5 kN, momentY: 60 kN*m, reversible: false }
  - { name: B, shape: circle, width: 2.4 m, depth: 1 m, x: 3 m, ownWeight: true, loads: [{ kind: permanent, vertical: 450 kN }] }
