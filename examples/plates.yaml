# Before paving: plates under a fill over drains, and cores of the columns at a bridge. The figures are made up.
format: 1
project:
  name: Jalan lingkar, izin perkerasan
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 480
  scope: [construction]
sections:
  - id: P-7
    station: 3+200
    embankment: &fill
      height: 2.5
      crest_width: 22
      side_slope: 2
      surcharge: 12
      fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
      stages: [{start: 0, end: 60, height: 2.5}]
    ground: &ground
      water_table: 0.5
      layers:
        - {soil: clay, thickness: 9, unit_weight: 15.5, undrained_strength: 15, strength_gradient: 1.1, void_ratio: 1.9,
           compression_index: 0.65, recompression_index: 0.09, ocr: 1.25, cv: 1.8, ch: 3.6, secondary_compression_index: 0.015}
        - {soil: sand, thickness: 22, unit_weight: 19.5, friction_angle: 35, spt_n: 35}
    drains: {pattern: triangular, spacing: 1.4, depth: 9, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2}
    monitoring:
      start_date: 2 Februari 2026
      plates:
        - {id: SP-1, file: site/pelat.csv}
        - {id: SP-2, x: 7, file: site/pelat.csv}
  - id: P-8
    station: 3+250
    embankment: *fill
    ground: *ground
    columns:
      mixing: wet
      strength: 900
      curing_time: 28
      strength_cov: 0.5
      exceedance_probability: 0.8
      depth: 9
      diameter: 1
      centre: {pattern: square, spacing: 1.9}
      walls: {width: 6, overlap_ratio: 0.3, spacing: 2.5}
      tests: {file: site/inti.csv}
