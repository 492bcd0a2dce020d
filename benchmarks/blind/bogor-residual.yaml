# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Ciawi to Sukabumi toll road, fill on residual soil
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 15+150, depth: 30}
    - {id: S-1, kind: cpt, station: 15+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 15+250, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 15+200
  station: 15+200
  embankment:
    height: 6
    crest_width: 25
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 17.5, friction_angle: 28, cohesion: 22}
    stages:
    - {start: 0, end: 120, height: 6}
  ground:
    water_table: 7
    base: undrained
    layers:
    - {name: red residual clay, soil: clay, thickness: 5, unit_weight: 16.6, undrained_strength: 80, friction_angle: 28,
      cohesion: 18, void_ratio: 1.4, compression_index: 0.36, recompression_index: 0.036, ocr: 4, secondary_compression_index: 0.0072,
      cv: 20, ch: 40, spt_n: 11, water_content: 53, plasticity_index: 36, liquid_limit: 71}
    - {name: tuffaceous silty clay, soil: clay, thickness: 7, unit_weight: 16.6, undrained_strength: 120, friction_angle: 30,
      cohesion: 22, void_ratio: 1.4, compression_index: 0.36, recompression_index: 0.036, ocr: 4, secondary_compression_index: 0.0072,
      cv: 20, ch: 40, spt_n: 20, water_content: 53, plasticity_index: 36, liquid_limit: 71}
    - {name: weathered breccia, soil: rock, thickness: 18, unit_weight: 21, friction_angle: 38, cohesion: 60, spt_n: 60,
      youngs_modulus: 200000}
  seismic: {pga: 0.47, site_class: SD}
