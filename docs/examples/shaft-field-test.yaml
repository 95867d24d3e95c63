# Ogata, Kurachi and Koseki's field test and their trials of Cs, K0 and ν.
# The lining's thickness and friction, and the distance to the floor, are assumed.
# The laboratory modulus is E50 of the paper's soil model at 196 kPa.
format: 1
title: Horizontal load tests in a 2.5 m shaft
ground:
  layers:
    - { name: Clayey gravel, unitWeight: 2.2 g/cm3, k0: 1, hyperbolic: { preset: ogata-gravel } }
shaft:
  diameter: 2.5 m
  lining: { thickness: 0.1 m, modulus: 1600 MPa, poisson: 0.13, shearStiffness: 88.2 MN/m3, friction: 40 deg }
  plates:
    - { name: 0.5 at 10 m, width: 0.5 m, depth: 10 m, floor: 1 m, moduli: { borehole: 135 MPa, laboratory: 63 MPa, penetration: 140 MPa } }
    - { name: 2.0 at 10 m, width: 2 m, depth: 10 m, floor: 1 m, moduli: { borehole: 135 MPa, laboratory: 63 MPa, penetration: 140 MPa } }
    - { name: 0.5 at 5 m, width: 0.5 m, depth: 5 m, floor: 1 m, moduli: { borehole: 45.9 MPa, penetration: 140 MPa } }
    - { name: 2.0 at 5 m, width: 2 m, depth: 5 m, floor: 1 m, moduli: { borehole: 45.9 MPa, penetration: 140 MPa } }
    - { name: "0.5 at 10 m, smooth", width: 0.5 m, depth: 10 m, floor: 1 m, shearStiffness: 0 MN/m3 }
    - { name: "2.0 at 10 m, smooth", width: 2 m, depth: 10 m, floor: 1 m, shearStiffness: 0 MN/m3 }
    - { name: "0.5 at 5 m, smooth", width: 0.5 m, depth: 5 m, floor: 1 m, shearStiffness: 0 MN/m3 }
    - { name: "2.0 at 5 m, smooth", width: 2 m, depth: 5 m, floor: 1 m, shearStiffness: 0 MN/m3 }
    - { name: K0 = 0.5, width: 0.5 m, depth: 10 m, floor: 1 m, k0: 0.5 }
    - { name: ν = 0.2, width: 0.5 m, depth: 10 m, floor: 1 m, poisson: 0.2 }
    - { name: ν = 0.499, width: 0.5 m, depth: 10 m, floor: 1 m, poisson: 0.499 }
