# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Baturaja, galian 9 m
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 6+265, depth: 22}
    - {id: BH-02, kind: borehole, station: 6+360, depth: 22}
    - {id: BH-03, kind: borehole, station: 6+460, depth: 22}
    - {id: S-01, kind: cpt, station: 6+310, depth: 14.5}
    - {id: S-02, kind: cpt, station: 6+350, depth: 15.4}
    - {id: S-03, kind: cpt, station: 6+405, depth: 15.0}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, nearby_works]
sections:
- id: STA 6+350
  station: 6+350
  ground:
    surface:
    - [-40, 0]
    - [0, 0]
    - [5, 5]
    - [7, 5]
    - [13, 9]
    - [70, 9]
    base: undrained
    water_table:
    - [-40, -1.5]
    - [0, -1.0]
    - [18, 1.5]
    - [70, 3.5]
    layers:
    - name: Lempung residual kaku
      soil: clay
      base:
      - [-40, 5]
      - [70, 5]
      unit_weight: 17.5
      undrained_strength: 65
      friction_angle: 26
      cohesion: 12
      spt_n: 10
      constrained_modulus: 12000
      cv: 12
      plasticity_index: 26
    - {name: Lanau tufaan sangat kaku, soil: silt, base: -2, unit_weight: 18.3, undrained_strength: 110, friction_angle: 29,
      cohesion: 16, spt_n: 21, constrained_modulus: 25000, cv: 25, plasticity_index: 15}
    - {name: Batulempung pasiran lapuk, soil: clay, base: -13, unit_weight: 20, undrained_strength: 230, friction_angle: 30,
      cohesion: 30, spt_n: 50, constrained_modulus: 60000, cv: 12, plasticity_index: 26}
  loads:
  - {from: -13, to: -2, pressure: 12}
  - {from: 16, to: 30, pressure: 10}
  seismic: {pga: 0.26, site_class: SD, magnitude: 7.5, return_period: 1000}
