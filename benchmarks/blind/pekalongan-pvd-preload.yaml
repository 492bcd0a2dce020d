# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar utara Pekalongan, PVD dan prapembebanan
  road_class: II
  repair_cost: comparable
  uncertainty: high
  construction_period: 480
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3+380, depth: 34}
    - {id: BH-2, kind: borehole, station: 3+480, depth: 34}
    - {id: S-1, kind: cpt, station: 3+330, depth: 24}
    - {id: S-2, kind: cpt, station: 3+430, depth: 24}
    - {id: S-3, kind: cpt, station: 3+530, depth: 24}
    - {id: VS-1, kind: vane, station: 3+385, depth: 16}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 3+400
  station: 3+400
  embankment:
    height: 2.6
    crest_width: 22
    side_slope: 2
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    berm: {height: 1.3, width: 7}
    filling: {lift: 0.25, rate: 0.25, thickness: 5.2}
    pavement: {pressure: 10, day: 420}
    surcharge: 12
  ground:
    water_table: 0.6
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1.5, unit_weight: 16.6, undrained_strength: 28, friction_angle: 25,
      cohesion: 5, spt_n: 4, void_ratio: 1.35, compression_index: 0.42, recompression_index: 0.052, preconsolidation_pressure: 75,
      secondary_compression_index: 0.0126, cv: 3, ch: 6, water_content: 51, liquid_limit: 64, plasticity_index: 34}
    - {name: Lempung marin lunak, soil: clay, thickness: 10.5, unit_weight: 15.5, undrained_strength: 16, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, spt_n: 2, void_ratio: 1.85, compression_index: 0.68, recompression_index: 0.085,
      ocr: 1.4, secondary_compression_index: 0.0204, cv: 1.8, ch: 3.6, water_content: 70, liquid_limit: 77,
      plasticity_index: 44}
    - {name: Lempung sedang, soil: clay, thickness: 4, unit_weight: 16.6, undrained_strength: 34, strength_gradient: 1.5,
      friction_angle: 24, cohesion: 3, spt_n: 6, void_ratio: 1.35, compression_index: 0.44, recompression_index: 0.055,
      ocr: 1.4, secondary_compression_index: 0.0132, cv: 2.6, ch: 5, water_content: 51, liquid_limit: 65, plasticity_index: 35}
    - {name: Pasir kelanauan padat, soil: sand, thickness: 5, unit_weight: 19.5, friction_angle: 34, spt_n: 30,
      constrained_modulus: 45000, fines: 25}
    - {name: Lempung sangat kaku, soil: clay, thickness: 13, unit_weight: 18.6, undrained_strength: 120, friction_angle: 27,
      cohesion: 12, spt_n: 21, constrained_modulus: 28000, cv: 15, plasticity_index: 26}
  drains: {pattern: triangular, spacing: 1.1, depth: 16, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyaman PET 200
    level: 0.3
    ultimate_strength: 200
    anchored: true
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.17, site_class: SE, magnitude: 7.5}
