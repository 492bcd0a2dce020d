# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Road on the bank of the Bengawan Solo, Bojonegoro
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1+150, depth: 30}
    - {id: S-1, kind: cpt, station: 1+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 1+250, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 1+200
  station: 1+200
  embankment:
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    outline:
    - [-7.5, 0]
    - [-4.5, 1.5]
    - [4.5, 1.5]
    - [7.5, 0]
  ground:
    water_table:
    - [-40, -2]
    - [14, -2.5]
    - [29, -3.5]
    - [70, -3.5]
    base: drained
    surface:
    - [-40, 0]
    - [18, 0]
    - [33, -5]
    - [70, -5]
    flood_level: -0.5
    layers:
    - {name: stiff levee clay, soil: clay, unit_weight: 17.8, undrained_strength: 55, friction_angle: 27, cohesion: 10,
      void_ratio: 1.05, compression_index: 0.27, recompression_index: 0.035, ocr: 4, secondary_compression_index: 0.0068,
      cv: 8, ch: 16, spt_n: 9, water_content: 40, plasticity_index: 30, liquid_limit: 63, base: -4}
    - {name: medium silty clay, soil: clay, unit_weight: 17.3, undrained_strength: 45, strength_gradient: 1.5, friction_angle: 26,
      cohesion: 8, void_ratio: 1.17, compression_index: 0.32, recompression_index: 0.042, ocr: 2.4, secondary_compression_index: 0.0096,
      cv: 6, ch: 12, spt_n: 7, water_content: 44, plasticity_index: 28, liquid_limit: 60, base: -10}
    - {name: dense sand, soil: sand, unit_weight: 19.5, friction_angle: 36, spt_n: 40, fines: 12, youngs_modulus: 48000,
      base: -28}
  seismic: {pga: 0.27, site_class: SD}
