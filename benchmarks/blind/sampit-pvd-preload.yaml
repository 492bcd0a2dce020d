# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar selatan Sampit, PVD dan prapembebanan
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 400
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5215, depth: 24}
    - {id: BH-2, kind: borehole, station: 5315, depth: 24}
    - {id: S-1, kind: cpt, station: 5165, depth: 14}
    - {id: S-2, kind: cpt, station: 5260, depth: 14}
    - {id: S-3, kind: cpt, station: 5360, depth: 14}
    - {id: VS-1, kind: vane, station: 5220, depth: 7.5}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 5+250
  station: 5250
  embankment:
    height: 2
    crest_width: 11
    side_slope: 2
    filling: {lift: 0.25, rate: 0.25, thickness: 3.9}
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 31, cohesion: 5}
    pavement: {pressure: 9, day: 360}
  ground:
    water_table: 0.3
    layers:
    - {name: Lempung organik, soil: organic, thickness: 1.5, unit_weight: 13.9, undrained_strength: 14, friction_angle: 24,
      cohesion: 2, void_ratio: 2.7, compression_index: 1, recompression_index: 0.133, preconsolidation_pressure: 40,
      secondary_compression_index: 0.045, cv: 2.5, ch: 5, spt_n: 1, water_content: 115, liquid_limit: 129,
      plasticity_index: 62}
    - {name: Lempung sungai lunak, soil: clay, thickness: 6, unit_weight: 15.5, undrained_strength: 13, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 2, void_ratio: 1.85, compression_index: 0.6, recompression_index: 0.08,
      ocr: 1.7, secondary_compression_index: 0.018, cv: 2, ch: 4, spt_n: 2, water_content: 70, liquid_limit: 78,
      plasticity_index: 46}
    - {name: Pasir kuarsa agak padat, soil: sand, thickness: 6, unit_weight: 18.8, friction_angle: 33, constrained_modulus: 25000,
      spt_n: 21, fines: 10}
    - {name: Pasir kuarsa padat, soil: sand, thickness: 10.5, unit_weight: 19.5, friction_angle: 36, constrained_modulus: 50000,
      spt_n: 38, fines: 8}
  drains: {pattern: square, spacing: 1.2, depth: 7.5, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 150
    level: 0.25
    interaction: 0.8
    ultimate_strength: 150
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.04, site_class: SE, magnitude: 6.5, return_period: 1000}
