# What `kokoh init` writes. The figures are made up.
format: 1
project:
  name: "Contoh: ganti dengan nama proyek Anda"
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 300
  max_settlement: 0.1
  max_residual_settlement: 0.1
  investigation:
    points:
      - {id: BH-1, kind: borehole, station: 12+300, depth: 30}
      - {id: BH-2, kind: borehole, station: 12+400, depth: 30}
  mix: {cement: portland, water_cement_ratio: 1, curing_temperature: 21, test_ages: [7, 28]}
sections:
  - id: P-1
    station: 12+350
    embankment:
      height: 4
      crest_width: 26
      side_slope: 2
      surcharge: 15
      fill: {unit_weight: 18, friction_angle: 30, cohesion: 12}
    ground:
      water_table: 1
      layers:
        - {name: Lempung permukaan, soil: clay, thickness: 1.5, unit_weight: 17, undrained_strength: 38, spt_n: 5,
           constrained_modulus: 3500, cv: 6, ph: 6.4, sulfate: 400, temperature: 27}
        - {name: Lempung lunak, soil: clay, thickness: 5.5, unit_weight: 15, undrained_strength: 22, spt_n: 3, void_ratio: 2,
           compression_index: 0.75, recompression_index: 0.1, ocr: 1.3, cv: 1.8, ph: 6.8, sulfate: 1200, temperature: 27}
        - {name: Pasir padat, soil: sand, thickness: 23, unit_weight: 20, friction_angle: 36, spt_n: 38}
    columns:
      mixing: wet
      strength: 900
      curing_time: 60
      strength_cov: 0.5
      exceedance_probability: 0.8
      depth: 7
      diameter: 1
      centre: {pattern: square, spacing: 1.9}
      walls: {width: 8, overlap_ratio: 0.3, spacing: 2.9}
    seismic: {pga: 0.1, site_class: SE}
