# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Arga Makmur - Lais, galian bertangga
  road_class: II
  repair_cost: comparable
  uncertainty: high
  construction_period: 180
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 12+230, depth: 18}
    - {id: BH-2, kind: borehole, station: 12+330, depth: 18}
    - {id: S-1, kind: cpt, station: 12+180, depth: 12.6}
    - {id: S-2, kind: cpt, station: 12+260, depth: 13.1}
    - {id: S-3, kind: cpt, station: 12+295, depth: 13.7}
    - {id: S-4, kind: cpt, station: 12+380, depth: 14.2}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 12+250
  station: 12+250
  embankment:
    outline:
    - [-33.39, 1.99]
    - [-24.4, -4]
    - [-12, -4]
    - [-4.5, 1]
    - [-2.5, 1]
    - [5.56, 6.37]
    road: [-23, -13.5]
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
  ground:
    water_table:
    - [-50, -7]
    - [-12, -5.5]
    - [10, -2]
    - [60, 1]
    surface:
    - [-50, 0]
    - [0, 6]
    - [60, 10]
    layers:
    - name: Lempung tufaan residual
      soil: clay
      unit_weight: 17
      undrained_strength: 75
      friction_angle: 29
      cohesion: 12
      spt_n: 11
      constrained_modulus: 12000
      cv: 25
      plasticity_index: 26
      base:
      - [-50, -4]
      - [0, 2]
      - [60, 6]
    - name: Lanau tufaan sangat kaku
      soil: silt
      unit_weight: 17.8
      undrained_strength: 130
      friction_angle: 32
      cohesion: 18
      spt_n: 24
      constrained_modulus: 28000
      cv: 50
      plasticity_index: 16
      base:
      - [-50, -11]
      - [0, -5]
      - [60, -1]
    - {name: Breksi vulkanik lapuk, soil: rock, unit_weight: 20.5, friction_angle: 37, cohesion: 45, spt_n: 60,
      youngs_modulus: 150000, base: -17}
  seismic: {pga: 0.5, site_class: SD, magnitude: 8, return_period: 1000}
