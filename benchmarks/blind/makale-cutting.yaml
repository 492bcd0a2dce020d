# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Makale, galian dua jenjang pada tanah residual
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 6+690, depth: 24}
    - {id: BH-2, kind: borehole, station: 6+790, depth: 24}
    - {id: S-1, kind: cpt, station: 6+640, depth: 10}
    - {id: S-2, kind: cpt, station: 6+740, depth: 10}
    - {id: S-3, kind: cpt, station: 6+840, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports]
sections:
- id: STA 6+700
  station: 6+700
  embankment:
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 32, cohesion: 10}
    outline:
    - [-12, 0]
    - [-1.5, 0]
    - [0, 0]
    - [5, 5]
    - [7, 5]
    - [12, 10]
    road: [-11, -1.5]
  ground:
    surface:
    - [-45, -2]
    - [-12, 0]
    - [12, 10]
    - [40, 13]
    - [75, 15]
    water_table:
    - [-45, -4]
    - [0, -1.5]
    - [18, 2]
    - [75, 7]
    layers:
    - {name: 'Lanau lempungan residual, kaku', soil: silt, thickness: 4, unit_weight: 17.8,
      undrained_strength: 70, friction_angle: 28, cohesion: 14, spt_n: 13, water_content: 35,
      liquid_limit: 56, plasticity_index: 23, constrained_modulus: 12000}
    - {name: 'Saprolit tufa, keras', soil: silt, thickness: 6, unit_weight: 19, friction_angle: 32,
      cohesion: 20, spt_n: 34, constrained_modulus: 51000, fines: 55, undrained_strength: 160}
    - {name: Breksi tufa lapuk, soil: rock, base: -22, unit_weight: 21.5, friction_angle: 36,
      cohesion: 60, spt_n: 60, constrained_modulus: 240000}
  seismic: {pga: 0.24, site_class: SD, magnitude: 7.0}
