# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan tol di Prabumulih, timbunan di atas tanah residual
  road_class: I
  repair_cost: comparable
  uncertainty: high
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 52+280, depth: 20}
    - {id: BH-2, kind: borehole, station: 52+380, depth: 20}
    - {id: S-1, kind: cpt, station: 52+230, depth: 12}
    - {id: S-2, kind: cpt, station: 52+330, depth: 12}
    - {id: S-3, kind: cpt, station: 52+430, depth: 12}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports]
sections:
- id: STA 52+300
  station: 52+300
  embankment:
    height: 7
    crest_width: 25
    side_slope: 2
    fill: {unit_weight: 18, friction_angle: 28, cohesion: 12}
    stages:
    - {start: 0, end: 120, height: 7}
    pavement: {pressure: 12, day: 250}
    surcharge: 15
  ground:
    water_table: 4.5
    base: undrained
    layers:
    - {name: Lempung residual kaku, soil: clay, thickness: 3, unit_weight: 17.8, undrained_strength: 70, friction_angle: 27,
      cohesion: 10, spt_n: 10, constrained_modulus: 12000, cv: 20, plasticity_index: 26}
    - {name: Lempung tufaan sangat kaku, soil: clay, thickness: 6, unit_weight: 18.5, undrained_strength: 115,
      friction_angle: 28, cohesion: 14, spt_n: 19, constrained_modulus: 24000, cv: 25, plasticity_index: 26}
    - {name: Batulempung lapuk, soil: clay, thickness: 11, unit_weight: 20, undrained_strength: 250, friction_angle: 30,
      cohesion: 25, spt_n: 48, constrained_modulus: 70000, cv: 30, plasticity_index: 26}
  seismic: {pga: 0.17, site_class: SD, magnitude: 7.5}
