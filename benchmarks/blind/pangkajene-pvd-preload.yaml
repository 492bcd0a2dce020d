# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan pintas Pangkajene, prapembebanan dengan PVD di lahan tambak
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 270
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3+260, depth: 24}
    - {id: BH-2, kind: borehole, station: 3+360, depth: 24}
    - {id: S-1, kind: cpt, station: 3+210, depth: 14}
    - {id: S-2, kind: cpt, station: 3+280, depth: 16}
    - {id: S-3, kind: cpt, station: 3+320, depth: 14}
    - {id: VS-1, kind: vane, station: 3+275, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 3+275
  station: 3+275
  embankment:
    height: 3.4
    crest_width: 22
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 14, day: 235}
    filling: {lift: 0.5, rate: 0.5, thickness: 5.5, start: 0}
  ground:
    water_table: 0.6
    layers:
    - {name: Lempung kerak, soil: clay, thickness: 1.2, unit_weight: 17.2, undrained_strength: 30, friction_angle: 26,
      cohesion: 5, void_ratio: 1.2, compression_index: 0.36, recompression_index: 0.045, preconsolidation_pressure: 90,
      secondary_compression_index: 0.0108, cv: 4, spt_n: 4, water_content: 45, liquid_limit: 58, plasticity_index: 29,
      ch: 7}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 6.3, unit_weight: 16.1, undrained_strength: 19, strength_gradient: 1.7,
      friction_angle: 24, cohesion: 2, void_ratio: 1.6, compression_index: 0.58, recompression_index: 0.072, ocr: 1.9,
      secondary_compression_index: 0.0174, cv: 2.8, spt_n: 2, water_content: 60, liquid_limit: 70, plasticity_index: 37,
      ch: 5.5}
    - {name: Lempung kaku, soil: clay, thickness: 4.5, unit_weight: 18.6, undrained_strength: 70, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 350,
      cv: 8, spt_n: 14, water_content: 32, liquid_limit: 55, plasticity_index: 28}
    - {name: Batugamping lapuk, soil: rock, thickness: 12, unit_weight: 21, friction_angle: 38, spt_n: 60, constrained_modulus: 150000,
      cohesion: 40}
  drains: {pattern: triangular, spacing: 1.3, depth: 7.5, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyaman PET 300 kN/m
    level: 0.2
    ultimate_strength: 300
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.12, site_class: SE}
