# The clay of Huang, Yamamoto and Takeuchi's table 2, sheared without drainage from its state in the ground.
format: 1
element:
  sekiguchiOhta: { compressionIndex: 0.7032, voidRatio: 2.81, yieldStress: 36.25 kPa, initialStress: 26 kPa, viscous: false }
  test: undrainedCompression
  axialStrains: [0.5%, 1%, 2%, 5%, 15%]
