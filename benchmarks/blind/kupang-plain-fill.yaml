# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar luar Kupang, timbunan di atas batugamping koral
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 7365, depth: 15}
    - {id: BH-2, kind: borehole, station: 7465, depth: 15}
    - {id: TP-1, kind: test_pit, station: 7410, depth: 3}
    - {id: TP-2, kind: test_pit, station: 7340, depth: 3}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, ucs]
    desk_study: [topographic_map, geological_map, earlier_reports]
sections:
- id: STA 7+400
  station: 7400
  embankment:
    height: 6
    crest_width: 14
    side_slope: 2
    stages:
    - {start: 0, end: 90, height: 6}
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 34, cohesion: 8}
    pavement: {pressure: 11, day: 200}
  ground:
    water_table: 9
    layers:
    - {name: Lempung merah berkerikil (terra rossa), soil: clay, thickness: 1.5, unit_weight: 18.3, undrained_strength: 90,
      friction_angle: 29, cohesion: 14, constrained_modulus: 16000, cv: 25, spt_n: 16, plasticity_index: 24}
    - {name: Batugamping koral lapuk, soil: gravel, thickness: 4, unit_weight: 19.5, friction_angle: 37, constrained_modulus: 60000,
      spt_n: 42, cohesion: 10, fines: 15}
    - {name: Batugamping koral, soil: rock, thickness: 9.5, unit_weight: 21.5, friction_angle: 40, constrained_modulus: 250000,
      spt_n: 60, cohesion: 80}
  seismic: {pga: 0.4, site_class: SC, magnitude: 7.5, return_period: 1000}
