format: 1
project:
  name: "Jalan tepi sungai, STA 7+400"
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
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
  - id: "STA 12+100"
    station: "12+100"
    embankment:
      height: 2.5
      crest_width: 24
      side_slope: 3
      surcharge: 15
      fill:
        unit_weight: 18
        friction_angle: 32
        cohesion: 10
      filling:
        lift: 0.25
        rate: "0.25 m/week"
        thickness: 5
      pavement:
        pressure: 10
        day: 360
    ground:
      water_table: 0.5
      base: drained
      layers:
        - name: soft marine clay
          soil: clay
          thickness: 9
          unit_weight: 15.6
          undrained_strength: 17
          strength_gradient: 1.2
          void_ratio: 1.8
          compression_index: 0.62
          recompression_index: 0.08
          ocr: 1.5
          secondary_compression_index: 0.022
          cv: 2
          ch: 4
          spt_n: 4
          plasticity_index: 42
          water_content: 68
        - name: medium clay
          soil: clay
          thickness: 4
          unit_weight: 17
          undrained_strength: 40
          void_ratio: 1.25
          compression_index: 0.38
          recompression_index: 0.05
          ocr: 2
          secondary_compression_index: 0.012
          cv: 3
          ch: 6
          spt_n: 7
          plasticity_index: 32
          water_content: 46
        - name: dense sand
          soil: sand
          thickness: 22
          unit_weight: 19.5
          friction_angle: 36
          spt_n: 42
          fines: 15
    drains:
      pattern: triangular
      spacing: 1
      depth: 13
      width: 0.1
      thickness: 0.004
      smear_ratio: 2.5
      permeability_ratio: 2
      discharge_capacity: 1500
    reinforcement:
      - level: 0.2
        ultimate_strength: 400
        reduction:
          installation: 1.2
          creep: 1.7
          durability: 1.15
    seismic:
      pga: 0.33
      site_class: SE
  - id: A
    embankment:
      height: 5
      crest_width: 20
      side_slope: 2
      surcharge: 13
      fill:
        unit_weight: 18
        friction_angle: 30
        cohesion: 10
    ground:
      water_table: 0
      layers:
        - soil: clay
          thickness: 12
          unit_weight: 15.5
          undrained_strength: 18
          constrained_modulus: 1500
          cv: 2
          spt_n: 2
        - soil: sand
          thickness: 15
          unit_weight: 20
          friction_angle: 36
          spt_n: 40
    reinforcement:
      - level: 0.2
        design_strength: 320
    piles:
      - kind: concrete
        diameter: 0.4
        depth: 16
        spacing_across: 2.5
        spacing_along: 2.5
        moment_capacity: 60
        axial_capacity: 2000
        cap_diameter: 1
  - id: OP-1
    station: "3+180"
    embankment:
      outline: [[-6, 0], [-6, 3.5], [6, 3.5], [6, 0]]
      surcharge: 12
      fill:
        unit_weight: 18
        friction_angle: 34
      stages:
        - start: 0
          end: 45
          height: 3.5
      zones:
        - kind: foam_mortar
          base: 1
          top: 2.4
          unit_weight: 6
          friction_angle: 35
          compressive_strength: 800
    ground:
      water_table: 2
      flood_level: 0
      layers:
        - name: Lempung kaku
          soil: clay
          thickness: 5
          unit_weight: 18
          undrained_strength: 70
          friction_angle: 28
          cohesion: 5
          constrained_modulus: 9000
          preconsolidation_pressure: 300
          cv: 12
          spt_n: 11
          plasticity_index: 22
          water_content: 32
        - name: Pasir padat
          soil: sand
          thickness: 27
          unit_weight: 20
          friction_angle: 36
          spt_n: 40
    retaining_walls:
      - kind: cantilever
        unit_weight: 24
        side: left
        height: 3.5
        embedment: 1
        base_width: 4
        top_width: 0.4
        toe_length: 0.8
        base_thickness: 0.5
        base_friction_angle: 28
      - kind: cantilever
        unit_weight: 24
        side: right
        height: 3.5
        embedment: 1
        base_width: 4
        top_width: 0.4
        toe_length: 0.8
        base_thickness: 0.5
        base_friction_angle: 28
    seismic:
      pga: 0.1
      site_class: SD
