# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan tepi Sungai Walanae, Sengkang
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3165, depth: 22}
    - {id: BH-2, kind: borehole, station: 3265, depth: 22}
    - {id: S-1, kind: cpt, station: 3115, depth: 8}
    - {id: S-2, kind: cpt, station: 3210, depth: 8}
    - {id: S-3, kind: cpt, station: 3310, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, earlier_reports]
sections:
- id: STA 3+200
  station: 3200
  embankment:
    outline:
    - [0, 0]
    - [5, 2.5]
    - [15, 2.5]
    - [20, 0]
    road: [5, 15]
    stages:
    - {start: 0, end: 45, height: 2.5}
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 9, day: 260}
  ground:
    surface:
    - [-50, -4.5]
    - [-19.25, -4.5]
    - [-8, 0]
    - [50, 0]
    flood_level: 1.0
    water_table:
    - [-50, -3]
    - [-16, -3]
    - [0, -2]
    - [50, -1.5]
    layers:
    - {name: Lempung lanauan tanggul alam, soil: clay, base: -3, unit_weight: 17.7, undrained_strength: 48,
      friction_angle: 27, cohesion: 8, void_ratio: 1.05, compression_index: 0.28, recompression_index: 0.037,
      preconsolidation_pressure: 150, secondary_compression_index: 0.005, cv: 7, spt_n: 8, water_content: 40,
      liquid_limit: 62, plasticity_index: 34}
    - {name: Lempung lanauan teguh, soil: clay, base: -7, unit_weight: 17.5, undrained_strength: 45, strength_gradient: 2,
      friction_angle: 26, cohesion: 7, void_ratio: 1.1, compression_index: 0.3, recompression_index: 0.04,
      preconsolidation_pressure: 170, secondary_compression_index: 0.0054, cv: 6, spt_n: 9, water_content: 42,
      liquid_limit: 65, plasticity_index: 36}
    - {name: Pasir kerikilan agak padat sampai padat, soil: sand, base: -22, unit_weight: 19.3, friction_angle: 34,
      constrained_modulus: 35000, spt_n: 29, fines: 14}
  seismic: {pga: 0.24, site_class: SD, magnitude: 7.0, return_period: 1000}
