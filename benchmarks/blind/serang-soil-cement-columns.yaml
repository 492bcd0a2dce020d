# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jalan akses Kasemen, Serang, kolom tanah-semen
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 270
  max_residual_settlement: 0.1
  max_settlement: 0.15
  mix:
    cement: portland
    water_cement_ratio: 0.8
    curing_temperature: 25
    test_ages: [7, 14, 28, 56]
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 3+515, depth: 28}
    - {id: BH-02, kind: borehole, station: 3+610, depth: 28}
    - {id: BH-03, kind: borehole, station: 3+710, depth: 28}
    - {id: S-01, kind: cpt, station: 3+560, depth: 18.5}
    - {id: S-02, kind: cpt, station: 3+600, depth: 19.6}
    - {id: S-03, kind: cpt, station: 3+655, depth: 19.0}
    - {id: VS-01, kind: vane, station: 3+612, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 3+600
  station: 3+600
  embankment:
    height: 5.0
    crest_width: 24
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 32, cohesion: 10}
    pavement: {pressure: 10, day: 230}
    stages:
    - {start: 0, end: 80, height: 5.0}
  ground:
    water_table: 0.8
    layers:
    - {name: Lempung kerak, soil: clay, thickness: 1.5, unit_weight: 16.6, undrained_strength: 26, friction_angle: 24,
      cohesion: 4, spt_n: 3, void_ratio: 1.4, compression_index: 0.4, recompression_index: 0.05, preconsolidation_pressure: 80,
      secondary_compression_index: 0.012, cv: 3.5, water_content: 52, liquid_limit: 63, plasticity_index: 34,
      ph: 7.2, sulfate: 650, temperature: 28}
    - {name: Lempung marin lunak, soil: clay, thickness: 6.5, unit_weight: 15.5, undrained_strength: 15, strength_gradient: 1.4,
      friction_angle: 23, cohesion: 3, spt_n: 2, void_ratio: 1.9, compression_index: 0.66, recompression_index: 0.083,
      ocr: 1.4, secondary_compression_index: 0.0198, cv: 2, water_content: 71, liquid_limit: 83, plasticity_index: 49,
      ph: 7.2, sulfate: 650, temperature: 28}
    - {name: Lempung tufaan sangat kaku, soil: clay, thickness: 6, unit_weight: 18.3, undrained_strength: 110,
      friction_angle: 28, cohesion: 15, spt_n: 19, constrained_modulus: 26000, cv: 15, plasticity_index: 26,
      ph: 7.2, sulfate: 650, temperature: 28}
    - {name: Pasir tufaan padat, soil: sand, thickness: 14, unit_weight: 19.5, friction_angle: 37, spt_n: 42,
      constrained_modulus: 63000, fines: 14}
  columns:
    mixing: wet
    strength: 1200
    curing_time: 88
    mixing_end: -28
    strength_cov: 0.5
    exceedance_probability: 0.8
    depth: 9
    diameter: 1.0
    centre:
      pattern: square
      spacing: [1.9]
    walls: {width: 12, overlap_ratio: 0.25, area_ratio: 0.36}
  seismic: {pga: 0.36, site_class: SE, magnitude: 7.5, return_period: 1000}
