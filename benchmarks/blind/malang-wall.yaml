# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Malang approach road, cantilever wall
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 13+150, depth: 25}
    - {id: S-1, kind: cpt, station: 13+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 13+250, depth: 25}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 13+200
  station: 13+200
  embankment:
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 35, cohesion: 2}
    outline:
    - [0, 0]
    - [0, 3.5]
    - [12, 3.5]
    - [19, 0]
    road: [1, 11.5]
  ground:
    water_table: 6
    base: drained
    layers:
    - {name: dense volcanic sand, soil: sand, thickness: 5, unit_weight: 18.5, friction_angle: 35, spt_n: 28, fines: 20,
      youngs_modulus: 33600}
    - {name: very dense gravelly sand, soil: sand, thickness: 20, unit_weight: 20, friction_angle: 38, spt_n: 50, fines: 12,
      youngs_modulus: 60000}
  retaining_walls:
  - {name: left wall, kind: cantilever, unit_weight: 24, side: left, x: 0, height: 3.5, embedment: 1, base_width: 4.2, top_width: 0.4,
    toe_length: 0.9, base_thickness: 0.5, base_friction_angle: 32, passive_depth: 0.5}
  seismic: {pga: 0.4, site_class: SD}
