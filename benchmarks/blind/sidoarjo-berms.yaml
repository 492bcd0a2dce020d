# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Sidoarjo east ring road, berms and PVD
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 23+150, depth: 34}
    - {id: S-1, kind: cpt, station: 23+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 23+250, depth: 34}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 23+200
  station: 23+200
  embankment:
    height: 3
    crest_width: 18
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.5, rate: 0.35 m/week, thickness: 6.0}
    pavement: {pressure: 10, day: 300}
    berm: {height: 1.7, width: 10}
  ground:
    water_table: 0.7
    base: drained
    layers:
    - {name: desiccated crust, soil: clay, thickness: 1, unit_weight: 16.8, undrained_strength: 32, friction_angle: 25,
      cohesion: 6, void_ratio: 1.3, compression_index: 0.38, recompression_index: 0.049, ocr: 4, secondary_compression_index: 0.0114,
      cv: 4, ch: 8, spt_n: 5, water_content: 49, plasticity_index: 35, liquid_limit: 70}
    - {name: soft marine clay, soil: clay, thickness: 13, unit_weight: 15.5, undrained_strength: 17, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, void_ratio: 1.85, compression_index: 0.67, recompression_index: 0.087, ocr: 1.4,
      secondary_compression_index: 0.0235, cv: 2, ch: 4, spt_n: 2, water_content: 70, plasticity_index: 45, liquid_limit: 84}
    - {name: medium clay, soil: clay, thickness: 4, unit_weight: 16.9, undrained_strength: 50, friction_angle: 25, cohesion: 5,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.052, ocr: 1.8, secondary_compression_index: 0.012,
      cv: 3, ch: 6, spt_n: 7, water_content: 48, plasticity_index: 34, liquid_limit: 69}
    - {name: dense sand, soil: sand, thickness: 16, unit_weight: 19.5, friction_angle: 36, spt_n: 40, fines: 12, youngs_modulus: 48000}
  drains: {pattern: triangular, spacing: 1.1, depth: 18, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  - name: woven polyester
    level: 0.6
    ultimate_strength: 200
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.33, site_class: SE}
