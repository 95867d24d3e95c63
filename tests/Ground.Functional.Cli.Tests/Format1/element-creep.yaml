format: 1
element:
  sekiguchiOhta: { plasticityIndex: 40, voidRatio: 2.5, yieldStress: 40 kPa, initialStress: 30 kPa, initialStrainRate: 1e-5 /d, m: 1.1, irreversibility: 0.8, poisson: 0.33, k0: 0.55, ki: 0.6, alpha: 0.004 }
  test: creep
  axialStress: 80 kPa
  times: [1 d, 1 yr]
