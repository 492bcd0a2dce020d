# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Pamanukan, konsolidasi vakum
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 330
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 6+130, depth: 35}
    - {id: BH-2, kind: borehole, station: 6+230, depth: 35}
    - {id: S-1, kind: cpt, station: 6+080, depth: 24.5}
    - {id: S-2, kind: cpt, station: 6+160, depth: 25.6}
    - {id: S-3, kind: cpt, station: 6+195, depth: 26.6}
    - {id: S-4, kind: cpt, station: 6+280, depth: 27.6}
    - {id: VST-1, kind: vane, station: 6+135, depth: 15.0}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports, soft_soil_map]
sections:
- id: STA 6+150
  station: 6+150
  embankment:
    height: 3
    crest_width: 25
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 290}
    filling: {lift: 0.5, rate: 0.5, thickness: 4.5, start: 21}
    berm: {height: 1.3, width: 4}
  ground:
    water_table: 0.6
    layers:
    - {name: Lempung sawah, soil: clay, thickness: 1.5, unit_weight: 16.4, undrained_strength: 26, friction_angle: 24,
      cohesion: 5, spt_n: 3, void_ratio: 1.45, compression_index: 0.45, recompression_index: 0.06, preconsolidation_pressure: 70,
      secondary_compression_index: 0.0135, cv: 3, ch: 6, water_content: 54, liquid_limit: 67, plasticity_index: 40}
    - {name: Lempung marin lunak, soil: clay, thickness: 8.5, unit_weight: 15.1, undrained_strength: 15, strength_gradient: 1.3,
      friction_angle: 22, cohesion: 2, spt_n: 1, void_ratio: 2.1, compression_index: 0.8, recompression_index: 0.107,
      ocr: 1.6, secondary_compression_index: 0.024, cv: 1.6, ch: 3.2, water_content: 78, liquid_limit: 86,
      plasticity_index: 55}
    - {name: Lempung lanauan teguh, soil: clay, thickness: 5, unit_weight: 16.3, undrained_strength: 30, strength_gradient: 1.6,
      friction_angle: 24, cohesion: 3, spt_n: 4, void_ratio: 1.48, compression_index: 0.48, recompression_index: 0.064,
      ocr: 1.45, secondary_compression_index: 0.0144, cv: 2.5, ch: 5.0, water_content: 55, liquid_limit: 67,
      plasticity_index: 40}
    - {name: Lempung kaku, soil: clay, thickness: 7, unit_weight: 18.2, undrained_strength: 85, friction_angle: 26,
      cohesion: 12, spt_n: 15, constrained_modulus: 18000, cv: 10, plasticity_index: 32}
    - {name: Pasir padat, soil: sand, thickness: 13, unit_weight: 19.5, friction_angle: 36, spt_n: 40, youngs_modulus: 55000,
      fines: 12}
  drains: {pattern: triangular, spacing: 1, depth: 15, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  vacuum: {pressure: 75, start: 0, end: 230, ramp: 10}
  reinforcement:
  - name: Geotekstil anyam PET 300
    level: 0.5
    ultimate_strength: 300
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.26, site_class: SE, magnitude: 7.5, return_period: 1000}
