# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar timur Surabaya, prapembebanan dengan PVD dan geotekstil
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4+335, depth: 36}
    - {id: BH-2, kind: borehole, station: 4+435, depth: 36}
    - {id: S-1, kind: cpt, station: 4+285, depth: 22}
    - {id: S-2, kind: cpt, station: 4+355, depth: 23}
    - {id: S-3, kind: cpt, station: 4+395, depth: 22}
    - {id: VS-1, kind: vane, station: 4+350, depth: 13}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
  max_seismic_displacement: 0.15
sections:
- id: STA 4+350
  station: 4+350
  embankment:
    height: 2.6
    crest_width: 24
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 14, day: 380}
    filling: {lift: 0.4, rate: 0.4, thickness: 5.6, start: 0}
    berm: {height: 1.3, width: 9}
  ground:
    water_table: 0.5
    layers:
    - {name: Lempung tambak, soil: clay, thickness: 1.5, unit_weight: 16.3, undrained_strength: 20, friction_angle: 24,
      cohesion: 4, void_ratio: 1.5, compression_index: 0.5, recompression_index: 0.062, preconsolidation_pressure: 55,
      secondary_compression_index: 0.015, cv: 3, spt_n: 2, water_content: 56, liquid_limit: 72, plasticity_index: 38,
      ch: 6}
    - {name: Lempung laut lunak, soil: clay, thickness: 7.5, unit_weight: 15.3, undrained_strength: 15, strength_gradient: 1.4,
      friction_angle: 23, cohesion: 2, void_ratio: 1.95, compression_index: 0.8, recompression_index: 0.1, ocr: 1.7,
      secondary_compression_index: 0.024, cv: 1.8, spt_n: 1, water_content: 73, liquid_limit: 88, plasticity_index: 50,
      ch: 3.8}
    - {name: Lempung teguh, soil: clay, thickness: 5, unit_weight: 16.5, undrained_strength: 28, strength_gradient: 2.2,
      friction_angle: 25, cohesion: 3, void_ratio: 1.45, compression_index: 0.55, recompression_index: 0.069, ocr: 1.7,
      secondary_compression_index: 0.0165, cv: 2.4, spt_n: 5, water_content: 55, liquid_limit: 70, plasticity_index: 38,
      ch: 4.8}
    - {name: Lempung sangat kaku, soil: clay, thickness: 22, unit_weight: 18.6, undrained_strength: 75, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 375,
      cv: 8, spt_n: 15, water_content: 32, liquid_limit: 55, plasticity_index: 28}
  drains: {pattern: triangular, spacing: 1.0, depth: 14, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyaman PET 400 kN/m
    level: 0.2
    ultimate_strength: 400
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  - name: Geotekstil anyaman PET 400 kN/m
    level: 0.5
    ultimate_strength: 400
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.3, site_class: SE}
