format: 1
ground: { layers: [{ unitWeight: 2.2 g/cm3, hyperbolic: { preset: ogata-gravel } }] }
shaft:
  diameter: 2.5 m
  lining: { thickness: 0.1 m, modulus: 1600 MPa, poisson: 0.13, shearStiffness: 88.2 MN/m3, friction: 40 deg }
  limit: 0.02
  refine: 0.4
  plates:
    - { name: Wide, width: 2 m, height: 1 m, depth: 5 m, floor: 1 m, k0: 1, poisson: 0.3, shearStiffness: 50 MN/m3, moduli: { borehole: 45.9 MPa } }
