# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan kabupaten Samigaluh, Kulon Progo: dinding pasangan batu'
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 150
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4+250, depth: 16}
    - {id: S-1, kind: cpt, station: 4+275, depth: 8}
    - {id: BH-2, kind: borehole, station: 4+300, depth: 16}
    - {id: S-2, kind: cpt, station: 4+325, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 4+275
  station: 4+275
  embankment:
    outline:
    - [0, 0]
    - [0, 2.8]
    - [11.2, 2.8]
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 35, cohesion: 0}
    stages:
    - {start: 0, end: 30, height: 2.8}
    pavement: {pressure: 6, day: 110}
    road: [0.8, 8.3]
  ground:
    surface:
    - [-30, -6.75]
    - [-3, 0]
    - [0, 0]
    - [11.2, 2.8]
    - [40, 10]
    water_table: 8
    base: drained
    layers:
    - {name: Lempung lanauan residual, soil: clay, thickness: 3, unit_weight: 18.1, undrained_strength: 75, friction_angle: 30,
      cohesion: 14, void_ratio: 0.96, compression_index: 0.24, recompression_index: 0.03, preconsolidation_pressure: 300, secondary_compression_index: 0.0048,
      cv: 10, ch: 20, spt_n: 12, water_content: 36, liquid_limit: 58, plasticity_index: 24}
    - {name: Breksi andesit lapuk, soil: gravel, thickness: 4, unit_weight: 20, friction_angle: 37, cohesion: 15, spt_n: 42, fines: 25,
      constrained_modulus: 60000}
    - {name: Breksi andesit, soil: rock, thickness: 25, unit_weight: 22, friction_angle: 40, cohesion: 100, spt_n: 60, constrained_modulus: 300000}
  retaining_walls:
  - {name: 'Pasangan batu 1:4', kind: gravity, side: left, x: 0, unit_weight: 22, height: 2.8, embedment: 1, base_width: 2.8, top_width: 0.6,
    toe_length: 0.6, base_thickness: 0.6, base_friction_angle: 28, passive_depth: 0.5}
  seismic: {pga: 0.35, site_class: SC, magnitude: 6.5, return_period: 500}
