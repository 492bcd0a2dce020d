# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Road on the bank of the Batanghari, Muaro Jambi
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 8+150, depth: 30}
    - {id: S-1, kind: cpt, station: 8+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 8+250, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 8+200
  station: 8+200
  embankment:
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    outline:
    - [-8.5, 0]
    - [-4.5, 2]
    - [4.5, 2]
    - [8.5, 0]
    stages:
    - {start: 0, end: 60, height: 2}
  ground:
    water_table:
    - [-40, -1.2]
    - [20, -2]
    - [33, -2.8]
    - [75, -2.8]
    base: drained
    surface:
    - [-40, 0]
    - [23, 0]
    - [37, -4]
    - [75, -4]
    flood_level: 0.5
    layers:
    - {name: desiccated crust, soil: clay, unit_weight: 16.8, undrained_strength: 32, friction_angle: 25, cohesion: 6, void_ratio: 1.3,
      compression_index: 0.38, recompression_index: 0.049, ocr: 4, secondary_compression_index: 0.0114, cv: 4, ch: 8, spt_n: 5,
      water_content: 49, plasticity_index: 35, liquid_limit: 70, base: -2}
    - {name: soft to medium silt, soil: silt, unit_weight: 16.9, undrained_strength: 30, strength_gradient: 1.6, friction_angle: 27,
      cohesion: 4, void_ratio: 1.3, compression_index: 0.34, recompression_index: 0.044, ocr: 2, secondary_compression_index: 0.0102,
      cv: 10, ch: 20, spt_n: 5, water_content: 49, plasticity_index: 20, liquid_limit: 49, base: -9}
    - {name: dense sand, soil: sand, unit_weight: 19.5, friction_angle: 36, spt_n: 32, fines: 12, youngs_modulus: 38400,
      base: -28}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 150
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.17, site_class: SE}
