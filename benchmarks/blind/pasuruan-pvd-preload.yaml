# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar utara Pasuruan, PVD dan prapembebanan
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 450
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4315, depth: 30}
    - {id: BH-2, kind: borehole, station: 4415, depth: 30}
    - {id: S-1, kind: cpt, station: 4265, depth: 14}
    - {id: S-2, kind: cpt, station: 4360, depth: 14}
    - {id: S-3, kind: cpt, station: 4460, depth: 14}
    - {id: VS-1, kind: vane, station: 4320, depth: 8.5}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 4+350
  station: 4350
  embankment:
    height: 3
    crest_width: 20
    side_slope: 2
    filling: {lift: 0.4, rate: 0.4, thickness: 5.2}
    berm: {height: 1.3, width: 6}
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 11, day: 400}
  ground:
    water_table: 0.8
    layers:
    - {name: Lempung kerak tambak, soil: clay, thickness: 1.5, unit_weight: 16.8, undrained_strength: 30, friction_angle: 25,
      cohesion: 5, void_ratio: 1.3, compression_index: 0.4, recompression_index: 0.053, preconsolidation_pressure: 90,
      secondary_compression_index: 0.012, cv: 4, ch: 8, spt_n: 4, water_content: 49, liquid_limit: 76, plasticity_index: 45}
    - {name: Lempung marin lunak, soil: clay, thickness: 7, unit_weight: 15.6, undrained_strength: 17, strength_gradient: 1.4,
      friction_angle: 23, cohesion: 2, void_ratio: 1.8, compression_index: 0.62, recompression_index: 0.083,
      ocr: 1.6, secondary_compression_index: 0.0186, cv: 2.2, ch: 4.4, spt_n: 2, water_content: 68, liquid_limit: 76,
      plasticity_index: 45}
    - {name: Lempung lanauan kaku, soil: clay, thickness: 5, unit_weight: 18, undrained_strength: 65, friction_angle: 27,
      cohesion: 8, constrained_modulus: 10000, cv: 12, spt_n: 11}
    - {name: Pasir vulkanik padat, soil: sand, thickness: 16.5, unit_weight: 19.5, friction_angle: 36, constrained_modulus: 50000,
      spt_n: 36, fines: 14}
  drains: {pattern: triangular, spacing: 1.2, depth: 8.5, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 300
    level: 0.3
    interaction: 0.8
    ultimate_strength: 300
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.28, site_class: SE, magnitude: 7.0, return_period: 1000}
