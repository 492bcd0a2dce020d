# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit lintas atas di Tegal, kolom tanah-semen
  road_class: I
  repair_cost: comparable
  uncertainty: high
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 8+180, depth: 30}
    - {id: BH-2, kind: borehole, station: 8+280, depth: 30}
    - {id: S-1, kind: cpt, station: 8+130, depth: 24}
    - {id: S-2, kind: cpt, station: 8+230, depth: 24}
    - {id: S-3, kind: cpt, station: 8+330, depth: 24}
    - {id: VS-1, kind: vane, station: 8+185, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
  max_settlement: 0.15
  mix:
    cement: portland
    water_cement_ratio: 0.9
    curing_temperature: 25
    test_ages: [7, 14, 28, 56]
sections:
- id: STA 8+200
  station: 8+200
  embankment:
    height: 5.5
    crest_width: 24
    side_slope: 2
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 90, height: 5.5}
    pavement: {pressure: 12, day: 250}
    surcharge: 15
  ground:
    water_table: 0.8
    base: drained
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1.5, unit_weight: 16.7, undrained_strength: 27, friction_angle: 24,
      cohesion: 5, spt_n: 4, void_ratio: 1.3, compression_index: 0.4, recompression_index: 0.05, preconsolidation_pressure: 75,
      secondary_compression_index: 0.012, cv: 3, water_content: 49, liquid_limit: 64, plasticity_index: 34,
      ph: 7.3, sulfate: 450, temperature: 28}
    - {name: Lempung marin lunak, soil: clay, thickness: 9, unit_weight: 15.5, undrained_strength: 15, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, spt_n: 2, void_ratio: 1.85, compression_index: 0.68, recompression_index: 0.085,
      ocr: 1.3, secondary_compression_index: 0.0204, cv: 1.8, water_content: 70, liquid_limit: 76, plasticity_index: 43,
      ph: 7.3, sulfate: 450, temperature: 28}
    - {name: Lempung kaku, soil: clay, thickness: 6.5, unit_weight: 18.3, undrained_strength: 90, friction_angle: 26,
      cohesion: 10, spt_n: 16, constrained_modulus: 20000, cv: 15, plasticity_index: 26}
    - {name: Pasir padat, soil: sand, thickness: 13, unit_weight: 19.5, friction_angle: 36, spt_n: 38, constrained_modulus: 57000,
      fines: 15}
  columns:
    mixing: wet
    strength: 1000
    curing_time: 90
    mixing_end: -28
    strength_cov: 0.5
    exceedance_probability: 0.8
    depth: 11.5
    diameter: 1
    centre:
      pattern: square
      spacing: [1.7]
    walls: {width: 11, overlap_ratio: 0.3, area_ratio: 0.3}
  seismic: {pga: 0.19, site_class: SE, magnitude: 7.5}
