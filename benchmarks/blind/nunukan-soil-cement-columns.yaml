# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jembatan jalan lingkar Nunukan, kolom tanah-semen
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  max_settlement: 0.1
  mix:
    cement: portland
    water_cement_ratio: 0.9
    curing_temperature: 25
    test_ages: [7, 14, 28, 56]
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 13+035, depth: 30}
    - {id: BH-2, kind: borehole, station: 13+135, depth: 30}
    - {id: S-1, kind: cpt, station: 12+985, depth: 18}
    - {id: S-2, kind: cpt, station: 13+055, depth: 20}
    - {id: S-3, kind: cpt, station: 13+095, depth: 18}
    - {id: VS-1, kind: vane, station: 13+050, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 13+050
  station: 13+050
  embankment:
    height: 4.8
    crest_width: 16
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 33, cohesion: 5}
    pavement: {pressure: 13, day: 200}
    stages:
    - {start: 0, end: 70, height: 4.8}
  ground:
    water_table: 0.5
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1.5, unit_weight: 16.5, undrained_strength: 20, friction_angle: 24,
      cohesion: 3, void_ratio: 1.45, compression_index: 0.46, recompression_index: 0.058, preconsolidation_pressure: 55,
      secondary_compression_index: 0.0138, cv: 3, spt_n: 2, water_content: 55, liquid_limit: 66, plasticity_index: 34,
      ph: 6.4, sulfate: 450, temperature: 28}
    - {name: Lempung laut lunak, soil: clay, thickness: 8, unit_weight: 15.5, undrained_strength: 13, strength_gradient: 1.4,
      friction_angle: 23, cohesion: 2, void_ratio: 1.85, compression_index: 0.72, recompression_index: 0.09, ocr: 1.5,
      secondary_compression_index: 0.0216, cv: 2, spt_n: 1, water_content: 70, liquid_limit: 78, plasticity_index: 42,
      ph: 7.1, sulfate: 700, temperature: 28}
    - {name: Pasir padat, soil: sand, thickness: 6, unit_weight: 19.5, friction_angle: 35, spt_n: 34, constrained_modulus: 50000,
      fines: 14, ph: 7, sulfate: 200, temperature: 28}
    - {name: Batulempung lapuk, soil: clay, thickness: 14.5, unit_weight: 18.6, undrained_strength: 160, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 800,
      cv: 8, spt_n: 32, water_content: 32, liquid_limit: 55, plasticity_index: 28}
  columns:
    mixing: wet
    strength: 1100
    curing_time: 60
    mixing_end: -14
    strength_cov: 0.5
    exceedance_probability: 0.8
    depth: 10.2
    diameter: 1.0
    centre:
      pattern: square
      spacing: [1.8]
    walls: {width: 9.6, overlap_ratio: 0.25, spacing: 3}
  reinforcement:
  - name: Geotekstil anyaman PET 200 kN/m
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.15, site_class: SE}
