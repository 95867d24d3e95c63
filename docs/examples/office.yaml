# The pads of a three-storey frame of 40 columns, to Eurocode 7. The values are invented.
# 'ground size' finds their sizes from the table of reactions.
format: 1
title: Three-storey office on pads
titleBlock: { project: Example office, date: 2026-12-01 }
ground:
  waterTable: 3 m
  layers:
    - { name: Dense sand, soil: sand, thickness: 4.5 m, unitWeight: 19 kN/m3, modulus: 45 MPa, poisson: 0.3, friction: 34 deg }
    - name: Stiff clay
      soil: clay
      thickness: 5 m
      unitWeight: 19 kN/m3
      modulus: 30 MPa
      poisson: 0.5
      cohesion: 70 kPa
      volumeCompressibility: 0.08 m2/MN
    - { name: Gravel, soil: sand, unitWeight: 21 kN/m3, modulus: 150 MPa, poisson: 0.3, friction: 38 deg }
design: { code: eurocode7, approach: DA1 }
limits: { immediate: 25 mm, consolidation: 25 mm, distortion: 1/500 }
size: { step: 0.1 m, minimum: 1 m, maximum: 4 m }
reactions:
  file: reactions.csv
  footing: { shape: rectangle, width: 2 m, length: 2 m, depth: 1.2 m, loadHeight: 0.6 m, ownWeight: { thickness: 0.6 m, backfill: 19 kN/m3 } }
