# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Peninggian jalan tepi Sungai Barito, Muara Teweh
  road_class: III
  repair_cost: comparable
  uncertainty: high
  construction_period: 330
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1+240, depth: 24}
    - {id: BH-2, kind: borehole, station: 1+340, depth: 24}
    - {id: S-1, kind: cpt, station: 1+190, depth: 10}
    - {id: S-2, kind: cpt, station: 1+290, depth: 10}
    - {id: S-3, kind: cpt, station: 1+390, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports]
sections:
- id: STA 1+250
  station: 1+250
  embankment:
    surcharge: 12
    fill: {unit_weight: 18.5, friction_angle: 30, cohesion: 10}
    outline:
    - [9, 0]
    - [13, 2]
    - [23, 2]
    - [27, 0]
    road: [13, 23]
    stages:
    - {start: 0, end: 45, height: 2}
    pavement: {pressure: 9, day: 290}
  ground:
    surface:
    - [-45, -6]
    - [-18, -6]
    - [0, 0]
    - [75, 0]
    flood_level: 1.2
    water_table:
    - [-45, -4]
    - [-12, -4]
    - [5, -2.2]
    - [75, -1.5]
    layers:
    - {name: Lanau lempungan tanggul alam, soil: silt, base: -3, unit_weight: 18.4, undrained_strength: 48,
      friction_angle: 28, cohesion: 8, spt_n: 8, water_content: 34, liquid_limit: 47, plasticity_index: 19,
      void_ratio: 0.9, compression_index: 0.25, recompression_index: 0.031, preconsolidation_pressure: 170,
      secondary_compression_index: 0.0037, cv: 10}
    - {name: Lempung lanauan kaku, soil: clay, base: -8, unit_weight: 18.2, undrained_strength: 52,
      strength_gradient: 2, friction_angle: 27, cohesion: 9, spt_n: 10, water_content: 35, liquid_limit: 52,
      plasticity_index: 25, void_ratio: 0.93, compression_index: 0.27, recompression_index: 0.034,
      preconsolidation_pressure: 220, secondary_compression_index: 0.0027, cv: 6}
    - {name: Pasir berkerikil padat, soil: sand, base: -12, unit_weight: 19.5, friction_angle: 36,
      cohesion: 0, spt_n: 33, constrained_modulus: 49500, fines: 12}
    - {name: Batulempung, soil: rock, base: -30, unit_weight: 21.5, friction_angle: 30, cohesion: 50,
      spt_n: 55, constrained_modulus: 220000}
  seismic: {pga: 0.05, site_class: SD, magnitude: 6.5}
