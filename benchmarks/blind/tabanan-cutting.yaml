# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan pintas Tabanan - Antosari, galian pada tuf
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3815, depth: 25}
    - {id: BH-2, kind: borehole, station: 3915, depth: 25}
    - {id: TP-1, kind: test_pit, station: 3860, depth: 3}
    - {id: TP-2, kind: test_pit, station: 3790, depth: 3}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, ucs]
    desk_study: [topographic_map, geological_map, earlier_reports]
sections:
- id: STA 3+850
  station: 3850
  ground:
    surface:
    - [-30, 0]
    - [0, 0]
    - [5, 5]
    - [7, 5]
    - [11, 9]
    - [55, 9]
    water_table:
    - [-30, -3]
    - [0, -2.5]
    - [20, 0]
    - [55, 3]
    layers:
    - {name: Lanau residual vulkanik, soil: silt, base: 6, unit_weight: 16.8, undrained_strength: 70, friction_angle: 30,
      cohesion: 15, constrained_modulus: 12000, cv: 30, spt_n: 12, plasticity_index: 20}
    - {name: 'Tuf lapuk, lanau pasiran', soil: silt, base: -1, unit_weight: 17.8, undrained_strength: 130,
      friction_angle: 33, cohesion: 22, constrained_modulus: 35000, cv: 50, spt_n: 30, plasticity_index: 12}
    - {name: Tuf dan breksi (paras), soil: rock, base: -16, unit_weight: 19.5, friction_angle: 38, constrained_modulus: 150000,
      spt_n: 60, cohesion: 60}
  loads:
  - {from: -13, to: -2, pressure: 12}
  - {from: 15, to: 33, pressure: 10}
  tension_crack: 1.0
  seismic: {pga: 0.42, site_class: SC, magnitude: 7.5, return_period: 1000}
