# Huang, Yamamoto and Takeuchi's store and car park on 13 m of soft clay.
# The materials, loads and domain are the paper's. Its figures are not at hand, so the plan, the thicknesses
# of slab and stone, and the walls' spacing and width are assumed.
format: 1
title: Raft on a grid of improved soil
ground:
  waterTable: 0 m
  layers:
    - name: Soft clay
      thickness: 13 m
      interface: smooth
      permeability: 8.043e-4 m/d
      sekiguchiOhta: { compressionIndex: 0.7032, voidRatio: 2.81, yieldStress: 36.25 kPa, initialStress: 26 kPa, viscous: true, initialStrainRate: 1.2e-6 /d }
drainage: both
footings:
  - { name: Store, shape: rectangle, width: 45 m, length: 56 m, x: -22.5 m, depth: 0 m, pressure: 15.12 kPa }
fills:
  - { name: Car park, shape: rectangle, width: 45 m, length: 56 m, x: 22.5 m, depth: 0 m, pressure: 5.75 kPa }
loading: [{ time: 0 d, factor: 0 }, { time: 60 d, factor: 1 }]
times: [60 d, 240 d, 1020 d, 4200 d]
points:                                  # from the store's middle to its far corner
  - { x: -22.5 m, y: 0 m, depth: 0 m }
  - { x: -33.75 m, y: 14 m, depth: 0 m }
  - { x: -39.375 m, y: 21 m, depth: 0 m }
  - { x: -45 m, y: 28 m, depth: 0 m }
fem:
  domain: [270 m, 168.5 m]
  refine: 0.9                            # 1.14 gives about as many nodes as the paper has
  gauges:
    - { name: Near corner, x: 0 m, y: 28 m }
    - { name: Middle, x: -22.5 m, y: 0 m }
    - { name: Far corner, x: -45 m, y: 28 m }
  rafts:
    - under: Store
      slab: { thickness: 0.2 m, modulus: 25000 MPa, poisson: 0.2 }
      stone: { thickness: 0.3 m, modulus: 7000 MPa, poisson: 0.3 }
      improvement:
        slab: { depth: 0.6 m, modulus: 2650 MPa, poisson: 0.3 }
        grid: { depth: 1.2 m, spacing: 9 m, width: 2 m, modulus: 1425 MPa, poisson: 0.3 }
    - under: Car park
      stone: { thickness: 0.3 m, modulus: 7000 MPa, poisson: 0.3 }
      improvement:
        slab: { depth: 0.6 m, modulus: 2650 MPa, poisson: 0.3 }
        grid: { depth: 1.2 m, spacing: 9 m, width: 2 m, modulus: 1425 MPa, poisson: 0.3 }
