# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Juwana, Pati, vakum dan prapembebanan
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 390
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 3+065, depth: 40}
    - {id: BH-02, kind: borehole, station: 3+160, depth: 40}
    - {id: BH-03, kind: borehole, station: 3+260, depth: 40}
    - {id: S-01, kind: cpt, station: 3+110, depth: 26.4}
    - {id: S-02, kind: cpt, station: 3+150, depth: 28.0}
    - {id: S-03, kind: cpt, station: 3+205, depth: 27.2}
    - {id: VS-01, kind: vane, station: 3+162, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 3+150
  station: 3+150
  embankment:
    height: 2.8
    crest_width: 22
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 350}
    filling: {lift: 0.3, rate: 0.3, thickness: 5.1, start: 20}
    berm: {height: 1.2, width: 8}
  ground:
    water_table: 0.5
    layers:
    - {name: Lempung tambak, soil: clay, thickness: 1.5, unit_weight: 16.2, undrained_strength: 22, friction_angle: 23,
      cohesion: 3, spt_n: 3, void_ratio: 1.55, compression_index: 0.48, recompression_index: 0.06, preconsolidation_pressure: 65,
      secondary_compression_index: 0.0144, cv: 3, ch: 6, water_content: 58, liquid_limit: 69, plasticity_index: 38}
    - {name: Lempung marin lunak, soil: clay, thickness: 10.5, unit_weight: 15.4, undrained_strength: 14, strength_gradient: 1.4,
      friction_angle: 22, cohesion: 2, spt_n: 1, void_ratio: 1.95, compression_index: 0.72, recompression_index: 0.09,
      ocr: 1.35, secondary_compression_index: 0.0216, cv: 1.5, ch: 3.0, water_content: 73, liquid_limit: 85,
      plasticity_index: 51}
    - {name: Lempung teguh, soil: clay, thickness: 4, unit_weight: 16.5, undrained_strength: 33, strength_gradient: 2,
      friction_angle: 24, cohesion: 3, spt_n: 5, void_ratio: 1.42, compression_index: 0.44, recompression_index: 0.055,
      ocr: 1.45, secondary_compression_index: 0.0132, cv: 2.2, ch: 4.4, water_content: 53, liquid_limit: 64,
      plasticity_index: 34}
    - {name: Lempung kaku, soil: clay, thickness: 10, unit_weight: 18, undrained_strength: 85, friction_angle: 27,
      cohesion: 12, spt_n: 15, constrained_modulus: 20000, cv: 8, plasticity_index: 26}
    - {name: Lempung sangat kaku, soil: clay, thickness: 14, unit_weight: 18.8, undrained_strength: 150, friction_angle: 28,
      cohesion: 20, spt_n: 26, constrained_modulus: 40000, cv: 12, plasticity_index: 26}
  drains: {pattern: triangular, spacing: 1.0, depth: 16, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  vacuum: {pressure: 75, start: 0, end: 280, ramp: 14}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.5
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.22, site_class: SE, magnitude: 7.5, return_period: 1000}
