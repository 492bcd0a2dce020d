# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Buntok, penggantian gambut dangkal
  road_class: III
  repair_cost: comparable
  uncertainty: high
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 9+240, depth: 24}
    - {id: BH-2, kind: borehole, station: 9+340, depth: 24}
    - {id: S-1, kind: cpt, station: 9+190, depth: 10}
    - {id: S-2, kind: cpt, station: 9+290, depth: 10}
    - {id: S-3, kind: cpt, station: 9+390, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content, fibre_content, ph]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports]
sections:
- id: STA 9+250
  station: 9+250
  embankment:
    height: 2.4
    crest_width: 11
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 8}
    stages:
    - {start: 0, end: 60, height: 2.4}
    pavement: {pressure: 9, day: 270}
  ground:
    water_table: 0.2
    layers:
    - {name: Gambut berserat, soil: peat, thickness: 2.2, unit_weight: 10.5, undrained_strength: 8,
      friction_angle: 30, cohesion: 2, spt_n: 0, water_content: 420, liquid_limit: 450, plasticity_index: 180,
      void_ratio: 6.51, compression_index: 4.2, recompression_index: 0.525, preconsolidation_pressure: 18,
      secondary_compression_index: 0.252, cv: 12, ch: 24}
    - {name: Lempung lanauan sedang, soil: clay, thickness: 3, unit_weight: 17.7, undrained_strength: 34,
      strength_gradient: 2, friction_angle: 25, cohesion: 5, spt_n: 6, water_content: 40, liquid_limit: 54,
      plasticity_index: 27, void_ratio: 1.06, compression_index: 0.32, recompression_index: 0.04,
      preconsolidation_pressure: 115, secondary_compression_index: 0.0064, cv: 5, ch: 10}
    - {name: Pasir kuarsa agak padat, soil: sand, thickness: 8, unit_weight: 19.5, friction_angle: 33,
      cohesion: 0, spt_n: 24, constrained_modulus: 36000, fines: 12}
    - {name: Pasir padat, soil: sand, thickness: 17, unit_weight: 19.5, friction_angle: 36,
      cohesion: 0, spt_n: 40, constrained_modulus: 60000, fines: 12}
  replacement:
    depth: 2.4
    from: -2.5
    to: 23.1
    side_slope: 1
    fill: {unit_weight: 19, friction_angle: 32}
  seismic: {pga: 0.04, site_class: SD, magnitude: 6.5}
