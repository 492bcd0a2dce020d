# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan arteri, Bawen, Kabupaten Semarang: timbunan tinggi 12 m'
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 480
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 21+860, depth: 30}
    - {id: S-1, kind: cpt, station: 21+900, depth: 12}
    - {id: BH-2, kind: borehole, station: 21+940, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 21+900
  station: 21+900
  embankment:
    outline:
    - [-39, 0]
    - [-27, 6]
    - [-24, 6]
    - [-12, 12]
    - [12, 12]
    - [24, 6]
    - [27, 6]
    - [39, 0]
    road: [-12, 12]
    fill: {unit_weight: 18.5, friction_angle: 31, cohesion: 15}
    stages:
    - {start: 0, end: 90, height: 6}
    - {start: 100, end: 190, height: 12}
    pavement: {pressure: 12, day: 420}
    surcharge: 15
  ground:
    water_table: 8
    base: drained
    layers:
    - {name: Lempung residual kaku, soil: clay, thickness: 4, unit_weight: 17.8, undrained_strength: 95, strength_gradient: 3,
      friction_angle: 29, cohesion: 16, void_ratio: 1.05, compression_index: 0.24, recompression_index: 0.03, secondary_compression_index: 0.0048,
      cv: 18, ch: 36, spt_n: 14, water_content: 39, liquid_limit: 66, plasticity_index: 30, preconsolidation_pressure: 340}
    - {name: Lanau residual sangat kaku, soil: silt, thickness: 6, unit_weight: 18.4, undrained_strength: 140, strength_gradient: 4,
      friction_angle: 31, cohesion: 20, void_ratio: 0.9, compression_index: 0.19, recompression_index: 0.024, secondary_compression_index: 0.0038,
      cv: 28, ch: 56, spt_n: 25, water_content: 34, liquid_limit: 55, plasticity_index: 21, preconsolidation_pressure: 500}
    - {name: Breksi vulkanik lapuk, soil: rock, thickness: 20, unit_weight: 21, friction_angle: 38, cohesion: 50, spt_n: 60,
      youngs_modulus: 200000}
  seismic: {pga: 0.38, site_class: SD, magnitude: 6.8, return_period: 2500}
