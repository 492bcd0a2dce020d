# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Sedyatmo widening, Tangerang, in foam mortar
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 17+150, depth: 30}
    - {id: S-1, kind: cpt, station: 17+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 17+250, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 17+200
  station: 17+200
  embankment:
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    outline:
    - [10, 2.2]
    - [14.5, 2.2]
    - [17.8, 0]
    road: [10, 14.5]
    zones:
    - {name: foam mortar 800 kPa, kind: foam_mortar, base: 0, top: 1.9, unit_weight: 6, friction_angle: 40, cohesion: 40,
      compressive_strength: 800}
    - {name: foam mortar 2000 kPa, kind: foam_mortar, base: 1.9, top: 2.2, unit_weight: 8, friction_angle: 40, cohesion: 60,
      compressive_strength: 2000}
    stages:
    - {start: 0, end: 45, height: 2.2}
  ground:
    water_table:
    - [-45, -0.6]
    - [50, -0.6]
    base: drained
    surface:
    - [-45, 0]
    - [-14.4, 0]
    - [-10, 2.2]
    - [10, 2.2]
    - [14.4, 0]
    - [50, 0]
    layers:
    - {name: old embankment, soil: clay, base: 0, unit_weight: 18, undrained_strength: 60, friction_angle: 30, cohesion: 10,
      constrained_modulus: 12000, cv: 20, spt_n: 10, plasticity_index: 20}
    - {name: soft marine clay, soil: clay, unit_weight: 15.8, undrained_strength: 22, strength_gradient: 1.4, friction_angle: 23,
      cohesion: 3, void_ratio: 1.7, compression_index: 0.61, recompression_index: 0.079, ocr: 1.9, secondary_compression_index: 0.0214,
      cv: 3, ch: 6, spt_n: 2, water_content: 64, plasticity_index: 43, liquid_limit: 81, base: -8}
    - {name: medium clay, soil: clay, unit_weight: 16.9, undrained_strength: 55, friction_angle: 25, cohesion: 5, void_ratio: 1.28,
      compression_index: 0.4, recompression_index: 0.052, ocr: 1.8, secondary_compression_index: 0.012, cv: 3, ch: 6, spt_n: 7,
      water_content: 48, plasticity_index: 34, liquid_limit: 69, base: -12}
    - {name: dense sand, soil: sand, unit_weight: 19.5, friction_angle: 36, spt_n: 40, fines: 12, youngs_modulus: 48000,
      base: -32}
  loads:
  - {from: -10, to: 10, pressure: 15}
  seismic: {pga: 0.38, site_class: SE}
