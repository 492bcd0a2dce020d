# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Pelebaran jalan Madiun - Caruban
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 12265, depth: 20}
    - {id: BH-2, kind: borehole, station: 12365, depth: 20}
    - {id: S-1, kind: cpt, station: 12215, depth: 12}
    - {id: S-2, kind: cpt, station: 12310, depth: 12}
    - {id: S-3, kind: cpt, station: 12410, depth: 12}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, earlier_reports]
sections:
- id: STA 12+300
  station: 12300
  embankment:
    outline:
    - [-17, 0]
    - [-11, 3]
    - [11, 3]
    - [17, 0]
    road: [-11, 11]
    stages:
    - {start: 0, end: 60, height: 3}
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 11, day: 230}
  ground:
    surface:
    - [-45, 0]
    - [-10.5, 0]
    - [-6, 3]
    - [6, 3]
    - [10.5, 0]
    - [45, 0]
    water_table:
    - [-45, -2]
    - [45, -2]
    layers:
    - {name: Timbunan lama, soil: clay, base: 0, unit_weight: 18, undrained_strength: 60, friction_angle: 29,
      cohesion: 10, constrained_modulus: 15000, cv: 20, spt_n: 10}
    - {name: Lempung aluvial teguh, soil: clay, base: -4, unit_weight: 17.5, undrained_strength: 48, friction_angle: 25,
      cohesion: 8, void_ratio: 1.1, compression_index: 0.3, recompression_index: 0.04, preconsolidation_pressure: 150,
      secondary_compression_index: 0.0045, cv: 6, spt_n: 8, water_content: 42, liquid_limit: 65, plasticity_index: 36}
    - {name: Lanau kepasiran kaku, soil: silt, base: -9, unit_weight: 18.3, undrained_strength: 85, friction_angle: 29,
      cohesion: 8, constrained_modulus: 16000, cv: 25, spt_n: 15, plasticity_index: 14}
    - {name: Pasir vulkanik padat, soil: sand, base: -20, unit_weight: 19.5, friction_angle: 35, constrained_modulus: 45000,
      spt_n: 34, fines: 15}
  seismic: {pga: 0.26, site_class: SD, magnitude: 7.0, return_period: 1000}
