# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Pekanbaru, penggantian tanah organik
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 270
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 9+765, depth: 20}
    - {id: BH-02, kind: borehole, station: 9+860, depth: 20}
    - {id: BH-03, kind: borehole, station: 9+960, depth: 20}
    - {id: S-01, kind: cpt, station: 9+810, depth: 13.2}
    - {id: S-02, kind: cpt, station: 9+850, depth: 14.0}
    - {id: S-03, kind: cpt, station: 9+905, depth: 13.6}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, nearby_works]
sections:
- id: STA 9+850
  station: 9+850
  embankment:
    height: 4.0
    crest_width: 24
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 230}
    stages:
    - {start: 0, end: 70, height: 4.0}
  ground:
    water_table: 0.6
    layers:
    - {name: Lempung organik bergambut, soil: organic, thickness: 2.5, unit_weight: 12.8, undrained_strength: 10,
      friction_angle: 22, cohesion: 2, spt_n: 1, void_ratio: 3.6, compression_index: 1.5, recompression_index: 0.188,
      preconsolidation_pressure: 25, secondary_compression_index: 0.075, cv: 3, water_content: 157, liquid_limit: 173,
      plasticity_index: 84}
    - {name: Lempung berpasir teguh, soil: clay, thickness: 3, unit_weight: 17.8, undrained_strength: 48, strength_gradient: 2,
      friction_angle: 27, cohesion: 6, spt_n: 8, void_ratio: 1.0, compression_index: 0.22, recompression_index: 0.028,
      preconsolidation_pressure: 170, secondary_compression_index: 0.0066, cv: 9, water_content: 37, liquid_limit: 60,
      plasticity_index: 31}
    - {name: Pasir lempungan agak padat, soil: sand, thickness: 5, unit_weight: 19.5, friction_angle: 33, spt_n: 23,
      constrained_modulus: 34500, fines: 14}
    - {name: Lempung sangat kaku Formasi Minas, soil: clay, thickness: 9.5, unit_weight: 19, undrained_strength: 140,
      friction_angle: 28, cohesion: 18, spt_n: 26, constrained_modulus: 35000, cv: 12, plasticity_index: 26}
  replacement:
    depth: 2.5
    from: -3
    to: 43
    side_slope: 1
    fill: {unit_weight: 19, friction_angle: 33, cohesion: 0}
  seismic: {pga: 0.2, site_class: SD, magnitude: 7.5, return_period: 1000}
