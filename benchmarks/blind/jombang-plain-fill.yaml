# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan lingkar, Jombang: timbunan biasa 3 m'
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2+760, depth: 30}
    - {id: S-1, kind: cpt, station: 2+800, depth: 7}
    - {id: BH-2, kind: borehole, station: 2+840, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 2+800
  station: 2+800
  embankment:
    height: 3
    crest_width: 14
    side_slope: 2
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 45, height: 3}
    pavement: {pressure: 10, day: 210}
    surcharge: 12
  ground:
    water_table: 1.5
    base: drained
    layers:
    - {name: Lempung berlanau sedang, soil: clay, thickness: 5, unit_weight: 17.8, undrained_strength: 42, strength_gradient: 2,
      friction_angle: 25, cohesion: 6, void_ratio: 1.05, compression_index: 0.29, recompression_index: 0.036, secondary_compression_index: 0.0087,
      cv: 5, ch: 10, spt_n: 7, water_content: 39, liquid_limit: 57, plasticity_index: 28, preconsolidation_pressure: 160}
    - {name: Pasir vulkanik padat, soil: sand, thickness: 25, unit_weight: 19.5, friction_angle: 36, spt_n: 38, fines: 12,
      youngs_modulus: 49400}
  seismic: {pga: 0.34, site_class: SD, magnitude: 7, return_period: 2500}
