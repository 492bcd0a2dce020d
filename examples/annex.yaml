# The worked example in the annex of 02/P/BM/2024, with its printed figures as the designer's claims.
# The annex gives no crest width and no thickness of sand; 24 m and 10 m are assumed.
format: 1
project:
  name: Contoh perancangan, Pedoman 02/P/BM/2024
  repair_cost: greater
  uncertainty: low
  max_settlement: 0.10
  scope: [columns, stability]
sections:
  - id: lampiran
    embankment:
      height: 5.2
      crest_width: 24
      side_slope: 1.5
      surcharge: 10
      face_reinforced: true
      fill: {unit_weight: 19.6, friction_angle: 35, cohesion: 0}
    ground:
      water_table: 0.9
      layers:
        - {name: Lempung lunak, soil: clay, thickness: 7.6, unit_weight: 14.1, undrained_strength: 16.8, constrained_modulus: 1198}
        - {name: Pasir padat, soil: sand, thickness: 10, unit_weight: 20.4, friction_angle: 37}
    columns:
      mixing: wet
      strength: 862
      curing_time: 60
      strength_cov: 0.5
      exceedance_probability: 0.8
      depth: 7.6
      diameter: 0.9
      centre: {pattern: square, area_ratio: 0.2}
      walls: {width: 7.8, overlap_ratio: 0.3, area_ratio: 0.25}
    claims: {s_dm: 393, p_a: 1046.6, h_a: 3.5, x_n: 3.4, q_toe: 412, q_bearing: 2660, q_crushing: 595.5, tau_v: 38.5,
             settlement_treated: 1.6 cm, fs_slope: 1.51}
