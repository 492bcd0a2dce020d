# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan provinsi Siak - Sungai Apit: minipile beton'
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 18+625, depth: 30}
    - {id: S-1, kind: cpt, station: 18+650, depth: 22}
    - {id: BH-2, kind: borehole, station: 18+675, depth: 30}
    - {id: S-2, kind: cpt, station: 18+700, depth: 22}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 18+650
  station: 18+650
  embankment:
    height: 2.8
    crest_width: 11
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 8}
    stages:
    - {start: 0, end: 14, height: 0.6}
    - {start: 14, end: 60, height: 2.8}
    pavement: {pressure: 9, day: 180}
    zones:
    - {name: LTP agregat, kind: soil, base: 0, top: 0.6, unit_weight: 20, friction_angle: 38, cohesion: 0}
  ground:
    water_table: 0.3
    base: drained
    flood_level: 0.7
    layers:
    - {name: Lempung organik, soil: organic, thickness: 2.5, unit_weight: 13.5, undrained_strength: 10, strength_gradient: 0.8,
      friction_angle: 23, cohesion: 2, void_ratio: 2.76, compression_index: 1.1, recompression_index: 0.138, preconsolidation_pressure: 28,
      secondary_compression_index: 0.055, cv: 2.5, ch: 5.0, spt_n: 1, water_content: 115, liquid_limit: 128, plasticity_index: 62}
    - {name: Lempung lunak, soil: clay, thickness: 6.5, unit_weight: 15.7, undrained_strength: 15, strength_gradient: 1.4, friction_angle: 23,
      cohesion: 2, void_ratio: 1.76, compression_index: 0.62, recompression_index: 0.077, ocr: 1.7, secondary_compression_index: 0.0217,
      cv: 2, ch: 4, spt_n: 2, water_content: 66, liquid_limit: 80, plasticity_index: 43}
    - {name: Lempung kaku, soil: clay, thickness: 3, unit_weight: 17.8, undrained_strength: 52, strength_gradient: 2, friction_angle: 26,
      cohesion: 7, void_ratio: 1.04, compression_index: 0.3, recompression_index: 0.037, ocr: 3, secondary_compression_index: 0.0075,
      cv: 5, ch: 10, spt_n: 9, water_content: 39, liquid_limit: 60, plasticity_index: 30}
    - {name: Pasir agak padat sampai padat, soil: sand, thickness: 18, unit_weight: 19.5, friction_angle: 35, spt_n: 30, fines: 15,
      constrained_modulus: 45000}
  piles:
  - {name: 'Minipile 25 x 25 K-450, kepala 0.8 x 0.8 m', kind: concrete, diameter: 0.25, depth: 13.5, spacing_across: 1.6, spacing_along: 1.6,
    moment_capacity: 30, shear_capacity: 55, axial_capacity: 640, cap_diameter: 0.9}
  reinforcement:
  - name: Geogrid PET 150 x 150
    level: 0.15
    ultimate_strength: 150
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
  - name: Geogrid PET 150 x 150
    level: 0.4
    ultimate_strength: 150
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
  seismic: {pga: 0.12, site_class: SE, magnitude: 7.5, return_period: 1000}
