# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan tol di Kayu Agung, konsolidasi vakum
  road_class: I
  repair_cost: comparable
  uncertainty: high
  construction_period: 390
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 14+230, depth: 30}
    - {id: BH-2, kind: borehole, station: 14+330, depth: 30}
    - {id: S-1, kind: cpt, station: 14+180, depth: 24}
    - {id: S-2, kind: cpt, station: 14+280, depth: 24}
    - {id: S-3, kind: cpt, station: 14+380, depth: 24}
    - {id: VS-1, kind: vane, station: 14+235, depth: 14}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      ph]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 14+250
  station: 14+250
  embankment:
    height: 3.5
    crest_width: 26
    side_slope: 2.5
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.4, rate: 0.4, thickness: 5.7, start: 30}
    pavement: {pressure: 12, day: 330}
    surcharge: 15
  ground:
    water_table: 0.2
    layers:
    - {name: Lempung organik, soil: organic, thickness: 2.5, unit_weight: 13.8, undrained_strength: 13, friction_angle: 24,
      cohesion: 2, spt_n: 1, void_ratio: 2.8, compression_index: 1.1, recompression_index: 0.138, preconsolidation_pressure: 35,
      secondary_compression_index: 0.044, cv: 2, ch: 4, water_content: 117, liquid_limit: 94, plasticity_index: 48}
    - {name: Lempung sangat lunak, soil: clay, thickness: 7.5, unit_weight: 14.9, undrained_strength: 13, strength_gradient: 1.2,
      friction_angle: 22, cohesion: 2, spt_n: 1, void_ratio: 2.2, compression_index: 0.85, recompression_index: 0.106,
      ocr: 1.5, secondary_compression_index: 0.0255, cv: 1.6, ch: 3.2, water_content: 83, liquid_limit: 85,
      plasticity_index: 50}
    - {name: Lempung lunak, soil: clay, thickness: 4, unit_weight: 16, undrained_strength: 25, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 3, spt_n: 4, void_ratio: 1.6, compression_index: 0.55, recompression_index: 0.069,
      ocr: 1.4, secondary_compression_index: 0.0165, cv: 2.2, ch: 4.4, water_content: 60, liquid_limit: 69,
      plasticity_index: 38}
    - {name: Lempung kaku, soil: clay, thickness: 7, unit_weight: 18.3, undrained_strength: 80, friction_angle: 26,
      cohesion: 10, spt_n: 14, constrained_modulus: 16000, cv: 15, plasticity_index: 26}
    - {name: Lempung sangat kaku, soil: clay, thickness: 9, unit_weight: 19, undrained_strength: 150, friction_angle: 28,
      cohesion: 15, spt_n: 27, constrained_modulus: 32000, cv: 15, plasticity_index: 26}
  drains: {pattern: square, spacing: 1.0, depth: 14, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  vacuum: {pressure: 80, start: 5, end: 240, ramp: 14}
  reinforcement:
  - name: Geotekstil anyaman PET 200
    level: 0.3
    ultimate_strength: 200
    anchored: true
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.11, site_class: SE, magnitude: 7.5}
