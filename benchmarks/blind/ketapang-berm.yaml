# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan pesisir Ketapang, timbunan bertahap dengan berm
  road_class: III
  repair_cost: comparable
  uncertainty: high
  construction_period: 540
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 7+680, depth: 20}
    - {id: BH-2, kind: borehole, station: 7+780, depth: 20}
    - {id: S-1, kind: cpt, station: 7+630, depth: 16}
    - {id: S-2, kind: cpt, station: 7+730, depth: 16}
    - {id: S-3, kind: cpt, station: 7+830, depth: 16}
    - {id: VS-1, kind: vane, station: 7+685, depth: 4}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 7+700
  station: 7+700
  embankment:
    height: 3
    crest_width: 11
    side_slope: 2
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 5}
    berm: {height: 1.2, width: 4}
    stages:
    - {start: 0, end: 30, height: 1.8}
    - {start: 75, end: 105, height: 3.5}
    - {start: 470, end: 480, height: 3}
    pavement: {pressure: 7, day: 490}
    surcharge: 12
  ground:
    water_table: 0.5
    base: drained
    layers:
    - {name: Lempung kepasiran, soil: clay, thickness: 1, unit_weight: 16.8, undrained_strength: 24, friction_angle: 26,
      cohesion: 4, spt_n: 3, void_ratio: 1.28, compression_index: 0.34, recompression_index: 0.043, preconsolidation_pressure: 60,
      secondary_compression_index: 0.0102, cv: 6, water_content: 48, liquid_limit: 47, plasticity_index: 22}
    - {name: Lempung kelanauan lunak, soil: clay, thickness: 3.2, unit_weight: 15.9, undrained_strength: 15,
      strength_gradient: 1.3, friction_angle: 24, cohesion: 2, spt_n: 2, void_ratio: 1.65, compression_index: 0.5,
      recompression_index: 0.062, preconsolidation_pressure: 38, secondary_compression_index: 0.015, cv: 3.5,
      water_content: 62, liquid_limit: 59, plasticity_index: 31}
    - {name: Pasir agak padat, soil: sand, thickness: 6.8, unit_weight: 18.8, friction_angle: 32, spt_n: 20,
      constrained_modulus: 30000, fines: 15}
    - {name: Pasir padat, soil: sand, thickness: 9, unit_weight: 19.5, friction_angle: 36, spt_n: 38, constrained_modulus: 57000,
      fines: 15}
  seismic: {pga: 0.03, site_class: SD, magnitude: 6.5}
