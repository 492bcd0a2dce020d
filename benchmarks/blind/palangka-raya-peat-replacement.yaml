# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan lingkar, Sabangau, Palangka Raya: penggantian gambut'
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 300
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 9+060, depth: 30}
    - {id: S-1, kind: cpt, station: 9+100, depth: 14}
    - {id: BH-2, kind: borehole, station: 9+140, depth: 30}
    - {id: VS-1, kind: vane, station: 9+110, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content, fibre_content,
      ph]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 9+100
  station: 9+100
  embankment:
    height: 2
    crest_width: 12
    side_slope: 2
    fill: {unit_weight: 18.5, friction_angle: 32, cohesion: 5}
    stages:
    - {start: 0, end: 45, height: 2}
    pavement: {pressure: 10, day: 240}
    surcharge: 12
  ground:
    water_table: 0.2
    base: drained
    layers:
    - {name: Gambut berserat, soil: peat, thickness: 2, unit_weight: 10.4, undrained_strength: 8, strength_gradient: 0, friction_angle: 28,
      cohesion: 2, void_ratio: 8, compression_index: 3.8, recompression_index: 0.475, secondary_compression_index: 0.228,
      cv: 12, ch: 24, spt_n: 1, water_content: 516, preconsolidation_pressure: 18, ph: 3.6}
    - {name: Lempung berpasir sedang, soil: clay, thickness: 1.5, unit_weight: 17.8, undrained_strength: 35, strength_gradient: 0,
      friction_angle: 25, cohesion: 6, void_ratio: 1.05, compression_index: 0.26, recompression_index: 0.033, secondary_compression_index: 0.0078,
      cv: 6, ch: 12, spt_n: 6, water_content: 39, liquid_limit: 57, plasticity_index: 28, preconsolidation_pressure: 120}
    - {name: Pasir kuarsa agak padat, soil: sand, thickness: 8.5, unit_weight: 19.5, friction_angle: 33, spt_n: 22, fines: 8,
      youngs_modulus: 28600}
    - {name: Pasir kuarsa padat, soil: sand, thickness: 18, unit_weight: 19.5, friction_angle: 36, spt_n: 38, fines: 8, youngs_modulus: 49400}
  replacement:
    depth: 2
    from: -3
    to: 23
    side_slope: 1
    fill: {unit_weight: 19, friction_angle: 32, cohesion: 0}
  seismic: {pga: 0.05, site_class: SD, magnitude: 6.5, return_period: 2500}
