# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Pelebaran jalan Kutoarjo - Butuh
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 17+280, depth: 20}
    - {id: BH-2, kind: borehole, station: 17+380, depth: 20}
    - {id: S-1, kind: cpt, station: 17+230, depth: 14.0}
    - {id: S-2, kind: cpt, station: 17+310, depth: 14.6}
    - {id: S-3, kind: cpt, station: 17+345, depth: 15.2}
    - {id: S-4, kind: cpt, station: 17+430, depth: 15.8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 17+300
  station: 17+300
  embankment:
    outline:
    - [5, 2.6]
    - [12.5, 2.6]
    - [17.7, 0]
    road: [5, 12]
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 31, cohesion: 10}
    pavement: {pressure: 10, day: 200}
    stages:
    - {start: 0, end: 50, height: 2.6}
  ground:
    water_table:
    - [-40, -1.5]
    - [50, -1.5]
    surface:
    - [-40, 0]
    - [-10.2, 0]
    - [-5, 2.6]
    - [5, 2.6]
    - [10.2, 0]
    - [50, 0]
    layers:
    - {name: Timbunan lama, soil: clay, unit_weight: 18, undrained_strength: 60, friction_angle: 29, cohesion: 10,
      spt_n: 9, constrained_modulus: 12000, cv: 20, plasticity_index: 20, base: 0}
    - {name: Lempung aluvial teguh, soil: clay, unit_weight: 17.4, undrained_strength: 45, friction_angle: 26,
      cohesion: 7, spt_n: 7, void_ratio: 1.1, compression_index: 0.3, recompression_index: 0.04, preconsolidation_pressure: 150,
      secondary_compression_index: 0.0036, cv: 5, ch: 10, water_content: 41, liquid_limit: 57, plasticity_index: 30,
      base: -3}
    - {name: Lempung lanauan teguh, soil: clay, unit_weight: 17, undrained_strength: 42, strength_gradient: 2,
      friction_angle: 26, cohesion: 5, spt_n: 6, void_ratio: 1.2, compression_index: 0.34, recompression_index: 0.045,
      ocr: 2.2, secondary_compression_index: 0.0041, cv: 5, ch: 10, water_content: 45, liquid_limit: 55, plasticity_index: 28,
      base: -8}
    - {name: Pasir vulkanik padat, soil: sand, unit_weight: 19.3, friction_angle: 35, spt_n: 32, youngs_modulus: 45000,
      fines: 12, base: -20}
  loads:
  - {from: -4.5, to: 5, pressure: 15}
  seismic: {pga: 0.34, site_class: SD, magnitude: 7.5, return_period: 1000}
