# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jembatan Lhoksukon, kolom tanah semen
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  max_settlement: 0.15
  mix:
    cement: portland
    water_cement_ratio: 0.9
    curing_temperature: 25
    test_ages: [7, 14, 28, 56]
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 21+380, depth: 30}
    - {id: BH-2, kind: borehole, station: 21+480, depth: 30}
    - {id: S-1, kind: cpt, station: 21+330, depth: 21.0}
    - {id: S-2, kind: cpt, station: 21+410, depth: 21.9}
    - {id: S-3, kind: cpt, station: 21+445, depth: 22.8}
    - {id: S-4, kind: cpt, station: 21+530, depth: 23.7}
    - {id: VST-1, kind: vane, station: 21+385, depth: 9.5}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports, soft_soil_map]
sections:
- id: STA 21+400
  station: 21+400
  embankment:
    height: 5
    crest_width: 22
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 32, cohesion: 10}
    pavement: {pressure: 10, day: 200}
    stages:
    - {start: 0, end: 80, height: 5}
  ground:
    water_table: 0.8
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1.5, unit_weight: 16.6, undrained_strength: 27, friction_angle: 25,
      cohesion: 5, spt_n: 4, void_ratio: 1.38, compression_index: 0.42, recompression_index: 0.056, preconsolidation_pressure: 70,
      secondary_compression_index: 0.0126, cv: 3, ch: 6, water_content: 51, liquid_limit: 60, plasticity_index: 33,
      ph: 6.6, sulfate: 350, temperature: 28}
    - {name: Lempung lunak, soil: clay, thickness: 8, unit_weight: 15.5, undrained_strength: 16, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 2, spt_n: 2, void_ratio: 1.85, compression_index: 0.68, recompression_index: 0.091,
      ocr: 1.55, secondary_compression_index: 0.0204, cv: 1.8, ch: 3.6, water_content: 69, liquid_limit: 76,
      plasticity_index: 45, ph: 6.6, sulfate: 350, temperature: 28}
    - {name: Pasir padat, soil: sand, thickness: 5.5, unit_weight: 19.2, friction_angle: 35, spt_n: 33, youngs_modulus: 45000,
      fines: 12}
    - {name: Lempung keras, soil: clay, thickness: 15, unit_weight: 19.3, undrained_strength: 160, friction_angle: 28,
      cohesion: 20, spt_n: 32, constrained_modulus: 40000, cv: 15, plasticity_index: 24}
  columns:
    mixing: wet
    strength: 1000
    curing_time: 88
    mixing_end: -28
    strength_cov: 0.5
    exceedance_probability: 0.8
    depth: 10
    diameter: 1
    centre:
      pattern: square
      spacing: [1.7]
    walls: {width: 10, overlap_ratio: 0.25, spacing: 2.6}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.3, site_class: SE, magnitude: 7.5, return_period: 1000}
