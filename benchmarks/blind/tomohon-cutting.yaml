# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Tomohon, galian pada tanah vulkanik
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 180
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 7+885, depth: 25}
    - {id: BH-2, kind: borehole, station: 7+985, depth: 25}
    - {id: S-1, kind: cpt, station: 7+835, depth: 15}
    - {id: S-2, kind: cpt, station: 7+905, depth: 16}
    - {id: S-3, kind: cpt, station: 7+945, depth: 15}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 7+900
  station: 7+900
  ground:
    surface:
    - [-40, 0]
    - [0, 0]
    - [5, 5]
    - [7, 5]
    - [11, 9]
    - [70, 10.5]
    water_table:
    - [-40, -3]
    - [0, -2]
    - [20, 1]
    - [70, 3]
    layers:
    - {name: Lanau residual vulkanik, soil: silt, base: 5, unit_weight: 16.8, undrained_strength: 75, friction_angle: 30,
      cohesion: 16, spt_n: 13, liquid_limit: 58, plasticity_index: 21, water_content: 42}
    - {name: Tuf lapuk, soil: silt, base: -2, unit_weight: 17.8, undrained_strength: 150, friction_angle: 34, cohesion: 22,
      spt_n: 32, liquid_limit: 44, plasticity_index: 13, water_content: 30}
    - {name: Breksi tuf, soil: rock, base: -18, unit_weight: 20.5, friction_angle: 38, cohesion: 60, spt_n: 60}
  loads:
  - {from: -12, to: -2, pressure: 12}
  tension_crack: 1
  seismic: {pga: 0.42, site_class: SC}
