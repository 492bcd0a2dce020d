# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan pintas Gianyar, dinding kantilever beton
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 210
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3+705, depth: 20}
    - {id: BH-2, kind: borehole, station: 3+805, depth: 20}
    - {id: S-1, kind: cpt, station: 3+655, depth: 12}
    - {id: S-2, kind: cpt, station: 3+725, depth: 13}
    - {id: S-3, kind: cpt, station: 3+765, depth: 12}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 3+720
  station: 3+720
  embankment:
    surcharge: 12
    fill: {unit_weight: 18.5, friction_angle: 34, cohesion: 3}
    pavement: {pressure: 11, day: 180}
    outline:
    - [0, 0]
    - [0, 3.5]
    - [13, 3.5]
    - [20, 0]
    road: [0.5, 13]
    stages:
    - {start: 0, end: 50, height: 3.5}
  ground:
    water_table: 6
    layers:
    - {name: Lanau vulkanik sangat kaku, soil: silt, thickness: 3, unit_weight: 18.2, undrained_strength: 95, friction_angle: 31,
      cohesion: 12, void_ratio: 0.95, compression_index: 0.18, recompression_index: 0.022, preconsolidation_pressure: 350,
      cv: 25, spt_n: 17, water_content: 36, liquid_limit: 48, plasticity_index: 16}
    - {name: Pasir tufaan padat, soil: sand, thickness: 5, unit_weight: 18.5, friction_angle: 36, spt_n: 35, constrained_modulus: 50000,
      cohesion: 8, fines: 20}
    - {name: Tuf (paras), soil: rock, thickness: 12, unit_weight: 19, friction_angle: 38, spt_n: 60, constrained_modulus: 150000,
      cohesion: 50}
  retaining_walls:
  - {name: DPT-1, kind: cantilever, unit_weight: 24, side: left, x: 0, height: 3.5, embedment: 1, base_width: 4.6,
    top_width: 0.4, toe_length: 0.8, base_thickness: 0.5, base_friction_angle: 30, passive_depth: 0.5}
  seismic: {pga: 0.42, site_class: SD}
