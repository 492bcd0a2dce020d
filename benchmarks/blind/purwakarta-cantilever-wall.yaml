# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit lintas atas Purwakarta, dinding kantilever
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 2+215, depth: 18}
    - {id: BH-02, kind: borehole, station: 2+310, depth: 18}
    - {id: BH-03, kind: borehole, station: 2+410, depth: 18}
    - {id: S-01, kind: cpt, station: 2+260, depth: 11.9}
    - {id: S-02, kind: cpt, station: 2+300, depth: 12.6}
    - {id: S-03, kind: cpt, station: 2+355, depth: 12.2}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, nearby_works]
sections:
- id: STA 2+300
  station: 2+300
  embankment:
    height: 4.0
    crest_width: 14
    side_slope: 0
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 35, cohesion: 0}
    pavement: {pressure: 10, day: 205}
    stages:
    - {start: 0, end: 50, height: 4.0}
  ground:
    water_table: 5
    layers:
    - {name: Lanau residual vulkanik kaku, soil: silt, thickness: 4, unit_weight: 17.5, undrained_strength: 95,
      friction_angle: 30, cohesion: 15, spt_n: 15, constrained_modulus: 18000, cv: 25, plasticity_index: 15}
    - {name: Lanau tufaan sangat kaku, soil: silt, thickness: 5, unit_weight: 18.2, undrained_strength: 140,
      friction_angle: 31, cohesion: 18, spt_n: 26, constrained_modulus: 30000, cv: 30, plasticity_index: 15}
    - {name: Breksi vulkanik lapuk, soil: gravel, thickness: 9, unit_weight: 19.5, friction_angle: 38, spt_n: 52,
      constrained_modulus: 78000, fines: 14}
  retaining_walls:
  - {name: DPT kiri, side: left, kind: cantilever, unit_weight: 24, height: 4.0, embedment: 1.0, base_width: 4.5,
    top_width: 0.4, toe_length: 0.9, base_thickness: 0.55, base_friction_angle: 27, passive_depth: 0.5}
  - {name: DPT kanan, side: right, kind: cantilever, unit_weight: 24, height: 4.0, embedment: 1.0, base_width: 4.5,
    top_width: 0.4, toe_length: 0.9, base_thickness: 0.55, base_friction_angle: 27, passive_depth: 0.5}
  seismic: {pga: 0.38, site_class: SD, magnitude: 7.5, return_period: 1000}
