# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar pesisir Bontang, PVD dengan berm
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 390
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 6+805, depth: 30}
    - {id: BH-2, kind: borehole, station: 6+905, depth: 30}
    - {id: S-1, kind: cpt, station: 6+755, depth: 18}
    - {id: S-2, kind: cpt, station: 6+825, depth: 20}
    - {id: S-3, kind: cpt, station: 6+865, depth: 18}
    - {id: VS-1, kind: vane, station: 6+820, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 6+820
  station: 6+820
  embankment:
    height: 3.5
    crest_width: 18
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 12, day: 350}
    filling: {lift: 0.3, rate: 0.3, thickness: 6, start: 0}
    berm: {height: 1.6, width: 8}
  ground:
    water_table: 0.3
    layers:
    - {name: Lempung rawa, soil: clay, thickness: 2, unit_weight: 15.4, undrained_strength: 16, friction_angle: 23,
      cohesion: 3, void_ratio: 1.9, compression_index: 0.7, recompression_index: 0.087, preconsolidation_pressure: 42,
      secondary_compression_index: 0.021, cv: 2.5, spt_n: 1, water_content: 71, liquid_limit: 82, plasticity_index: 44,
      ch: 5}
    - {name: Lempung laut lunak, soil: clay, thickness: 8.5, unit_weight: 15.6, undrained_strength: 15, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 2, void_ratio: 1.8, compression_index: 0.7, recompression_index: 0.087, ocr: 1.6,
      secondary_compression_index: 0.021, cv: 2, spt_n: 2, water_content: 68, liquid_limit: 78, plasticity_index: 43,
      ch: 4}
    - {name: Lempung kaku, soil: clay, thickness: 5, unit_weight: 18.6, undrained_strength: 70, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 350,
      cv: 8, spt_n: 14, water_content: 32, liquid_limit: 55, plasticity_index: 28}
    - {name: Batupasir lapuk, soil: sand, thickness: 14.5, unit_weight: 20, friction_angle: 37, spt_n: 50, constrained_modulus: 80000,
      fines: 18}
  drains: {pattern: triangular, spacing: 1.2, depth: 10.5, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyaman PET 300 kN/m
    level: 0.3
    ultimate_strength: 300
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.11, site_class: SE}
