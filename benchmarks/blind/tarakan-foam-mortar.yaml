# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jembatan Juata, Tarakan, mortar busa
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 450
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 6115, depth: 26}
    - {id: BH-2, kind: borehole, station: 6215, depth: 26}
    - {id: S-1, kind: cpt, station: 6065, depth: 14}
    - {id: S-2, kind: cpt, station: 6160, depth: 14}
    - {id: S-3, kind: cpt, station: 6260, depth: 14}
    - {id: VS-1, kind: vane, station: 6120, depth: 7.0}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 6+150
  station: 6150
  embankment:
    height: 4
    crest_width: 12
    side_slope: 0
    stages:
    - {start: 0, end: 60, height: 4}
    zones:
    - {name: Mortar busa 800 kPa, kind: foam_mortar, base: 0, top: 3.7, unit_weight: 6, friction_angle: 40,
      cohesion: 60, compressive_strength: 800}
    - {name: Mortar busa 2000 kPa, kind: foam_mortar, base: 3.7, top: 4, unit_weight: 8, friction_angle: 40,
      cohesion: 100, compressive_strength: 2000}
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 33, cohesion: 5}
    pavement: {pressure: 10, day: 210}
  ground:
    flood_level: 0.6
    water_table: 1.0
    layers:
    - {name: 'Lempung pasiran, kerak', soil: clay, thickness: 1.5, unit_weight: 17.2, undrained_strength: 32,
      friction_angle: 26, cohesion: 5, void_ratio: 1.15, compression_index: 0.32, recompression_index: 0.043,
      preconsolidation_pressure: 100, secondary_compression_index: 0.0064, cv: 6, spt_n: 5, water_content: 43,
      liquid_limit: 67, plasticity_index: 38}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 5.5, unit_weight: 16.2, undrained_strength: 22,
      strength_gradient: 1.4, friction_angle: 24, cohesion: 3, void_ratio: 1.5, compression_index: 0.46, recompression_index: 0.061,
      preconsolidation_pressure: 85, secondary_compression_index: 0.0101, cv: 4.5, spt_n: 3, water_content: 57,
      liquid_limit: 64, plasticity_index: 36}
    - {name: Pasir agak padat, soil: sand, thickness: 6, unit_weight: 18.8, friction_angle: 33, constrained_modulus: 28000,
      spt_n: 23, fines: 16}
    - {name: Batulempung lapuk, soil: clay, thickness: 13, unit_weight: 19.8, undrained_strength: 180, friction_angle: 29,
      cohesion: 20, constrained_modulus: 50000, cv: 25, spt_n: 38}
  replacement:
    depth: 0.5
    from: -1.5
    to: 13.5
    side_slope: 1
    fill: {unit_weight: 19, friction_angle: 35}
  seismic: {pga: 0.18, site_class: SE, magnitude: 6.8, return_period: 1000}
