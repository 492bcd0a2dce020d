# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Manyar access road, Gresik, PVD and berms
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 15+150, depth: 33}
    - {id: S-1, kind: cpt, station: 15+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 15+250, depth: 33}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 15+200
  station: 15+200
  embankment:
    height: 2.2
    crest_width: 16
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.5, rate: 0.25 m/week, thickness: 5.5}
    pavement: {pressure: 10, day: 360}
    berm: {height: 1.5, width: 9}
  ground:
    water_table: 0.3
    base: undrained
    layers:
    - {name: soft marine clay, soil: clay, thickness: 12, unit_weight: 15.0, undrained_strength: 13, strength_gradient: 1.4,
      friction_angle: 23, cohesion: 3, void_ratio: 2.1, compression_index: 0.76, recompression_index: 0.099, ocr: 1.4, secondary_compression_index: 0.0266,
      cv: 1.6, ch: 3.2, spt_n: 2, water_content: 79, plasticity_index: 50, liquid_limit: 90}
    - {name: medium clay, soil: clay, thickness: 5, unit_weight: 16.9, undrained_strength: 48, friction_angle: 25, cohesion: 5,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.052, ocr: 1.8, secondary_compression_index: 0.012,
      cv: 3, ch: 6, spt_n: 7, water_content: 48, plasticity_index: 34, liquid_limit: 69}
    - {name: very stiff clay, soil: clay, thickness: 16, unit_weight: 18.6, undrained_strength: 110, friction_angle: 28,
      cohesion: 12, void_ratio: 0.88, compression_index: 0.22, recompression_index: 0.029, ocr: 3.5, secondary_compression_index: 0.0055,
      cv: 8, ch: 16, spt_n: 20, water_content: 33, plasticity_index: 28, liquid_limit: 60}
  drains: {pattern: triangular, spacing: 1.0, depth: 17, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 400
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.3, site_class: SE}
