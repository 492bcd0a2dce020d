# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lintas Seram di Masohi, timbunan di atas tanah residual
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 210
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 18+385, depth: 20}
    - {id: BH-2, kind: borehole, station: 18+485, depth: 20}
    - {id: S-1, kind: cpt, station: 18+335, depth: 12}
    - {id: S-2, kind: cpt, station: 18+405, depth: 13}
    - {id: S-3, kind: cpt, station: 18+445, depth: 12}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 18+400
  station: 18+400
  embankment:
    height: 5
    crest_width: 12
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18.5, friction_angle: 32, cohesion: 10}
    pavement: {pressure: 12, day: 170}
    stages:
    - {start: 0, end: 75, height: 5}
  ground:
    water_table: 5
    layers:
    - {name: Lempung residual kaku, soil: clay, thickness: 3, unit_weight: 18.2, undrained_strength: 70, friction_angle: 28,
      cohesion: 12, void_ratio: 0.95, compression_index: 0.22, recompression_index: 0.028, preconsolidation_pressure: 260,
      cv: 12, spt_n: 11, water_content: 36, liquid_limit: 54, plasticity_index: 24}
    - {name: Lanau residual sangat kaku, soil: silt, thickness: 6, unit_weight: 18.9, undrained_strength: 105, friction_angle: 31,
      cohesion: 14, void_ratio: 0.8, compression_index: 0.17, recompression_index: 0.021, preconsolidation_pressure: 420,
      cv: 20, spt_n: 20, water_content: 30, liquid_limit: 46, plasticity_index: 16}
    - {name: Batugamping koral lapuk, soil: gravel, thickness: 11, unit_weight: 20, friction_angle: 38, spt_n: 50,
      constrained_modulus: 100000, cohesion: 10}
  seismic: {pga: 0.4, site_class: SD}
