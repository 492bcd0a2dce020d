# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lintas di Pelalawan, penggantian gambut
  road_class: II
  repair_cost: comparable
  uncertainty: high
  construction_period: 330
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 21+880, depth: 20}
    - {id: BH-2, kind: borehole, station: 21+980, depth: 20}
    - {id: S-1, kind: cpt, station: 21+830, depth: 16}
    - {id: S-2, kind: cpt, station: 21+930, depth: 16}
    - {id: S-3, kind: cpt, station: 22+030, depth: 16}
    - {id: VS-1, kind: vane, station: 21+885, depth: 3}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      ph, fibre_content]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 21+900
  station: 21+900
  embankment:
    height: 2.8
    crest_width: 15
    side_slope: 2
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 60, height: 2.8}
    pavement: {pressure: 10, day: 280}
    surcharge: 12
  ground:
    water_table: 0.3
    base: drained
    layers:
    - {name: Gambut berserat, soil: peat, thickness: 2, unit_weight: 10.7, undrained_strength: 8, friction_angle: 28,
      cohesion: 2, spt_n: 0, void_ratio: 7.5, compression_index: 3.8, recompression_index: 0.475, preconsolidation_pressure: 15,
      secondary_compression_index: 0.228, cv: 12, water_content: 484}
    - {name: Lempung organik lunak, soil: organic, thickness: 0.8, unit_weight: 13.8, undrained_strength: 14,
      friction_angle: 23, cohesion: 2, spt_n: 1, void_ratio: 2.8, compression_index: 1, recompression_index: 0.125,
      preconsolidation_pressure: 25, secondary_compression_index: 0.04, cv: 2, water_content: 117, liquid_limit: 90,
      plasticity_index: 45}
    - {name: Lempung sedang, soil: clay, thickness: 3.2, unit_weight: 17.4, undrained_strength: 42, strength_gradient: 2,
      friction_angle: 25, cohesion: 6, spt_n: 7, void_ratio: 1.08, compression_index: 0.27, recompression_index: 0.034,
      preconsolidation_pressure: 120, secondary_compression_index: 0.0054, cv: 6, water_content: 41, liquid_limit: 54,
      plasticity_index: 27}
    - {name: Lempung kepasiran kaku, soil: clay, thickness: 6, unit_weight: 18.6, undrained_strength: 90, friction_angle: 28,
      cohesion: 10, spt_n: 16, constrained_modulus: 18000, cv: 15, plasticity_index: 26}
    - {name: Pasir padat, soil: sand, thickness: 8, unit_weight: 19.5, friction_angle: 35, spt_n: 35, constrained_modulus: 52500,
      fines: 15}
  replacement:
    depth: 2.8
    from: -3
    to: 29.2
    side_slope: 1
    fill: {unit_weight: 19, friction_angle: 33}
  seismic: {pga: 0.14, site_class: SD, magnitude: 7.5}
