# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Pantura widening, Indramayu
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 10+150, depth: 30}
    - {id: S-1, kind: cpt, station: 10+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 10+250, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 10+200
  station: 10+200
  embankment:
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    outline:
    - [7, 2]
    - [11.5, 2]
    - [16.5, 0]
    road: [7, 11.5]
    stages:
    - {start: 0, end: 60, height: 2}
  ground:
    water_table:
    - [-40, -1]
    - [50, -1]
    base: undrained
    surface:
    - [-40, 0]
    - [-11, 0]
    - [-7, 2]
    - [7, 2]
    - [11, 0]
    - [50, 0]
    layers:
    - {name: old embankment, soil: clay, base: 0, unit_weight: 18, undrained_strength: 60, friction_angle: 30, cohesion: 10,
      constrained_modulus: 12000, cv: 20, spt_n: 10, plasticity_index: 20}
    - {name: desiccated crust, soil: clay, unit_weight: 16.8, undrained_strength: 32, friction_angle: 25, cohesion: 6, void_ratio: 1.3,
      compression_index: 0.38, recompression_index: 0.049, ocr: 4, secondary_compression_index: 0.0114, cv: 4, ch: 8, spt_n: 5,
      water_content: 49, plasticity_index: 35, liquid_limit: 70, base: -1.5}
    - {name: soft to medium clay, soil: clay, unit_weight: 16.3, undrained_strength: 27, strength_gradient: 1.4, friction_angle: 23,
      cohesion: 3, void_ratio: 1.5, compression_index: 0.45, recompression_index: 0.059, ocr: 2, secondary_compression_index: 0.0158,
      cv: 3, ch: 6, spt_n: 4, water_content: 57, plasticity_index: 38, liquid_limit: 74, base: -8}
    - {name: very stiff clay, soil: clay, unit_weight: 18.6, undrained_strength: 110, friction_angle: 28, cohesion: 12,
      void_ratio: 0.88, compression_index: 0.22, recompression_index: 0.029, ocr: 3.5, secondary_compression_index: 0.0055,
      cv: 8, ch: 16, spt_n: 20, water_content: 33, plasticity_index: 28, liquid_limit: 60, base: -30}
  loads:
  - {from: -7, to: 7, pressure: 15}
  drains: {pattern: triangular, spacing: 1.2, depth: 8, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500, from: 11, to: 16.5}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    from: 10.5
  seismic: {pga: 0.28, site_class: SE}
