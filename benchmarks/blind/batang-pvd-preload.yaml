# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan akses kawasan industri Batang, PVD dan prapembebanan
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 390
  max_residual_settlement: 0.1
  max_seismic_displacement: 0.15
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 2+365, depth: 30}
    - {id: BH-02, kind: borehole, station: 2+460, depth: 30}
    - {id: BH-03, kind: borehole, station: 2+560, depth: 30}
    - {id: S-01, kind: cpt, station: 2+410, depth: 19.8}
    - {id: S-02, kind: cpt, station: 2+450, depth: 21.0}
    - {id: S-03, kind: cpt, station: 2+505, depth: 20.4}
    - {id: VS-01, kind: vane, station: 2+462, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 2+450
  station: 2+450
  embankment:
    height: 3.5
    crest_width: 24
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 350}
    filling: {lift: 0.4, rate: 0.4, thickness: 6.0, start: 0}
    berm: {height: 1.8, width: 10}
  ground:
    water_table: 0.8
    layers:
    - {name: Lempung kerak, soil: clay, thickness: 1.5, unit_weight: 17, undrained_strength: 30, friction_angle: 25,
      cohesion: 5, spt_n: 4, void_ratio: 1.25, compression_index: 0.36, recompression_index: 0.045, preconsolidation_pressure: 90,
      secondary_compression_index: 0.0108, cv: 4, ch: 8, water_content: 47, liquid_limit: 57, plasticity_index: 29}
    - {name: Lempung marin lunak, soil: clay, thickness: 7.5, unit_weight: 15.8, undrained_strength: 17, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 3, spt_n: 2, void_ratio: 1.75, compression_index: 0.6, recompression_index: 0.075,
      ocr: 1.5, secondary_compression_index: 0.018, cv: 2.2, ch: 4.4, water_content: 65, liquid_limit: 76,
      plasticity_index: 44}
    - {name: Lempung teguh, soil: clay, thickness: 3, unit_weight: 17, undrained_strength: 40, strength_gradient: 2,
      friction_angle: 25, cohesion: 5, spt_n: 7, void_ratio: 1.25, compression_index: 0.35, recompression_index: 0.044,
      ocr: 1.9, secondary_compression_index: 0.0105, cv: 3.5, ch: 7.0, water_content: 47, liquid_limit: 73,
      plasticity_index: 41}
    - {name: Pasir vulkanik padat, soil: sand, thickness: 18, unit_weight: 19.5, friction_angle: 35, spt_n: 34,
      constrained_modulus: 51000, fines: 14}
  drains: {pattern: triangular, spacing: 1.2, depth: 12, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 300
    level: 0.3
    ultimate_strength: 300
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  - name: Geotekstil anyam PET 300
    level: 0.6
    ultimate_strength: 300
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.25, site_class: SE, magnitude: 7.5, return_period: 1000}
