# The ground comes from a table, and one layer takes the results of a laboratory test.
format: 1
ground:
  log: layers.csv
  overrides:
    - { layer: 2, oedometer: oedometer.csv, cohesion: 26 kPa }
footings:
  - { shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, pressure: 60 kPa }
