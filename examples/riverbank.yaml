# A road beside a river, on clay that deepens towards it, drawn as lines. The site and its figures are made up.
format: 1
project:
  name: Jalan tepi sungai, STA 7+400
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 300
  max_settlement: 0.1
  investigation:
    points:
      - {id: BH-4, kind: borehole, station: 7+380, depth: 32}
      - {id: BH-5, kind: borehole, station: 7+470, depth: 32}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, fibre_content, ph,
                chloride_sulfide, conductivity, triaxial_uu, ucs, consolidation, crs, rowe_cell]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, other_maps, earlier_reports, nearby_works]
  mix: {cement: portland, water_cement_ratio: 1.0, curing_temperature: 21, test_ages: [7, 28]}
sections:
  - id: P-12
    station: 7+400
    embankment:
      outline: [[-13.4, 12.4], [-7, 15.6], [0, 15.74], [7, 15.6], [14.2, 12.0]]
      surcharge: 12
      fill: {unit_weight: 18.5, friction_angle: 32, cohesion: 8}
      stages:
        - {start: 0, end: 60, height: 3.74}
    ground:
      surface: [[-34, 12.6], [-13.4, 12.4], [14.2, 12.0], [25, 11.8], [31, 9.2], [42, 9.0], [48, 11.9]]
      water_table: [[-34, 11.8], [14, 11.1], [28, 10.5], [45, 10.5], [52, 11.0]]
      layers:
        - {name: Lempung permukaan, soil: clay, base: [[-34, 11.2], [25, 10.6]], unit_weight: 17, undrained_strength: 35,
           spt_n: 5, constrained_modulus: 3500, preconsolidation_pressure: 140, cv: 6, ph: 6.4, sulfate: 400, temperature: 27}
        - {name: Lempung lunak, soil: clay, base: [[-34, 7.5], [0, 5.2], [30, 2.0]], unit_weight: 15.2,
           undrained_strength: 16, strength_gradient: 1.0, spt_n: 3, void_ratio: 2.0, compression_index: 0.75,
           recompression_index: 0.1, ocr: 1.6, cv: 1.8, plasticity_index: 44, water_content: 72, ph: 6.8, sulfate: 1200,
           temperature: 27}
        - {name: Pasir padat, soil: sand, base: -20, unit_weight: 20, friction_angle: 36, spt_n: 40, ph: 7, sulfate: 200,
           temperature: 27}
    columns:
      mixing: wet
      strength: 950
      curing_time: 60
      strength_cov: 0.5
      exceedance_probability: 0.8
      tip_level: 3.5
      diameter: 1.0
      centre: {pattern: square, spacing: 1.9}
      walls: {width: 7, overlap_ratio: 0.3, spacing: 2.6}
    seismic: {pga: 0.08, site_class: SE}
