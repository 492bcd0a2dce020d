# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Manggar - Gantung, penggantian tanah rawa
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 180
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5+430, depth: 15}
    - {id: BH-2, kind: borehole, station: 5+530, depth: 15}
    - {id: S-1, kind: cpt, station: 5+380, depth: 10.5}
    - {id: S-2, kind: cpt, station: 5+460, depth: 10.9}
    - {id: S-3, kind: cpt, station: 5+495, depth: 11.4}
    - {id: S-4, kind: cpt, station: 5+580, depth: 11.8}
    - {id: VST-1, kind: vane, station: 5+435, depth: 2.3}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports, soft_soil_map]
sections:
- id: STA 5+450
  station: 5+450
  embankment:
    height: 2.5
    crest_width: 11
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 150}
    stages:
    - {start: 0, end: 45, height: 2.5}
  ground:
    water_table: 0.3
    layers:
    - {name: Lempung organik sangat lunak, soil: organic, thickness: 2.3, unit_weight: 13.4, undrained_strength: 10,
      friction_angle: 23, cohesion: 2, spt_n: 1, void_ratio: 3, compression_index: 1.3, recompression_index: 0.173,
      ocr: 1.5, secondary_compression_index: 0.065, cv: 2, ch: 4, water_content: 130, liquid_limit: 143, plasticity_index: 55}
    - {name: Pasir kuarsa sedang, soil: sand, thickness: 3.2, unit_weight: 18.5, friction_angle: 32, spt_n: 16,
      youngs_modulus: 22000, fines: 8}
    - {name: Lempung kaolin kaku, soil: clay, thickness: 9.5, unit_weight: 18.6, undrained_strength: 85, friction_angle: 27,
      cohesion: 12, spt_n: 16, constrained_modulus: 16000, cv: 18, plasticity_index: 20}
  replacement:
    depth: 2.3
    from: -2.5
    to: 23.5
    side_slope: 1
    fill: {unit_weight: 19, friction_angle: 32, cohesion: 0}
  seismic: {pga: 0.04, site_class: SD, magnitude: 7.5, return_period: 1000}
