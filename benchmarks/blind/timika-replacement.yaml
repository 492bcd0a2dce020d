# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Timika - Pomako, penggantian gambut dengan sirtu
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 14765, depth: 18}
    - {id: BH-2, kind: borehole, station: 14865, depth: 18}
    - {id: S-1, kind: cpt, station: 14715, depth: 6}
    - {id: S-2, kind: cpt, station: 14810, depth: 6}
    - {id: S-3, kind: cpt, station: 14910, depth: 6}
    - {id: VS-1, kind: vane, station: 14770, depth: 2.5}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      fibre_content, ph]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 14+800
  station: 14800
  embankment:
    height: 2.5
    crest_width: 13
    side_slope: 2.5
    stages:
    - {start: 0, end: 50, height: 2.5}
    surcharge: 12
    fill: {unit_weight: 20, friction_angle: 36, cohesion: 2}
    pavement: {pressure: 11, day: 200}
  ground:
    water_table: 0.4
    layers:
    - {name: Gambut berserat, soil: peat, thickness: 1.5, unit_weight: 11, undrained_strength: 9, friction_angle: 28,
      cohesion: 2, void_ratio: 6.5, compression_index: 3.2, recompression_index: 0.35, preconsolidation_pressure: 18,
      secondary_compression_index: 0.18, cv: 15, spt_n: 1, water_content: 400}
    - {name: Lempung organik lunak, soil: organic, thickness: 1, unit_weight: 14.2, undrained_strength: 14,
      friction_angle: 23, cohesion: 2, void_ratio: 2.5, compression_index: 0.9, recompression_index: 0.12,
      preconsolidation_pressure: 35, secondary_compression_index: 0.0405, cv: 2, spt_n: 2, water_content: 106,
      liquid_limit: 119, plasticity_index: 56}
    - {name: Lanau pasiran kaku, soil: silt, thickness: 2, unit_weight: 18.3, undrained_strength: 70, friction_angle: 30,
      cohesion: 6, constrained_modulus: 12000, cv: 30, spt_n: 13, plasticity_index: 13}
    - {name: Kerikil pasiran padat, soil: gravel, thickness: 13.5, unit_weight: 20.5, friction_angle: 38, constrained_modulus: 70000,
      spt_n: 42, fines: 7}
  replacement:
    depth: 2.5
    from: -4
    to: 29.5
    side_slope: 1
    fill: {unit_weight: 20, friction_angle: 35}
  seismic: {pga: 0.33, site_class: SD, magnitude: 7.3, return_period: 1000}
