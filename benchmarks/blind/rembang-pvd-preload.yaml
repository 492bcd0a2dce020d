# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Rembang, Kaliori, PVD dan prapembebanan
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 420
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1+830, depth: 26}
    - {id: BH-2, kind: borehole, station: 1+930, depth: 26}
    - {id: S-1, kind: cpt, station: 1+780, depth: 18.2}
    - {id: S-2, kind: cpt, station: 1+860, depth: 19.0}
    - {id: S-3, kind: cpt, station: 1+895, depth: 19.8}
    - {id: S-4, kind: cpt, station: 1+980, depth: 20.5}
    - {id: VST-1, kind: vane, station: 1+835, depth: 9}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports, soft_soil_map]
sections:
- id: STA 1+850
  station: 1+850
  embankment:
    height: 3.6
    crest_width: 23
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 380}
    filling: {lift: 0.4, rate: 0.4, thickness: 5.6, start: 0}
    berm: {height: 1.5, width: 5}
  ground:
    water_table: 1
    layers:
    - {name: Lempung kering permukaan, soil: clay, thickness: 2, unit_weight: 17, undrained_strength: 36, friction_angle: 23,
      cohesion: 7, spt_n: 5, void_ratio: 1.22, compression_index: 0.38, recompression_index: 0.051, preconsolidation_pressure: 100,
      secondary_compression_index: 0.0114, cv: 2.5, ch: 5.0, water_content: 46, liquid_limit: 69, plasticity_index: 42}
    - {name: Lempung lunak, soil: clay, thickness: 7, unit_weight: 16, undrained_strength: 22, strength_gradient: 1.3,
      friction_angle: 22, cohesion: 3, spt_n: 3, void_ratio: 1.6, compression_index: 0.58, recompression_index: 0.077,
      ocr: 1.7, secondary_compression_index: 0.0174, cv: 1.7, ch: 3.4, water_content: 60, liquid_limit: 75,
      plasticity_index: 48}
    - {name: Lempung kaku, soil: clay, thickness: 5, unit_weight: 18, undrained_strength: 70, friction_angle: 24,
      cohesion: 12, spt_n: 12, constrained_modulus: 14000, cv: 8, plasticity_index: 38}
    - {name: Lempung napalan keras, soil: clay, thickness: 12, unit_weight: 19.4, undrained_strength: 170,
      friction_angle: 27, cohesion: 25, spt_n: 34, constrained_modulus: 45000, cv: 15, plasticity_index: 30}
  drains: {pattern: triangular, spacing: 1.2, depth: 9, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.22, site_class: SE, magnitude: 7, return_period: 1000}
