# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan tepi Sungai Kapuas di Sanggau
  road_class: II
  repair_cost: comparable
  uncertainty: high
  construction_period: 330
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2+730, depth: 24}
    - {id: BH-2, kind: borehole, station: 2+830, depth: 24}
    - {id: S-1, kind: cpt, station: 2+680, depth: 20}
    - {id: S-2, kind: cpt, station: 2+780, depth: 20}
    - {id: S-3, kind: cpt, station: 2+880, depth: 20}
    - {id: VS-1, kind: vane, station: 2+735, depth: 3}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 2+750
  station: 2+750
  embankment:
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    outline:
    - [0, 0]
    - [5, 2.5]
    - [17, 2.5]
    - [22, 0]
    road: [5, 17]
    stages:
    - {start: 0, end: 50, height: 2.5}
    pavement: {pressure: 9, day: 280}
    surcharge: 12
  ground:
    surface:
    - [-70, -6]
    - [-25, -6]
    - [-7, 0]
    - [70, 0]
    flood_level: 1.2
    water_table:
    - [-70, -4]
    - [-19, -4]
    - [-7, -2.3]
    - [10, -1.6]
    - [70, -1.5]
    base: undrained
    layers:
    - {name: Lanau kelempungan tanggul alam, soil: silt, base: -3, unit_weight: 17.6, undrained_strength: 42,
      friction_angle: 28, cohesion: 7, spt_n: 6, void_ratio: 1.02, compression_index: 0.25, recompression_index: 0.031,
      preconsolidation_pressure: 130, secondary_compression_index: 0.0037, cv: 10, water_content: 38, liquid_limit: 53,
      plasticity_index: 18}
    - {name: Lempung kelanauan sedang, soil: clay, base: -8, unit_weight: 17.2, undrained_strength: 35, strength_gradient: 1.5,
      friction_angle: 27, cohesion: 6, spt_n: 5, void_ratio: 1.13, compression_index: 0.3, recompression_index: 0.037,
      preconsolidation_pressure: 135, secondary_compression_index: 0.0045, cv: 7, water_content: 42, liquid_limit: 51,
      plasticity_index: 25}
    - {name: Pasir agak padat, soil: sand, base: -14, unit_weight: 19, friction_angle: 33, spt_n: 22, constrained_modulus: 33000,
      fines: 15}
    - {name: Batulempung lapuk, soil: clay, base: -24, unit_weight: 20, undrained_strength: 200, friction_angle: 30,
      cohesion: 20, spt_n: 42, constrained_modulus: 60000, cv: 15, plasticity_index: 26}
  seismic: {pga: 0.03, site_class: SD, magnitude: 6.5}
