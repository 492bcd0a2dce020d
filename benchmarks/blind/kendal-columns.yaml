# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Kendal industrial road, soil-cement columns
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 210
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 14+150, depth: 31}
    - {id: S-1, kind: cpt, station: 14+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 14+250, depth: 31}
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
- id: STA 14+200
  station: 14+200
  embankment:
    height: 3.5
    crest_width: 16
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
  ground:
    water_table: 0.8
    base: drained
    layers:
    - {name: desiccated crust, soil: clay, thickness: 1, unit_weight: 16.8, undrained_strength: 32, friction_angle: 25,
      cohesion: 6, void_ratio: 1.3, compression_index: 0.38, recompression_index: 0.049, ocr: 4, secondary_compression_index: 0.0114,
      cv: 4, ch: 8, spt_n: 5, water_content: 49, plasticity_index: 35, liquid_limit: 70, ph: 7.2, sulfate: 600, temperature: 28}
    - {name: soft marine clay, soil: clay, thickness: 8, unit_weight: 15.6, undrained_strength: 17, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, void_ratio: 1.8, compression_index: 0.65, recompression_index: 0.085, ocr: 1.5, secondary_compression_index: 0.0228,
      cv: 2, ch: 4, spt_n: 2, water_content: 68, plasticity_index: 44, liquid_limit: 82, ph: 7.2, sulfate: 600, temperature: 28}
    - {name: dense sand, soil: sand, thickness: 22, unit_weight: 19.5, friction_angle: 36, spt_n: 40, fines: 12, youngs_modulus: 48000}
  columns:
    mixing: wet
    strength: 1000
    curing_time: 60
    strength_cov: 0.5
    exceedance_probability: 0.8
    depth: 9.5
    diameter: 1.0
    centre: {pattern: square, area_ratio: 0.25}
    walls: {width: 7, overlap_ratio: 0.3, area_ratio: 0.33}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.33, site_class: SE}
