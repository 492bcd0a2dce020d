# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Pelebaran jalan nasional Sragen
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 210
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 14+315, depth: 20}
    - {id: BH-02, kind: borehole, station: 14+410, depth: 20}
    - {id: BH-03, kind: borehole, station: 14+510, depth: 20}
    - {id: S-01, kind: cpt, station: 14+360, depth: 13.2}
    - {id: S-02, kind: cpt, station: 14+400, depth: 14.0}
    - {id: S-03, kind: cpt, station: 14+455, depth: 13.6}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, nearby_works]
sections:
- id: STA 14+400
  station: 14+400
  embankment:
    outline:
    - [0, 0]
    - [6, 3]
    - [23, 3]
    - [29, 0]
    road: [6, 23]
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 6, day: 175}
    stages:
    - {start: 0, end: 50, height: 3.0}
  ground:
    surface:
    - [-40, 0]
    - [5, 0]
    - [11, 3]
    - [23, 3]
    - [29, 0]
    - [70, 0]
    water_table:
    - [-40, -2]
    - [70, -2]
    layers:
    - name: Timbunan lama
      soil: clay
      base:
      - [-40, 0]
      - [70, 0]
      unit_weight: 18
      undrained_strength: 60
      friction_angle: 28
      cohesion: 10
      spt_n: 10
      constrained_modulus: 15000
      cv: 12
      plasticity_index: 26
    - {name: Lempung aluvial teguh, soil: clay, base: -4, unit_weight: 17.3, undrained_strength: 45, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 8, spt_n: 7, void_ratio: 1.15, compression_index: 0.3, recompression_index: 0.037,
      preconsolidation_pressure: 170, secondary_compression_index: 0.009, cv: 4.5, water_content: 43, liquid_limit: 68,
      plasticity_index: 37}
    - {name: Lempung kaku, soil: clay, base: -10, unit_weight: 18, undrained_strength: 80, friction_angle: 26,
      cohesion: 12, spt_n: 14, constrained_modulus: 16000, cv: 8, plasticity_index: 26}
    - {name: Pasir tufaan padat, soil: sand, base: -20, unit_weight: 19.5, friction_angle: 35, spt_n: 36, constrained_modulus: 54000,
      fines: 14}
  seismic: {pga: 0.28, site_class: SD, magnitude: 7.5, return_period: 1000}
