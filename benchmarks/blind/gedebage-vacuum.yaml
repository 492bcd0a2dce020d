# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Gedebage access road, Bandung, vacuum in lake clay
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 340
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 18+150, depth: 36}
    - {id: S-1, kind: cpt, station: 18+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 18+250, depth: 36}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 18+200
  station: 18+200
  embankment:
    height: 2
    crest_width: 16
    side_slope: 3
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.5, rate: 0.35 m/week, thickness: 4.5, start: 30}
    pavement: {pressure: 10, day: 280}
  ground:
    water_table: 0.8
    base: drained
    layers:
    - {name: desiccated crust, soil: clay, thickness: 1.5, unit_weight: 16.8, undrained_strength: 32, friction_angle: 25,
      cohesion: 6, void_ratio: 1.3, compression_index: 0.38, recompression_index: 0.049, ocr: 4, secondary_compression_index: 0.0114,
      cv: 4, ch: 8, spt_n: 5, water_content: 49, plasticity_index: 35, liquid_limit: 70}
    - {name: Bandung lake clay, soil: clay, thickness: 14, unit_weight: 12.9, undrained_strength: 17, strength_gradient: 1.1,
      friction_angle: 30, cohesion: 3, void_ratio: 4.2, compression_index: 2.1, recompression_index: 0.273, ocr: 1.6, secondary_compression_index: 0.084,
      cv: 2, ch: 4, spt_n: 1, water_content: 158, plasticity_index: 75, liquid_limit: 125}
    - {name: medium clay, soil: clay, thickness: 5, unit_weight: 16.9, undrained_strength: 50, friction_angle: 25, cohesion: 5,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.052, ocr: 1.8, secondary_compression_index: 0.012,
      cv: 3, ch: 6, spt_n: 7, water_content: 48, plasticity_index: 34, liquid_limit: 69}
    - {name: dense sand, soil: sand, thickness: 15, unit_weight: 19.5, friction_angle: 36, spt_n: 40, fines: 12, youngs_modulus: 48000}
  drains: {pattern: triangular, spacing: 1.0, depth: 19, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500}
  vacuum: {pressure: 70, start: 0, end: 270, ramp: 10}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 400
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.48, site_class: SE}
