# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Rangkasbitung, dinding penahan kantilever
  road_class: II
  repair_cost: comparable
  uncertainty: high
  construction_period: 210
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4+880, depth: 16}
    - {id: BH-2, kind: borehole, station: 4+980, depth: 16}
    - {id: S-1, kind: cpt, station: 4+830, depth: 11.2}
    - {id: S-2, kind: cpt, station: 4+910, depth: 11.7}
    - {id: S-3, kind: cpt, station: 4+945, depth: 12.2}
    - {id: S-4, kind: cpt, station: 5+030, depth: 12.6}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 4+900
  station: 4+900
  embankment:
    outline:
    - [0, 0]
    - [0, 3]
    - [14, 3]
    - [20, 0]
    road: [1, 13.5]
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 34, cohesion: 3}
    pavement: {pressure: 8, day: 180}
    stages:
    - {start: 0, end: 50, height: 3}
  ground:
    water_table: 4
    surface:
    - [-30, 0]
    - [50, 0]
    layers:
    - {name: Lempung tufaan kaku, soil: clay, thickness: 3.5, unit_weight: 18, undrained_strength: 90, friction_angle: 30,
      cohesion: 12, spt_n: 14, constrained_modulus: 15000, cv: 25, plasticity_index: 22}
    - {name: Lanau tufaan sangat kaku, soil: silt, thickness: 5.5, unit_weight: 18.5, undrained_strength: 140,
      friction_angle: 32, cohesion: 18, spt_n: 26, constrained_modulus: 30000, cv: 45, plasticity_index: 15}
    - {name: Pasir tufaan sangat padat, soil: sand, thickness: 7, unit_weight: 20, friction_angle: 38, spt_n: 52,
      youngs_modulus: 80000, fines: 12}
  retaining_walls:
  - {name: DPT beton bertulang, kind: cantilever, unit_weight: 24, side: left, x: 0, height: 3, embedment: 1,
    base_width: 3.8, top_width: 0.4, toe_length: 0.8, base_thickness: 0.5, base_friction_angle: 28, passive_depth: 0.5}
  seismic: {pga: 0.38, site_class: SD, magnitude: 7.5, return_period: 1000}
