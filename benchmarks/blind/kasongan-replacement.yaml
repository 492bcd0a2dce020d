# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Kasongan, penggantian gambut dangkal dengan pasir
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 9+235, depth: 20}
    - {id: BH-2, kind: borehole, station: 9+335, depth: 20}
    - {id: S-1, kind: cpt, station: 9+185, depth: 12}
    - {id: S-2, kind: cpt, station: 9+255, depth: 13}
    - {id: S-3, kind: cpt, station: 9+295, depth: 12}
    - {id: VS-1, kind: vane, station: 9+250, depth: 7}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content, fibre_content, ph]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 9+250
  station: 9+250
  embankment:
    height: 2.4
    crest_width: 12
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 31, cohesion: 5}
    pavement: {pressure: 11, day: 210}
    stages:
    - {start: 0, end: 45, height: 2.4}
  ground:
    water_table: 0.3
    layers:
    - {name: Gambut berserat, soil: peat, thickness: 2.2, unit_weight: 10.6, undrained_strength: 8,
      friction_angle: 28, cohesion: 2, void_ratio: 6.5, compression_index: 3.2, recompression_index: 0.4,
      preconsolidation_pressure: 18, secondary_compression_index: 0.192, cv: 15, spt_n: 0, water_content: 406,
      liquid_limit: 420, plasticity_index: 150}
    - {name: Lempung teguh, soil: clay, thickness: 2.3, unit_weight: 17.8, undrained_strength: 36,
      strength_gradient: 2, friction_angle: 26, cohesion: 5, void_ratio: 1.05, compression_index: 0.28,
      recompression_index: 0.035, preconsolidation_pressure: 140, secondary_compression_index: 0.0084,
      cv: 6, spt_n: 6, water_content: 39, liquid_limit: 48, plasticity_index: 23}
    - {name: Pasir kuarsa agak padat, soil: sand, thickness: 6, unit_weight: 18.5, friction_angle: 33,
      spt_n: 22, constrained_modulus: 28000, fines: 8}
    - {name: Pasir kuarsa padat, soil: sand, thickness: 9.5, unit_weight: 19.5, friction_angle: 36,
      spt_n: 40, constrained_modulus: 60000, fines: 6}
  replacement:
    depth: 2.2
    from: -3
    to: 24.6
    side_slope: 1
    fill: {unit_weight: 19, friction_angle: 32}
  seismic: {pga: 0.04, site_class: SD}
