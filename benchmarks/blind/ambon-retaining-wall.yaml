# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Passo - Tulehu, Ambon, dinding kantilever
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5865, depth: 16}
    - {id: BH-2, kind: borehole, station: 5965, depth: 16}
    - {id: TP-1, kind: test_pit, station: 5910, depth: 3}
    - {id: TP-2, kind: test_pit, station: 5840, depth: 3}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, ucs]
    desk_study: [topographic_map, geological_map, earlier_reports]
sections:
- id: STA 5+900
  station: 5900
  embankment:
    outline:
    - [0, 0]
    - [0, 3.5]
    - [12.4, 3.5]
    - [21.15, 0]
    road: [0.9, 11.4]
    stages:
    - {start: 0, end: 50, height: 3.5}
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 35, cohesion: 0}
    pavement: {pressure: 11, day: 200}
  ground:
    water_table: 5
    layers:
    - {name: Koluvium kerikil lempungan padat, soil: gravel, thickness: 3.5, unit_weight: 19.5, friction_angle: 35,
      constrained_modulus: 40000, spt_n: 32, cohesion: 8, fines: 22}
    - {name: Breksi vulkanik lapuk, soil: rock, thickness: 12.5, unit_weight: 20.5, friction_angle: 38, constrained_modulus: 120000,
      spt_n: 55, cohesion: 35}
  retaining_walls:
  - {name: DPT beton bertulang, kind: cantilever, unit_weight: 24, side: left, x: 0, height: 3.5, embedment: 1,
    base_width: 3.8, top_width: 0.4, toe_length: 0.9, base_thickness: 0.5, base_friction_angle: 30}
  seismic: {pga: 0.38, site_class: SC, magnitude: 7.5, return_period: 1000}
