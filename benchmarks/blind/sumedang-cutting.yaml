# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Galian jalan di Sumedang pada tanah vulkanik
  road_class: I
  repair_cost: comparable
  uncertainty: high
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 18+580, depth: 26}
    - {id: BH-2, kind: borehole, station: 18+680, depth: 26}
    - {id: S-1, kind: cpt, station: 18+530, depth: 12}
    - {id: S-2, kind: cpt, station: 18+630, depth: 12}
    - {id: S-3, kind: cpt, station: 18+730, depth: 12}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports]
sections:
- id: STA 18+600
  station: 18+600
  embankment:
    fill: {unit_weight: 17, friction_angle: 28, cohesion: 12}
    outline:
    - [-27, 8]
    - [-22.5, 5]
    - [-20.5, 5]
    - [-13, 0]
    - [13, 0]
    - [20.5, 5]
    - [22.5, 5]
    - [30, 10]
    road: [-11, 11]
    surcharge: 15
  ground:
    surface:
    - [-90, 7]
    - [-27, 8]
    - [30, 10]
    - [90, 11]
    water_table:
    - [-90, 0]
    - [-14, -1.5]
    - [14, -1.5]
    - [45, 1.5]
    - [90, 3]
    base: drained
    layers:
    - {name: Lanau residual merah, soil: silt, thickness: 4, unit_weight: 16.8, undrained_strength: 70, friction_angle: 28,
      cohesion: 12, spt_n: 10, constrained_modulus: 12000, cv: 25, plasticity_index: 28}
    - {name: Lanau tufaan sangat kaku, soil: silt, thickness: 7, unit_weight: 17.4, undrained_strength: 120,
      friction_angle: 30, cohesion: 16, spt_n: 21, constrained_modulus: 25000, cv: 30, plasticity_index: 20}
    - {name: Breksi vulkanik lapuk, soil: rock, thickness: 15, unit_weight: 20, friction_angle: 36, spt_n: 55,
      constrained_modulus: 82500, cohesion: 35}
  seismic: {pga: 0.36, site_class: SD, magnitude: 7}
