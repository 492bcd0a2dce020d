# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan provinsi di Wonosobo, dinding penahan kantilever
  road_class: II
  repair_cost: comparable
  uncertainty: high
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 13+080, depth: 16}
    - {id: BH-2, kind: borehole, station: 13+180, depth: 16}
    - {id: S-1, kind: cpt, station: 13+030, depth: 12}
    - {id: S-2, kind: cpt, station: 13+130, depth: 12}
    - {id: S-3, kind: cpt, station: 13+230, depth: 12}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports]
sections:
- id: STA 13+100
  station: 13+100
  embankment:
    fill: {unit_weight: 18.5, friction_angle: 33, cohesion: 5}
    outline:
    - [0, 0]
    - [0, 4]
    - [13, 4]
    - [21, 0]
    road: [0.4, 13]
    stages:
    - {start: 0, end: 60, height: 4}
    pavement: {pressure: 9, day: 200}
    surcharge: 12
  ground:
    water_table: 5
    base: drained
    layers:
    - {name: Lanau vulkanik kaku, soil: silt, thickness: 3, unit_weight: 17.2, undrained_strength: 85, friction_angle: 30,
      cohesion: 12, spt_n: 13, constrained_modulus: 15000, cv: 30, plasticity_index: 20}
    - {name: Lanau tufaan kepasiran, soil: silt, thickness: 5, unit_weight: 18, undrained_strength: 140, friction_angle: 32,
      cohesion: 15, spt_n: 24, constrained_modulus: 30000, cv: 40, plasticity_index: 14}
    - {name: Breksi vulkanik lapuk, soil: rock, thickness: 8, unit_weight: 20, friction_angle: 37, spt_n: 55,
      constrained_modulus: 82500, cohesion: 30}
  retaining_walls:
  - {name: Dinding kantilever beton, kind: cantilever, unit_weight: 24, side: left, x: 0, height: 4, embedment: 1,
    base_width: 4.2, top_width: 0.4, toe_length: 0.8, base_thickness: 0.55, base_friction_angle: 28, passive_depth: 0.5}
  seismic: {pga: 0.28, site_class: SD, magnitude: 7.5}
