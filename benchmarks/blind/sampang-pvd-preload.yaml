# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Sampang, PVD dan prapembebanan
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2+440, depth: 30}
    - {id: BH-2, kind: borehole, station: 2+540, depth: 30}
    - {id: S-1, kind: cpt, station: 2+390, depth: 20}
    - {id: S-2, kind: cpt, station: 2+490, depth: 20}
    - {id: S-3, kind: cpt, station: 2+590, depth: 20}
    - {id: VS-1, kind: vane, station: 2+445, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, soft_soil_map]
sections:
- id: STA 2+450
  station: 2+450
  embankment:
    height: 2.6
    crest_width: 15
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    berm: {height: 1.2, width: 5}
    filling: {lift: 0.3, rate: 0.3, thickness: 4.2}
    pavement: {pressure: 11, day: 320}
  ground:
    water_table: 0.8
    layers:
    - {name: 'Lempung kerak, sedang', soil: clay, thickness: 1.5, unit_weight: 17.0, undrained_strength: 26,
      friction_angle: 25, cohesion: 5, spt_n: 4, water_content: 48, liquid_limit: 66, plasticity_index: 35,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.05, preconsolidation_pressure: 85,
      secondary_compression_index: 0.006, cv: 4, ch: 8}
    - {name: Lempung marin lunak, soil: clay, thickness: 6.5, unit_weight: 16.0, undrained_strength: 17,
      strength_gradient: 1.4, friction_angle: 23, cohesion: 3, spt_n: 2, water_content: 62,
      liquid_limit: 76, plasticity_index: 43, void_ratio: 1.65, compression_index: 0.62, recompression_index: 0.077,
      ocr: 1.7, secondary_compression_index: 0.0186, cv: 2, ch: 4}
    - {name: Lempung sedang, soil: clay, thickness: 3, unit_weight: 17.3, undrained_strength: 38,
      strength_gradient: 2, friction_angle: 25, cohesion: 5, spt_n: 6, water_content: 44, liquid_limit: 62,
      plasticity_index: 33, void_ratio: 1.17, compression_index: 0.38, recompression_index: 0.048,
      ocr: 2, secondary_compression_index: 0.0076, cv: 3, ch: 6}
    - {name: Lempung napalan sangat kaku, soil: clay, thickness: 19, unit_weight: 18.8, undrained_strength: 95,
      friction_angle: 27, cohesion: 12, spt_n: 17, water_content: 31, liquid_limit: 54, plasticity_index: 28,
      void_ratio: 0.82, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 450,
      secondary_compression_index: 0.001, cv: 8}
  drains: {pattern: triangular, spacing: 1.2, depth: 11, width: 0.1, thickness: 0.004, smear_ratio: 2.5,
    permeability_ratio: 2, discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.19, site_class: SE, magnitude: 6.5}
