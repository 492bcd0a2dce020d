# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Ungaran cutting, Semarang, in residual soil and breccia
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 6+150, depth: 30}
    - {id: S-1, kind: cpt, station: 6+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 6+250, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 6+200
  station: 6+200
  ground:
    water_table:
    - [-30, -3]
    - [10, -2]
    - [70, 2]
    base: undrained
    surface:
    - [-30, 0]
    - [0, 0]
    - [7.5, 5]
    - [10, 5]
    - [17.5, 10]
    - [70, 11]
    layers:
    - {name: red residual clay, soil: clay, unit_weight: 16.6, undrained_strength: 85, friction_angle: 29, cohesion: 20,
      void_ratio: 1.4, compression_index: 0.36, recompression_index: 0.036, ocr: 4, secondary_compression_index: 0.0072,
      cv: 20, ch: 40, spt_n: 14, water_content: 53, plasticity_index: 36, liquid_limit: 71, base: 5}
    - {name: completely weathered tuff, soil: clay, unit_weight: 16.6, undrained_strength: 150, friction_angle: 32, cohesion: 28,
      void_ratio: 1.4, compression_index: 0.36, recompression_index: 0.036, ocr: 4, secondary_compression_index: 0.0072,
      cv: 20, ch: 40, spt_n: 30, water_content: 53, plasticity_index: 36, liquid_limit: 71, base: -1}
    - {name: weathered breccia, soil: rock, unit_weight: 21, friction_angle: 38, cohesion: 60, spt_n: 60, youngs_modulus: 200000,
      base: -20}
  seismic: {pga: 0.36, site_class: SC}
