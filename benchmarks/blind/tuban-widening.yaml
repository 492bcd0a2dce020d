# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Pelebaran jalan pantura Tuban, sisi kiri
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 270
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 27+685, depth: 24}
    - {id: BH-2, kind: borehole, station: 27+785, depth: 24}
    - {id: S-1, kind: cpt, station: 27+635, depth: 14}
    - {id: S-2, kind: cpt, station: 27+705, depth: 16}
    - {id: S-3, kind: cpt, station: 27+745, depth: 14}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 27+700
  station: 27+700
  embankment:
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 33, cohesion: 5}
    pavement: {pressure: 14, day: 230}
    outline:
    - [0, 0]
    - [5.6, 2.8]
    - [12.6, 2.8]
    road: [5.6, 12.6]
    stages:
    - {start: 0, end: 56, height: 2.8}
  ground:
    surface:
    - [-40, 0]
    - [7, 0]
    - [12.6, 2.8]
    - [23.6, 2.8]
    - [29.2, 0]
    - [70, 0]
    water_table:
    - [-40, -1.5]
    - [70, -1.5]
    layers:
    - {name: Timbunan lama, soil: gravel, base: 0, unit_weight: 18.5, friction_angle: 33, cohesion: 8,
      spt_n: 18, constrained_modulus: 25000}
    - {name: Lempung teguh, soil: clay, base: -4, unit_weight: 17.6, undrained_strength: 42, strength_gradient: 1,
      friction_angle: 24, cohesion: 8, void_ratio: 1.1, compression_index: 0.3, recompression_index: 0.037,
      preconsolidation_pressure: 170, secondary_compression_index: 0.0045, cv: 5, spt_n: 7, water_content: 41,
      liquid_limit: 64, plasticity_index: 34}
    - {name: Lempung kaku, soil: clay, base: -9, unit_weight: 18.2, undrained_strength: 62, strength_gradient: 2,
      friction_angle: 25, cohesion: 10, void_ratio: 0.95, compression_index: 0.25, recompression_index: 0.031,
      preconsolidation_pressure: 280, cv: 6, spt_n: 12, water_content: 36, liquid_limit: 60, plasticity_index: 31}
    - {name: Napal lapuk, soil: rock, base: -24, unit_weight: 20, friction_angle: 32, spt_n: 42,
      constrained_modulus: 70000, cohesion: 40}
  loads:
  - {from: 12.6, to: 23.6, pressure: 15}
  reinforcement:
  - {name: Geogrid sambungan, level: 1, design_strength: 30, from: 2.2, to: 9}
  - {name: Geogrid sambungan, level: 2, design_strength: 30, from: 4.2, to: 11}
  seismic: {pga: 0.22, site_class: SD}
