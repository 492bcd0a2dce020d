# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Bakauheni toll road, high fill on residual soil
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 450
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 22+150, depth: 30}
    - {id: S-1, kind: cpt, station: 22+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 22+250, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 22+200
  station: 22+200
  embankment:
    height: 9
    crest_width: 25
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 18}
    berm: {height: 4.5, width: 3}
    stages:
    - {start: 0, end: 180, height: 9}
  ground:
    water_table: 8
    base: undrained
    layers:
    - {name: red residual clay, soil: clay, thickness: 4, unit_weight: 16.6, undrained_strength: 90, friction_angle: 28,
      cohesion: 18, void_ratio: 1.4, compression_index: 0.36, recompression_index: 0.036, ocr: 4, secondary_compression_index: 0.0072,
      cv: 20, ch: 40, spt_n: 14, water_content: 53, plasticity_index: 36, liquid_limit: 71}
    - {name: dense tuffaceous sand, soil: sand, thickness: 6, unit_weight: 18.5, friction_angle: 35, spt_n: 35, fines: 25,
      youngs_modulus: 42000}
    - {name: welded tuff, soil: rock, thickness: 20, unit_weight: 21, friction_angle: 38, cohesion: 60, spt_n: 60, youngs_modulus: 200000}
  seismic: {pga: 0.38, site_class: SD}
