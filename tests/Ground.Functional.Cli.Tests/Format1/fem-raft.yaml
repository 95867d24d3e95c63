format: 1
ground:
  waterTable: 0 m
  layers:
    - { thickness: 2 m, unitWeight: 18 kN/m3, k0: 0.8, hyperbolic: { modulus: 30 MPa, modulusExponent: 0.5, poisson: 0.3, unconfinedStrength: 100 kPa, strengthSlope: 2, knee: 200 kPa, kneeRise: 150 kPa, kneeExponent: 0.8, a: 1, b: 0, c: 2 } }
    - { thickness: 5 m, unitWeight: 16 kN/m3, permeability: 1e-8 m/s, sekiguchiOhta: { compressionIndex: 0.6, voidRatio: 2, ocr: 1.5, viscous: true, initialStrainRate: 1e-6 /d } }
footings: [{ name: Shed, shape: strip, width: 12 m, depth: 0 m, pressure: 15 kPa }]
fills: [{ name: Yard, shape: strip, width: 6 m, x: 10 m, pressure: 5 kPa }]
loading: [{ time: 0 d, factor: 0 }, { time: 30 d, factor: 1 }]
times: [100 d]
points: [{ depth: 4.5 m }]
lines: [{ name: Axis, from: { depth: 3 m }, to: { x: 3 m, depth: 3 m }, count: 2 }]
fem:
  domain: [80 m, 80 m]
  refine: 0.8
  improved: true
  rafts:
    - under: Shed
      slab: { thickness: 0.2 m, modulus: 25 GPa, poisson: 0.2 }
      stone: { thickness: 0.2 m, modulus: 100 MPa, poisson: 0.3 }
      improvement: { slab: { depth: 0.5 m, modulus: 200 MPa, poisson: 0.3 }, grid: { depth: 1 m, spacing: 5 m, width: 2 m, modulus: 200 MPa, poisson: 0.3 } }
  gauges: [{ name: A, x: 1 m, y: 0 m, depth: 0 m, start: 30 d, readings: [{ time: 20 d, settlement: 8 mm }] }]
