# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Pelebaran jalan pantura di Cirebon
  road_class: I
  repair_cost: comparable
  uncertainty: high
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 11+430, depth: 24}
    - {id: BH-2, kind: borehole, station: 11+530, depth: 24}
    - {id: S-1, kind: cpt, station: 11+380, depth: 20}
    - {id: S-2, kind: cpt, station: 11+480, depth: 20}
    - {id: S-3, kind: cpt, station: 11+580, depth: 20}
    - {id: VS-1, kind: vane, station: 11+435, depth: 3}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 11+450
  station: 11+450
  embankment:
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    outline:
    - [-18, 0]
    - [-12, 3]
    - [-7, 3]
    road: [-12, -7]
    stages:
    - {start: 0, end: 60, height: 3}
    pavement: {pressure: 11, day: 310}
    surcharge: 15
  ground:
    surface:
    - [-60, 0]
    - [-13, 0]
    - [-7, 3]
    - [7, 3]
    - [13, 0]
    - [60, 0]
    water_table:
    - [-60, -1.5]
    - [60, -1.5]
    base: drained
    layers:
    - {name: Timbunan lama, soil: clay, base: 0, unit_weight: 18, undrained_strength: 60, friction_angle: 28,
      cohesion: 10, spt_n: 10, constrained_modulus: 14000, cv: 15, plasticity_index: 26}
    - {name: Lempung aluvial sedang, soil: clay, base: -3, unit_weight: 17.5, undrained_strength: 42, friction_angle: 25,
      cohesion: 7, spt_n: 7, void_ratio: 1.05, compression_index: 0.28, recompression_index: 0.035, preconsolidation_pressure: 150,
      secondary_compression_index: 0.0042, cv: 5, water_content: 39, liquid_limit: 62, plasticity_index: 33}
    - {name: Lempung kelanauan sedang, soil: clay, base: -7.5, unit_weight: 17.1, undrained_strength: 36, strength_gradient: 2,
      friction_angle: 25, cohesion: 5, spt_n: 6, void_ratio: 1.17, compression_index: 0.33, recompression_index: 0.041,
      preconsolidation_pressure: 150, secondary_compression_index: 0.005, cv: 5, water_content: 44, liquid_limit: 59,
      plasticity_index: 31}
    - {name: Lempung kaku, soil: clay, base: -14, unit_weight: 18.3, undrained_strength: 85, friction_angle: 26,
      cohesion: 10, spt_n: 15, constrained_modulus: 18000, cv: 15, plasticity_index: 26}
    - {name: Pasir padat, soil: sand, base: -24, unit_weight: 19.5, friction_angle: 35, spt_n: 36, constrained_modulus: 54000,
      fines: 15}
  loads:
  - {from: -7, to: 7, pressure: 15}
  seismic: {pga: 0.23, site_class: SD, magnitude: 7.5}
