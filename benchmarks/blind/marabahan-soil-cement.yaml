# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jembatan di Marabahan, kolom tanah-semen
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 270
  max_settlement: 0.15
  max_residual_settlement: 0.1
  mix:
    cement: portland
    water_cement_ratio: 0.8
    curing_temperature: 25
    test_ages: [7, 14, 28, 56]
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 815, depth: 30}
    - {id: BH-2, kind: borehole, station: 915, depth: 30}
    - {id: S-1, kind: cpt, station: 765, depth: 21}
    - {id: S-2, kind: cpt, station: 860, depth: 21}
    - {id: S-3, kind: cpt, station: 960, depth: 21}
    - {id: VS-1, kind: vane, station: 820, depth: 12}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 0+850
  station: 850
  embankment:
    height: 4.2
    crest_width: 14
    side_slope: 2
    stages:
    - {start: 0, end: 84, height: 4.2}
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 32, cohesion: 5}
    pavement: {pressure: 11, day: 220}
  ground:
    water_table: 0.5
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1, unit_weight: 15.8, undrained_strength: 18, friction_angle: 23,
      cohesion: 2, void_ratio: 1.7, compression_index: 0.55, recompression_index: 0.073, preconsolidation_pressure: 50,
      secondary_compression_index: 0.0165, cv: 2.5, spt_n: 2, water_content: 64, liquid_limit: 72, plasticity_index: 42,
      ph: 5.8, sulfate: 450, temperature: 28}
    - {name: Lempung sangat lunak, soil: clay, thickness: 11, unit_weight: 14.9, undrained_strength: 10, strength_gradient: 1.2,
      friction_angle: 22, cohesion: 1, void_ratio: 2.25, compression_index: 0.85, recompression_index: 0.113,
      ocr: 1.35, secondary_compression_index: 0.0255, cv: 1.3, spt_n: 1, water_content: 85, liquid_limit: 95,
      plasticity_index: 59, ph: 5.8, sulfate: 450, temperature: 28}
    - {name: Pasir agak padat sampai padat, soil: sand, thickness: 8, unit_weight: 19, friction_angle: 34,
      constrained_modulus: 35000, spt_n: 28, fines: 14}
    - {name: Lempung sangat kaku, soil: clay, thickness: 10, unit_weight: 19, undrained_strength: 130, friction_angle: 28,
      cohesion: 12, constrained_modulus: 32000, cv: 20, spt_n: 24}
  columns:
    mixing: wet
    strength: 900
    curing_time: 90
    mixing_end: -28
    strength_cov: 0.5
    exceedance_probability: 0.8
    depth: 12.6
    diameter: 1.0
    centre:
      pattern: square
      spacing: [1.8]
    walls: {width: 8.4, overlap_ratio: 0.25, area_ratio: 0.3}
  seismic: {pga: 0.05, site_class: SE, magnitude: 6.5, return_period: 1000}
