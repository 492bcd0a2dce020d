format: 1
project:
  name: "Jalan tepi sungai, STA 7+400"
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 300
  max_settlement: 0.1
  scope: [loads, columns, stability]
  mix:
    cement: portland
    water_cement_ratio: 1
    curing_temperature: 21
    test_ages: [7, 28]
sections:
  - id: P-12
    station: "7+400"
    embankment:
      outline: [[-13.4, 12.4], [-7, 15.6], [0, 15.74], [7, 15.6], [14.2, 12]]
      surcharge: 12
      fill:
        unit_weight: 18.5
        friction_angle: 32
        cohesion: 8
      stages:
        - start: 0
          end: 60
          height: 3.74
    ground:
      surface: [[-34, 12.6], [-13.4, 12.4], [14.2, 12], [25, 11.8], [31, 9.2], [42, 9], [48, 11.9]]
      water_table: [[-34, 11.8], [14, 11.1], [28, 10.5], [45, 10.5], [52, 11]]
      layers:
        - name: Lempung permukaan
          soil: clay
          base: [[-34, 11.2], [25, 10.6]]
          unit_weight: 17
          undrained_strength: 35
          constrained_modulus: 3500
          preconsolidation_pressure: 140
          cv: 6
          spt_n: 5
          ph: 6.4
          sulfate: 400
          temperature: 27
        - name: Lempung lunak
          soil: clay
          base: [[-34, 7.5], [0, 5.2], [30, 2]]
          unit_weight: 15.2
          undrained_strength: 16
          strength_gradient: 1
          void_ratio: 2
          compression_index: 0.75
          recompression_index: 0.1
          ocr: 1.6
          cv: 1.8
          spt_n: 3
          plasticity_index: 44
          water_content: 72
          ph: 6.8
          sulfate: 1200
          temperature: 27
        - name: Pasir padat
          soil: sand
          base: -20
          unit_weight: 20
          friction_angle: 36
          spt_n: 40
          ph: 7
          sulfate: 200
          temperature: 27
    columns:
      mixing: wet
      strength: 950
      curing_time: 60
      strength_cov: 0.5
      exceedance_probability: 0.8
      tip_level: 3.5
      diameter: 1
      centre:
        pattern: square
        spacing: 1.9
      walls:
        width: 7
        overlap_ratio: 0.3
        spacing: 2.6
    reinforcement:
      - level: 12.8
        design_strength: 60
    seismic:
      pga: 0.08
      site_class: SE
