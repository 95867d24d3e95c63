format: 1
title: Road on soft clay
ground:
  waterTable: 1 m
  layers:
    - { name: Crust, soil: clay, thickness: 1.5 m, unitWeight: 17 kN/m3, modulus: 9 MPa, poisson: 0.5, cohesion: 30 kPa,
        volumeCompressibility: 0.0002 m2/kN }
    - { name: Soft clay, soil: clay, thickness: 6 m, unitWeight: 15 kN/m3, modulus: 4 MPa, poisson: 0.5, cohesion: 14 kPa,
        cohesionGradient: 1.2 kPa/m, compressionIndex: 0.6, swellingIndex: 0.06, voidRatio: 1.9, ocr: 1.4 }
    - { name: Gravel, soil: sand, thickness: 8 m, unitWeight: 20 kN/m3, modulus: 80 MPa, poisson: 0.3, friction: 38 deg }
fills:
  - name: Road
    shape: strip
    width: 30 m                # from toe to toe
    height: 3.5 m
    slope: 2                   # run over rise
    unitWeight: 19 kN/m3
    friction: 35 deg
    cohesion: 5 kPa
    crestPressure: 10 kPa
