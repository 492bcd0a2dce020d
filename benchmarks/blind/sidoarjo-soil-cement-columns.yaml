# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan lingkar timur Sidoarjo: kolom tanah-semen dan LTP'
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 330
  max_settlement: 0.15
  mix:
    cement: portland
    water_cement_ratio: 0.8
    curing_temperature: 23
    test_ages: [7, 14, 28, 56]
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5+575, depth: 36}
    - {id: S-1, kind: cpt, station: 5+600, depth: 24}
    - {id: BH-2, kind: borehole, station: 5+625, depth: 36}
    - {id: S-2, kind: cpt, station: 5+650, depth: 24}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation, ph, chloride_sulfide,
      conductivity]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 5+600
  station: 5+600
  embankment:
    height: 4.5
    crest_width: 22
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 32, cohesion: 10}
    stages:
    - {start: 0, end: 15, height: 0.9}
    - {start: 15, end: 90, height: 4.5}
    pavement: {pressure: 11, day: 270}
    zones:
    - {name: LTP batu pecah, kind: soil, base: 0, top: 0.9, unit_weight: 20, friction_angle: 38, cohesion: 0}
  ground:
    water_table: 0.6
    base: drained
    layers:
    - {name: Lempung lanauan sangat lunak, soil: clay, thickness: 4, unit_weight: 15.5, undrained_strength: 14, strength_gradient: 1,
      friction_angle: 23, cohesion: 2, void_ratio: 1.86, compression_index: 0.68, recompression_index: 0.085, preconsolidation_pressure: 45,
      secondary_compression_index: 0.0238, cv: 2, ch: 4, spt_n: 1, water_content: 70, liquid_limit: 82, plasticity_index: 45, ph: 7.2,
      sulfate: 450, temperature: 28}
    - {name: Lempung lunak, soil: clay, thickness: 7, unit_weight: 16.1, undrained_strength: 19, strength_gradient: 1.5, friction_angle: 24,
      cohesion: 3, void_ratio: 1.6, compression_index: 0.56, recompression_index: 0.07, ocr: 1.4, secondary_compression_index: 0.0196,
      cv: 2.3, ch: 4.6, spt_n: 3, water_content: 60, liquid_limit: 75, plasticity_index: 40, ph: 7.2, sulfate: 450, temperature: 28}
    - {name: Lempung kaku, soil: clay, thickness: 6, unit_weight: 18.2, undrained_strength: 80, strength_gradient: 3, friction_angle: 27,
      cohesion: 10, void_ratio: 0.93, compression_index: 0.24, recompression_index: 0.03, ocr: 3.5, secondary_compression_index: 0.0048,
      cv: 7, ch: 14, spt_n: 15, water_content: 35, liquid_limit: 58, plasticity_index: 28, ph: 7.2, sulfate: 450, temperature: 28}
    - {name: Pasir padat, soil: sand, thickness: 19, unit_weight: 19.5, friction_angle: 36, spt_n: 38, fines: 15, constrained_modulus: 57000}
  columns:
    mixing: wet
    strength: 1100
    curing_time: 90
    mixing_end: -28
    strength_cov: 0.5
    exceedance_probability: 0.8
    depth: 12.5
    diameter: 1
    centre:
      pattern: square
      spacing: [1.7]
    walls: {width: 9, overlap_ratio: 0.25, spacing: 2.6}
  reinforcement:
  - name: Geogrid PET 150 x 150
    level: 0.3
    ultimate_strength: 150
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  - name: Geogrid PET 150 x 150
    level: 0.6
    ultimate_strength: 150
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.3, site_class: SE, magnitude: 7, return_period: 1000}
