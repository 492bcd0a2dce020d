# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Dumai interchange ramp, soil-cement columns
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 21+150, depth: 33}
    - {id: S-1, kind: cpt, station: 21+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 21+250, depth: 33}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      fibre_content, ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
  mix:
    cement: portland
    water_cement_ratio: 0.9
    curing_temperature: 25
    test_ages: [7, 14, 28, 56]
  max_settlement: 0.15
sections:
- id: STA 21+200
  station: 21+200
  embankment:
    height: 5
    crest_width: 14
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
  ground:
    water_table: 0.4
    base: drained
    layers:
    - {name: soft marine clay, soil: clay, thickness: 9, unit_weight: 15.2, undrained_strength: 14, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, void_ratio: 2, compression_index: 0.72, recompression_index: 0.094, ocr: 1.5, secondary_compression_index: 0.0252,
      cv: 2, ch: 4, spt_n: 2, water_content: 75, plasticity_index: 48, liquid_limit: 88, ph: 7.2, sulfate: 600, temperature: 28}
    - {name: dense sand, soil: sand, thickness: 24, unit_weight: 19.5, friction_angle: 36, spt_n: 35, fines: 12, youngs_modulus: 42000}
  columns:
    mixing: wet
    strength: 1200
    curing_time: 60
    strength_cov: 0.5
    exceedance_probability: 0.8
    depth: 9.5
    diameter: 1.0
    centre: {pattern: square, area_ratio: 0.3}
    walls: {width: 10, overlap_ratio: 0.3, area_ratio: 0.33}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.15, site_class: SE}
