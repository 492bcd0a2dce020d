# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Belawan port road, Medan, PVD
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 350
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 22+150, depth: 33}
    - {id: S-1, kind: cpt, station: 22+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 22+250, depth: 33}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 22+200
  station: 22+200
  embankment:
    height: 2.5
    crest_width: 22
    side_slope: 3
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.5, rate: 0.35 m/week, thickness: 5.5}
    pavement: {pressure: 10, day: 290}
  ground:
    water_table: 0.5
    base: drained
    layers:
    - {name: soft marine clay, soil: clay, thickness: 10, unit_weight: 15.6, undrained_strength: 16, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, void_ratio: 1.8, compression_index: 0.65, recompression_index: 0.085, ocr: 1.5, secondary_compression_index: 0.0228,
      cv: 2.5, ch: 5.0, spt_n: 2, water_content: 68, plasticity_index: 44, liquid_limit: 82}
    - {name: medium dense silty sand, soil: sand, thickness: 3, unit_weight: 18.5, friction_angle: 32, spt_n: 22, fines: 25,
      youngs_modulus: 26400}
    - {name: medium clay, soil: clay, thickness: 5, unit_weight: 16.9, undrained_strength: 58, friction_angle: 25, cohesion: 5,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.052, ocr: 1.8, secondary_compression_index: 0.012,
      cv: 3, ch: 6, spt_n: 7, water_content: 48, plasticity_index: 34, liquid_limit: 69}
    - {name: dense sand, soil: sand, thickness: 15, unit_weight: 19.5, friction_angle: 36, spt_n: 40, fines: 12, youngs_modulus: 48000}
  drains: {pattern: triangular, spacing: 1.1, depth: 18, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 400
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.25, site_class: SE}
