# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Tembilahan, penimbunan bertahap dengan PVD
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 540
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 5+615, depth: 40}
    - {id: BH-02, kind: borehole, station: 5+710, depth: 40}
    - {id: BH-03, kind: borehole, station: 5+810, depth: 40}
    - {id: S-01, kind: cpt, station: 5+660, depth: 26.4}
    - {id: S-02, kind: cpt, station: 5+700, depth: 28.0}
    - {id: S-03, kind: cpt, station: 5+755, depth: 27.2}
    - {id: VS-01, kind: vane, station: 5+712, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 5+700
  station: 5+700
  embankment:
    height: 2.2
    crest_width: 14
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 5}
    pavement: {pressure: 9, day: 500}
    stages:
    - {start: 0, end: 35, thickness: 2.0}
    - {start: 95, end: 130, thickness: 3.6}
    - {start: 190, end: 225, thickness: 5.1}
    berm: {height: 1.0, width: 5}
  ground:
    water_table: 0.3
    layers:
    - {name: Lempung organik, soil: organic, thickness: 2, unit_weight: 14, undrained_strength: 13, friction_angle: 23,
      cohesion: 3, spt_n: 1, void_ratio: 2.5, compression_index: 0.9, recompression_index: 0.113, preconsolidation_pressure: 38,
      secondary_compression_index: 0.036, cv: 2.5, ch: 5.0, water_content: 109, liquid_limit: 122, plasticity_index: 56}
    - {name: Lempung marin sangat lunak, soil: clay, thickness: 9, unit_weight: 15, undrained_strength: 11,
      strength_gradient: 1.2, friction_angle: 22, cohesion: 2, spt_n: 1, void_ratio: 2.15, compression_index: 0.78,
      recompression_index: 0.098, ocr: 1.35, secondary_compression_index: 0.0234, cv: 1.6, ch: 3.2, water_content: 80,
      liquid_limit: 92, plasticity_index: 56}
    - {name: Lempung lunak, soil: clay, thickness: 6, unit_weight: 16, undrained_strength: 24, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 3, spt_n: 3, void_ratio: 1.65, compression_index: 0.52, recompression_index: 0.065,
      ocr: 1.3, secondary_compression_index: 0.0156, cv: 2.2, ch: 4.4, water_content: 62, liquid_limit: 73,
      plasticity_index: 41}
    - {name: Lempung kaku, soil: clay, thickness: 7, unit_weight: 18, undrained_strength: 75, friction_angle: 27,
      cohesion: 12, spt_n: 13, constrained_modulus: 16000, cv: 8, plasticity_index: 26}
    - {name: Pasir padat, soil: sand, thickness: 16, unit_weight: 19.5, friction_angle: 35, spt_n: 33, constrained_modulus: 49500,
      fines: 14}
  drains: {pattern: triangular, spacing: 1.1, depth: 17, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.2
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.08, site_class: SE, magnitude: 7.5, return_period: 1000}
