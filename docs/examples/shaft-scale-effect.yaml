# Ogata, Kurachi and Koseki's parametric study: each plate is half of its shaft.
# The paper does not give the lining's thickness or friction; they are assumed.
format: 1
title: Subgrade reaction against loading width
ground:
  layers:
    - { name: Clayey gravel, unitWeight: 2.2 g/cm3, k0: 1, hyperbolic: { preset: ogata-gravel } }
shaft:
  lining: { thickness: 0.1 m, modulus: 1600 MPa, poisson: 0.13, shearStiffness: 88.2 MN/m3, friction: 40 deg }
  plates:
    - { name: B = 1 m, width: 1 m, depth: 10 m }
    - { name: B = 2.5 m, width: 2.5 m, depth: 10 m }
    - { name: B = 5 m, width: 5 m, depth: 10 m }
