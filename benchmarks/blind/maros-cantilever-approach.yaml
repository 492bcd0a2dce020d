# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Oprit jembatan Tanralili, Maros: dinding kantilever'
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5+095, depth: 24}
    - {id: S-1, kind: cpt, station: 5+120, depth: 16}
    - {id: BH-2, kind: borehole, station: 5+145, depth: 24}
    - {id: S-2, kind: cpt, station: 5+170, depth: 16}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 5+120
  station: 5+120
  embankment:
    outline:
    - [-6, 0]
    - [-6, 4]
    - [6, 4]
    - [6, 0]
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 34, cohesion: 0}
    stages:
    - {start: 0, end: 60, height: 4}
    pavement: {pressure: 9, day: 180}
  ground:
    water_table: 2.5
    base: drained
    layers:
    - {name: Lempung pasiran kaku, soil: clay, thickness: 4, unit_weight: 19.0, undrained_strength: 90, friction_angle: 29, cohesion: 10,
      void_ratio: 0.77, compression_index: 0.18, recompression_index: 0.022, preconsolidation_pressure: 380, secondary_compression_index: 0.0036,
      cv: 10, ch: 20, spt_n: 14, water_content: 29, liquid_limit: 46, plasticity_index: 22}
    - {name: Pasir kerikilan padat, soil: sand, thickness: 6, unit_weight: 20, friction_angle: 36, spt_n: 34, fines: 12, constrained_modulus: 51000}
    - {name: Tufa lapuk Formasi Camba, soil: rock, thickness: 20, unit_weight: 21, friction_angle: 36, cohesion: 50, spt_n: 60,
      constrained_modulus: 150000}
  retaining_walls:
  - {name: DPT left, kind: cantilever, side: left, unit_weight: 24, height: 4, embedment: 1.2, base_width: 4.0, top_width: 0.45,
    toe_length: 0.9, base_thickness: 0.55, base_friction_angle: 27, passive_depth: 0.6}
  - {name: DPT right, kind: cantilever, side: right, unit_weight: 24, height: 4, embedment: 1.2, base_width: 4.0, top_width: 0.45,
    toe_length: 0.9, base_thickness: 0.55, base_friction_angle: 27, passive_depth: 0.6}
  seismic: {pga: 0.12, site_class: SD, magnitude: 7, return_period: 1000}
