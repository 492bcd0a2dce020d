# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Oprit jembatan tol Keramasan, Palembang: tiang berkepala dan LTP geogrid'
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 41+275, depth: 36}
    - {id: S-1, kind: cpt, station: 41+300, depth: 24}
    - {id: BH-2, kind: borehole, station: 41+325, depth: 36}
    - {id: S-2, kind: cpt, station: 41+350, depth: 24}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 41+300
  station: 41+300
  embankment:
    height: 5.5
    crest_width: 26
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 32, cohesion: 10}
    stages:
    - {start: 0, end: 20, height: 1}
    - {start: 20, end: 110, height: 5.5}
    pavement: {pressure: 12, day: 240}
    zones:
    - {name: LTP batu pecah, kind: soil, base: 0, top: 1, unit_weight: 20, friction_angle: 38, cohesion: 0}
  ground:
    water_table: 0.3
    base: drained
    flood_level: 1
    layers:
    - {name: Lempung organik sangat lunak, soil: organic, thickness: 3, unit_weight: 14.4, undrained_strength: 13, strength_gradient: 0.8,
      friction_angle: 22, cohesion: 2, void_ratio: 2.27, compression_index: 0.85, recompression_index: 0.106, preconsolidation_pressure: 35,
      secondary_compression_index: 0.0382, cv: 2, ch: 4, spt_n: 1, water_content: 90, liquid_limit: 102, plasticity_index: 52}
    - {name: Lempung lunak, soil: clay, thickness: 7, unit_weight: 16.0, undrained_strength: 18, strength_gradient: 1.5, friction_angle: 24,
      cohesion: 3, void_ratio: 1.65, compression_index: 0.58, recompression_index: 0.072, ocr: 1.6, secondary_compression_index: 0.0203,
      cv: 2.2, ch: 4.4, spt_n: 3, water_content: 62, liquid_limit: 76, plasticity_index: 41}
    - {name: Lempung kaku, soil: clay, thickness: 5, unit_weight: 17.9, undrained_strength: 62, strength_gradient: 2, friction_angle: 27,
      cohesion: 8, void_ratio: 1.01, compression_index: 0.28, recompression_index: 0.035, ocr: 3, secondary_compression_index: 0.007,
      cv: 6, ch: 12, spt_n: 11, water_content: 38, liquid_limit: 60, plasticity_index: 30}
    - {name: Pasir padat, soil: sand, thickness: 21, unit_weight: 20, friction_angle: 37, spt_n: 42, fines: 14, constrained_modulus: 63000}
  piles:
  - {name: 'Spun pile D400, kepala 1.1 x 1.1 m', kind: concrete, diameter: 0.4, wall_thickness: 0.075, depth: 17, spacing_across: 2,
    spacing_along: 2, moment_capacity: 97, shear_capacity: 140, axial_capacity: 1650, cap_diameter: 1.24}
  reinforcement:
  - name: Geogrid PET 300 melintang (memanjang 150)
    level: 0.15
    ultimate_strength: 300
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
  - name: Geogrid PET 300 melintang (memanjang 150)
    level: 0.45
    ultimate_strength: 300
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
  seismic: {pga: 0.15, site_class: SE, magnitude: 7.5, return_period: 1000}
