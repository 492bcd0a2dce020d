# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan tepi saluran, Sungai Tabuk, Banjar
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 450
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3+410, depth: 32}
    - {id: S-1, kind: cpt, station: 3+450, depth: 17}
    - {id: BH-2, kind: borehole, station: 3+490, depth: 32}
    - {id: VS-1, kind: vane, station: 3+460, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 3+450
  station: 3+450
  embankment:
    outline:
    - [-7.5, 0]
    - [-4.5, 1.5]
    - [4.5, 1.5]
    - [7.5, 0]
    road: [-4.5, 4.5]
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 21, height: 0.8}
    - {start: 50, end: 71, height: 1.5}
    pavement: {pressure: 7, day: 200}
    surcharge: 12
  ground:
    surface:
    - [-60, 0]
    - [14.5, 0]
    - [22, -2.5]
    - [30, -2.5]
    - [37.5, 0]
    - [60, 0]
    flood_level: 0.5
    water_table:
    - [-60, -0.5]
    - [12, -0.5]
    - [17, -1]
    - [60, -1]
    base: drained
    layers:
    - {name: Kerak lempung, soil: clay, base: -1, unit_weight: 16.3, undrained_strength: 24, strength_gradient: 0, friction_angle: 23,
      cohesion: 3, void_ratio: 1.5, compression_index: 0.48, recompression_index: 0.06, secondary_compression_index: 0.0144,
      cv: 3, ch: 6, spt_n: 3, water_content: 56, liquid_limit: 63, plasticity_index: 33, preconsolidation_pressure: 70}
    - {name: Lempung lunak, soil: clay, base: -9, unit_weight: 15.3, undrained_strength: 14, strength_gradient: 1.4, friction_angle: 23,
      cohesion: 3, void_ratio: 1.95, compression_index: 0.68, recompression_index: 0.085, secondary_compression_index: 0.0204,
      cv: 2.4, ch: 4.8, spt_n: 2, water_content: 73, liquid_limit: 82, plasticity_index: 47, ocr: 1.8}
    - {name: Lempung sedang, soil: clay, base: -15, unit_weight: 17.0, undrained_strength: 38, strength_gradient: 1.8, friction_angle: 25,
      cohesion: 6, void_ratio: 1.25, compression_index: 0.36, recompression_index: 0.045, secondary_compression_index: 0.0108,
      cv: 3.5, ch: 7.0, spt_n: 6, water_content: 47, liquid_limit: 68, plasticity_index: 36, ocr: 2.1}
    - {name: Pasir padat, soil: sand, base: -32, unit_weight: 19.5, friction_angle: 35, spt_n: 34, fines: 12, youngs_modulus: 44200}
  drains: {pattern: triangular, spacing: 1.2, depth: 10, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1600}
  reinforcement:
  - name: Geotekstil anyaman PET 150 kN/m
    level: 0.2
    ultimate_strength: 150
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.06, site_class: SE, magnitude: 6.5, return_period: 2500}
