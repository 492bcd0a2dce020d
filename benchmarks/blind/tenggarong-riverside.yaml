# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan tepi Sungai Mahakam di Tenggarong
  road_class: III
  repair_cost: greater
  uncertainty: low
  construction_period: 330
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1+435, depth: 30}
    - {id: BH-2, kind: borehole, station: 1+535, depth: 30}
    - {id: S-1, kind: cpt, station: 1+385, depth: 18}
    - {id: S-2, kind: cpt, station: 1+455, depth: 20}
    - {id: S-3, kind: cpt, station: 1+495, depth: 18}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 1+450
  station: 1+450
  embankment:
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 9, day: 300}
    outline:
    - [0, 0]
    - [3.6, 1.8]
    - [13.6, 1.8]
    - [17.2, 0]
    road: [3.6, 13.6]
    stages:
    - {start: 0, end: 35, height: 1.8}
  ground:
    surface:
    - [-40, -5]
    - [-19, -5]
    - [-4, 0]
    - [60, 0]
    flood_level: 0.3
    water_table:
    - [-40, -2.5]
    - [-11.5, -2.5]
    - [0, -1.4]
    - [60, -1.2]
    layers:
    - {name: Lempung tanggul alam, soil: clay, base: -2.5, unit_weight: 17.8, undrained_strength: 38, friction_angle: 28,
      cohesion: 7, void_ratio: 1.05, compression_index: 0.28, recompression_index: 0.035, preconsolidation_pressure: 130,
      secondary_compression_index: 0.0056, cv: 7, spt_n: 6, water_content: 39, liquid_limit: 52, plasticity_index: 24}
    - {name: Lempung lanauan teguh, soil: clay, base: -9, unit_weight: 17.0, undrained_strength: 29, strength_gradient: 1.5,
      friction_angle: 27, cohesion: 5, void_ratio: 1.25, compression_index: 0.38, recompression_index: 0.048, ocr: 2,
      secondary_compression_index: 0.0095, cv: 6, spt_n: 5, water_content: 47, liquid_limit: 56, plasticity_index: 26}
    - {name: Pasir lanauan agak padat, soil: sand, base: -14, unit_weight: 18.5, friction_angle: 33, spt_n: 20,
      constrained_modulus: 25000, fines: 20}
    - {name: Batulempung lapuk, soil: clay, base: -30, unit_weight: 18.6, undrained_strength: 120, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 600,
      cv: 8, spt_n: 25, water_content: 32, liquid_limit: 55, plasticity_index: 28}
  reinforcement:
  - name: Geotekstil anyaman PET 100 kN/m
    level: 0.2
    ultimate_strength: 100
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.09, site_class: SE}
