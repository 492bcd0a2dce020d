# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Kuala Pembuang, PVD dan prapembebanan
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 330
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 11+290, depth: 30}
    - {id: BH-2, kind: borehole, station: 11+390, depth: 30}
    - {id: S-1, kind: cpt, station: 11+240, depth: 20}
    - {id: S-2, kind: cpt, station: 11+340, depth: 20}
    - {id: S-3, kind: cpt, station: 11+440, depth: 20}
    - {id: VS-1, kind: vane, station: 11+295, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, soft_soil_map]
sections:
- id: STA 11+300
  station: 11+300
  embankment:
    height: 2
    crest_width: 11
    side_slope: 2.5
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 31, cohesion: 5}
    filling: {lift: 0.25, rate: 0.25, thickness: 3.6}
    pavement: {pressure: 9, day: 300}
  ground:
    water_table: 0.3
    layers:
    - {name: 'Lempung kerak, sedang', soil: clay, thickness: 1, unit_weight: 17.0, undrained_strength: 21,
      friction_angle: 25, cohesion: 5, spt_n: 4, water_content: 48, liquid_limit: 66, plasticity_index: 35,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.05, preconsolidation_pressure: 85,
      secondary_compression_index: 0.006, cv: 4, ch: 8}
    - {name: Lempung pasang surut lunak, soil: clay, thickness: 7.5, unit_weight: 15.5, undrained_strength: 14,
      strength_gradient: 1.3, friction_angle: 23, cohesion: 3, spt_n: 2, water_content: 70,
      liquid_limit: 80, plasticity_index: 45, void_ratio: 1.86, compression_index: 0.7, recompression_index: 0.087,
      ocr: 1.8, secondary_compression_index: 0.021, cv: 2, ch: 4}
    - {name: Pasir kuarsa agak padat, soil: sand, thickness: 7, unit_weight: 19.5, friction_angle: 33,
      cohesion: 0, spt_n: 22, constrained_modulus: 33000, fines: 12}
    - {name: Lempung sangat kaku, soil: clay, thickness: 14.5, unit_weight: 18.8, undrained_strength: 95,
      friction_angle: 27, cohesion: 12, spt_n: 17, water_content: 31, liquid_limit: 54, plasticity_index: 28,
      void_ratio: 0.82, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 450,
      secondary_compression_index: 0.001, cv: 8}
  drains: {pattern: triangular, spacing: 1.2, depth: 8.5, width: 0.1, thickness: 0.004, smear_ratio: 2.5,
    permeability_ratio: 2, discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 150
    level: 0.25
    ultimate_strength: 150
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.03, site_class: SE, magnitude: 6.5}
