# A drained triaxial test on the gravel of Ogata, Kurachi and Koseki.
format: 1
element:
  hyperbolic: { preset: ogata-gravel }
  test: drainedCompression
  cellPressure: 98 kPa
  axialStrains: [0.001%, 0.01%, 0.1%, 1%, 3%]
