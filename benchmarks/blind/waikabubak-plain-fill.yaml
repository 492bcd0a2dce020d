# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Waikabubak, timbunan di atas tanah residual
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 210
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3+890, depth: 24}
    - {id: BH-2, kind: borehole, station: 3+990, depth: 24}
    - {id: S-1, kind: cpt, station: 3+840, depth: 10}
    - {id: S-2, kind: cpt, station: 3+940, depth: 10}
    - {id: S-3, kind: cpt, station: 4+040, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports]
sections:
- id: STA 3+900
  station: 3+900
  embankment:
    height: 5.5
    crest_width: 12
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 34, cohesion: 10}
    stages:
    - {start: 0, end: 90, height: 5.5}
    pavement: {pressure: 11, day: 180}
  ground:
    water_table: 7
    layers:
    - {name: 'Lempung residual merah, kaku', soil: clay, thickness: 3, unit_weight: 18.5, undrained_strength: 80,
      friction_angle: 28, cohesion: 14, spt_n: 14, water_content: 33, liquid_limit: 58, plasticity_index: 27,
      void_ratio: 0.88, compression_index: 0.22, recompression_index: 0.028, preconsolidation_pressure: 320,
      secondary_compression_index: 0.0018, cv: 12}
    - {name: Kerikil gamping lempungan, soil: gravel, thickness: 3, unit_weight: 20, friction_angle: 36,
      cohesion: 5, spt_n: 36, constrained_modulus: 54000, fines: 22}
    - {name: Batugamping, soil: rock, thickness: 24, unit_weight: 22, friction_angle: 38, cohesion: 100,
      spt_n: 60, constrained_modulus: 240000}
  seismic: {pga: 0.42, site_class: SD, magnitude: 7.5}
