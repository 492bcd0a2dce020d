# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan kolektor, Maros: timbunan bertahap dengan berm'
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 660
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4+260, depth: 30}
    - {id: S-1, kind: cpt, station: 4+300, depth: 12}
    - {id: BH-2, kind: borehole, station: 4+340, depth: 30}
    - {id: VS-1, kind: vane, station: 4+310, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 4+300
  station: 4+300
  embankment:
    height: 3.5
    crest_width: 12
    side_slope: 2
    berm: {height: 1.5, width: 5}
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 35, height: 1.8}
    - {start: 125, end: 150, height: 2.8}
    - {start: 240, end: 265, height: 3.5}
    pavement: {pressure: 10, day: 400}
    surcharge: 12
  ground:
    water_table: 0.4
    base: drained
    layers:
    - {name: Lempung lunak, soil: clay, thickness: 3.5, unit_weight: 15.8, undrained_strength: 15, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 3, void_ratio: 1.7, compression_index: 0.56, recompression_index: 0.07, secondary_compression_index: 0.0168,
      cv: 2.8, ch: 5.6, spt_n: 2, water_content: 64, liquid_limit: 72, plasticity_index: 40, preconsolidation_pressure: 50}
    - {name: Pasir berlanau padat, soil: sand, thickness: 6.5, unit_weight: 19.5, friction_angle: 35, spt_n: 31, fines: 16,
      youngs_modulus: 40300}
    - {name: Batupasir tufaan lapuk, soil: rock, thickness: 20, unit_weight: 21, friction_angle: 38, cohesion: 40, spt_n: 60,
      youngs_modulus: 150000}
  seismic: {pga: 0.12, site_class: SD, magnitude: 7, return_period: 2500}
