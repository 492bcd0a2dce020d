# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Tallo bypass, Makassar, PVD on thin clay
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 290
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 20+150, depth: 21}
    - {id: S-1, kind: cpt, station: 20+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 20+250, depth: 21}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 20+200
  station: 20+200
  embankment:
    height: 3
    crest_width: 22
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.5, rate: 0.35 m/week, thickness: 5.5}
    pavement: {pressure: 10, day: 230}
  ground:
    water_table: 0.5
    base: undrained
    layers:
    - {name: soft marine clay, soil: clay, thickness: 6, unit_weight: 16.0, undrained_strength: 17, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 3, void_ratio: 1.6, compression_index: 0.58, recompression_index: 0.075, ocr: 1.7, secondary_compression_index: 0.0203,
      cv: 3, ch: 6, spt_n: 2, water_content: 60, plasticity_index: 41, liquid_limit: 78}
    - {name: tuffaceous sandstone, soil: rock, thickness: 15, unit_weight: 21, friction_angle: 38, cohesion: 60, spt_n: 60,
      youngs_modulus: 200000}
  drains: {pattern: triangular, spacing: 1.2, depth: 6, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 300
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.12, site_class: SD}
