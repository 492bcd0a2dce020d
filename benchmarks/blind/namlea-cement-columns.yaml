# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jembatan Namlea, kolom tanah semen
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2+890, depth: 30}
    - {id: BH-2, kind: borehole, station: 2+990, depth: 30}
    - {id: S-1, kind: cpt, station: 2+840, depth: 20}
    - {id: S-2, kind: cpt, station: 2+940, depth: 20}
    - {id: S-3, kind: cpt, station: 3+040, depth: 20}
    - {id: VS-1, kind: vane, station: 2+895, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content, ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, soft_soil_map]
  mix:
    cement: portland
    water_cement_ratio: 0.8
    curing_temperature: 25
    test_ages: [7, 14, 28, 56]
sections:
- id: STA 2+900
  station: 2+900
  embankment:
    height: 4.5
    crest_width: 13
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 33, cohesion: 8}
    stages:
    - {start: 0, end: 70, height: 4.5}
    pavement: {pressure: 11, day: 200}
  ground:
    water_table: 0.7
    layers:
    - {name: 'Lempung kerak, sedang', soil: clay, thickness: 1, unit_weight: 17.0, undrained_strength: 22,
      friction_angle: 25, cohesion: 5, spt_n: 4, water_content: 48, liquid_limit: 66, plasticity_index: 35,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.05, preconsolidation_pressure: 85,
      secondary_compression_index: 0.006, cv: 4, ch: 8, ph: 7.4, sulfate: 600, temperature: 28}
    - {name: Lempung pantai lunak, soil: clay, thickness: 7, unit_weight: 16.0, undrained_strength: 15,
      strength_gradient: 1.4, friction_angle: 23, cohesion: 3, spt_n: 2, water_content: 62,
      liquid_limit: 70, plasticity_index: 37, void_ratio: 1.65, compression_index: 0.6, recompression_index: 0.075,
      ocr: 1.6, secondary_compression_index: 0.018, cv: 2.5, ch: 5.0, ph: 7.4, sulfate: 600,
      temperature: 28}
    - {name: Pasir kerikil karang padat, soil: gravel, thickness: 6, unit_weight: 20, friction_angle: 36,
      cohesion: 0, spt_n: 34, constrained_modulus: 51000, fines: 12}
    - {name: Batugamping terumbu, soil: rock, thickness: 16, unit_weight: 21, friction_angle: 36,
      cohesion: 60, spt_n: 55, constrained_modulus: 220000}
  columns:
    mixing: wet
    strength: 1000
    curing_time: 80
    mixing_end: -28
    strength_cov: 0.5
    exceedance_probability: 0.8
    depth: 8.6
    diameter: 1.0
    centre:
      pattern: square
      spacing: [1.8]
    walls: {width: 9, overlap_ratio: 0.3, spacing: 3.0}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.35, site_class: SE, magnitude: 7.5}
