# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Palembang to Indralaya toll road, vacuum
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 340
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4+150, depth: 35}
    - {id: S-1, kind: cpt, station: 4+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 4+250, depth: 35}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      fibre_content, ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 4+200
  station: 4+200
  embankment:
    height: 3
    crest_width: 25
    side_slope: 2.5
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.5, rate: 0.35 m/week, thickness: 6.0, start: 30}
    pavement: {pressure: 10, day: 280}
  ground:
    water_table: 0
    base: drained
    layers:
    - {name: organic clay, soil: organic, thickness: 3, unit_weight: 13.6, undrained_strength: 12, friction_angle: 23, cohesion: 3,
      void_ratio: 2.9, compression_index: 1.2, recompression_index: 0.156, ocr: 1.8, secondary_compression_index: 0.06,
      cv: 2, ch: 4, spt_n: 1, water_content: 123, plasticity_index: 55, liquid_limit: 97}
    - {name: soft marine clay, soil: clay, thickness: 11, unit_weight: 15.4, undrained_strength: 15, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, void_ratio: 1.9, compression_index: 0.68, recompression_index: 0.088, ocr: 1.3, secondary_compression_index: 0.0238,
      cv: 2, ch: 4, spt_n: 2, water_content: 72, plasticity_index: 46, liquid_limit: 85}
    - {name: medium clay, soil: clay, thickness: 3, unit_weight: 16.9, undrained_strength: 50, friction_angle: 25, cohesion: 5,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.052, ocr: 1.8, secondary_compression_index: 0.012,
      cv: 3, ch: 6, spt_n: 7, water_content: 48, plasticity_index: 34, liquid_limit: 69}
    - {name: dense sand, soil: sand, thickness: 18, unit_weight: 19.5, friction_angle: 36, spt_n: 40, fines: 12, youngs_modulus: 48000}
  drains: {pattern: square, spacing: 1, depth: 15.5, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500}
  vacuum: {pressure: 80, start: 0, end: 270, ramp: 14}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 300
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.15, site_class: SE}
