# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan akses pelabuhan Batulicin, prapembebanan dengan PVD
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2+135, depth: 30}
    - {id: BH-2, kind: borehole, station: 2+235, depth: 30}
    - {id: S-1, kind: cpt, station: 2+085, depth: 18}
    - {id: S-2, kind: cpt, station: 2+155, depth: 20}
    - {id: S-3, kind: cpt, station: 2+195, depth: 18}
    - {id: VS-1, kind: vane, station: 2+150, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 2+150
  station: 2+150
  embankment:
    height: 2.8
    crest_width: 15
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 12, day: 265}
    filling: {lift: 0.4, rate: 0.4, thickness: 4.8, start: 0}
  ground:
    water_table: 0.4
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1.2, unit_weight: 16.7, undrained_strength: 24, friction_angle: 25,
      cohesion: 4, void_ratio: 1.35, compression_index: 0.42, recompression_index: 0.052, preconsolidation_pressure: 65,
      secondary_compression_index: 0.0126, cv: 4, spt_n: 3, water_content: 51, liquid_limit: 62, plasticity_index: 31,
      ch: 7}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 7.8, unit_weight: 15.7, undrained_strength: 15, strength_gradient: 1.5,
      friction_angle: 24, cohesion: 2, void_ratio: 1.75, compression_index: 0.66, recompression_index: 0.083, ocr: 1.7,
      secondary_compression_index: 0.0198, cv: 2.4, spt_n: 2, water_content: 66, liquid_limit: 76, plasticity_index: 41,
      ch: 4.8}
    - {name: Pasir lanauan agak padat, soil: sand, thickness: 4, unit_weight: 18.5, friction_angle: 33, spt_n: 22,
      constrained_modulus: 25000, fines: 22}
    - {name: Lempung sangat kaku, soil: clay, thickness: 17, unit_weight: 18.6, undrained_strength: 110, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 550,
      cv: 8, spt_n: 22, water_content: 32, liquid_limit: 55, plasticity_index: 28}
  drains: {pattern: triangular, spacing: 1.2, depth: 9, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyaman PET 200 kN/m
    level: 0.2
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.08, site_class: SE}
