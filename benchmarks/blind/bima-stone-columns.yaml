# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan pesisir Teluk Bima, kolom batu
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 330
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1415, depth: 25}
    - {id: BH-2, kind: borehole, station: 1515, depth: 25}
    - {id: S-1, kind: cpt, station: 1365, depth: 16}
    - {id: S-2, kind: cpt, station: 1460, depth: 16}
    - {id: S-3, kind: cpt, station: 1560, depth: 16}
    - {id: VS-1, kind: vane, station: 1420, depth: 7.0}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 1+450
  station: 1450
  embankment:
    height: 3.5
    crest_width: 14
    side_slope: 2.5
    stages:
    - {start: 0, end: 70, height: 3.5}
    surcharge: 12
    fill: {unit_weight: 18.5, friction_angle: 34, cohesion: 8}
    pavement: {pressure: 11, day: 280}
  ground:
    water_table: 1.0
    layers:
    - {name: 'Lanau kelempungan, kerak', soil: silt, thickness: 1.5, unit_weight: 17.4, undrained_strength: 36,
      friction_angle: 28, cohesion: 5, void_ratio: 1.1, compression_index: 0.28, recompression_index: 0.037,
      preconsolidation_pressure: 110, secondary_compression_index: 0.0056, cv: 8, ch: 14, spt_n: 5, water_content: 42,
      liquid_limit: 48, plasticity_index: 17}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 5.5, unit_weight: 16.5, undrained_strength: 23,
      strength_gradient: 1.6, friction_angle: 26, cohesion: 2, void_ratio: 1.4, compression_index: 0.42, recompression_index: 0.056,
      ocr: 1.9, secondary_compression_index: 0.0105, cv: 4, ch: 8, spt_n: 3, water_content: 53, liquid_limit: 59,
      plasticity_index: 32}
    - {name: Pasir kerikilan padat, soil: sand, thickness: 8, unit_weight: 19.6, friction_angle: 36, constrained_modulus: 45000,
      spt_n: 34, fines: 12}
    - {name: Breksi vulkanik lapuk, soil: rock, thickness: 10, unit_weight: 20.5, friction_angle: 38, constrained_modulus: 120000,
      spt_n: 55, cohesion: 30}
  stone_columns: {pattern: triangular, spacing: 1.9, diameter: 0.85, depth: 7.2, from: -4, to: 35.5, friction_angle: 40,
    unit_weight: 20, stress_ratio: 3, smear_ratio: 1.5, permeability_ratio: 3}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    interaction: 0.8
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.42, site_class: SE, magnitude: 7.5, return_period: 1000}
