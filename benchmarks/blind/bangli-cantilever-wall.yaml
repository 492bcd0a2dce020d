# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit Bangli, dinding kantilever beton
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 210
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1+090, depth: 24}
    - {id: BH-2, kind: borehole, station: 1+190, depth: 24}
    - {id: S-1, kind: cpt, station: 1+040, depth: 10}
    - {id: S-2, kind: cpt, station: 1+140, depth: 10}
    - {id: S-3, kind: cpt, station: 1+240, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports]
sections:
- id: STA 1+100
  station: 1+100
  embankment:
    height: 3.5
    crest_width: 12
    side_slope: 0
    surcharge: 12
    fill: {unit_weight: 18.5, friction_angle: 35, cohesion: 0}
    stages:
    - {start: 0, end: 60, height: 3.5}
    pavement: {pressure: 10, day: 180}
  ground:
    water_table: 9
    layers:
    - {name: Lanau pasiran abu vulkanik, soil: silt, thickness: 0.8, unit_weight: 17, friction_angle: 30,
      cohesion: 8, spt_n: 12, constrained_modulus: 18000, fines: 55}
    - {name: Pasir tufaan padat, soil: sand, thickness: 6, unit_weight: 18, friction_angle: 35,
      cohesion: 5, spt_n: 30, constrained_modulus: 45000, fines: 20}
    - {name: Tufa padas, soil: rock, thickness: 23, unit_weight: 19, friction_angle: 36, cohesion: 50,
      spt_n: 48, constrained_modulus: 192000}
  retaining_walls:
  - {name: DPT kiri, kind: cantilever, unit_weight: 24, side: left, height: 3.5, embedment: 1.0,
    base_width: 4.0, top_width: 0.4, toe_length: 0.8, base_thickness: 0.5, base_friction_angle: 30}
  - {name: DPT kanan, kind: cantilever, unit_weight: 24, side: right, height: 3.5, embedment: 1.0,
    base_width: 4.0, top_width: 0.4, toe_length: 0.8, base_thickness: 0.5, base_friction_angle: 30}
  seismic: {pga: 0.4, site_class: SD, magnitude: 7.5}
