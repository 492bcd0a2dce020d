# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan tepi Sungai Kapuas, Putussibau
  road_class: III
  repair_cost: comparable
  uncertainty: high
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2+130, depth: 22}
    - {id: BH-2, kind: borehole, station: 2+230, depth: 22}
    - {id: S-1, kind: cpt, station: 2+080, depth: 15.4}
    - {id: S-2, kind: cpt, station: 2+160, depth: 16.1}
    - {id: S-3, kind: cpt, station: 2+195, depth: 16.7}
    - {id: S-4, kind: cpt, station: 2+280, depth: 17.4}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 2+150
  station: 2+150
  embankment:
    outline:
    - [-9.9, 0]
    - [-5.5, 2.2]
    - [5.5, 2.2]
    - [9.9, 0]
    road: [-5, 5]
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 8, day: 200}
    stages:
    - {start: 0, end: 45, height: 2.2}
  ground:
    water_table:
    - [-45, -1.5]
    - [5, -1.8]
    - [25.5, -3]
    - [65, -3]
    surface:
    - [-45, 0]
    - [18, 0]
    - [31.75, -5.5]
    - [65, -6]
    flood_level: 1
    layers:
    - {name: Lempung lanauan tanggul alam, soil: clay, unit_weight: 17.6, undrained_strength: 48, friction_angle: 27,
      cohesion: 7, spt_n: 7, void_ratio: 1.03, compression_index: 0.26, recompression_index: 0.035, preconsolidation_pressure: 160,
      secondary_compression_index: 0.0031, cv: 8, ch: 16, water_content: 38, liquid_limit: 49, plasticity_index: 22,
      base: -3}
    - {name: Lanau lempungan teguh, soil: silt, unit_weight: 17.2, undrained_strength: 38, strength_gradient: 1.5,
      friction_angle: 28, cohesion: 5, spt_n: 5, void_ratio: 1.15, compression_index: 0.3, recompression_index: 0.04,
      ocr: 2, secondary_compression_index: 0.009, cv: 9, ch: 18, water_content: 43, liquid_limit: 47, plasticity_index: 18,
      base: -8.5}
    - {name: Pasir berkerikil padat, soil: sand, unit_weight: 19.5, friction_angle: 35, spt_n: 31, youngs_modulus: 45000,
      fines: 8, base: -22}
  seismic: {pga: 0.07, site_class: SD, magnitude: 7, return_period: 1000}
