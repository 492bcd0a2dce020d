# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan kabupaten Sungai Kakap, Kubu Raya: cerucuk dan geotekstil'
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 540
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3+425, depth: 30}
    - {id: S-1, kind: cpt, station: 3+450, depth: 22}
    - {id: BH-2, kind: borehole, station: 3+475, depth: 30}
    - {id: S-2, kind: cpt, station: 3+500, depth: 22}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 3+450
  station: 3+450
  embankment:
    height: 1.4
    crest_width: 7.5
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 17.5, friction_angle: 30, cohesion: 5}
    stages:
    - {start: 0, end: 21, thickness: 1}
    - {start: 60, end: 100, thickness: 2.3}
    pavement: {pressure: 6, day: 500}
  ground:
    water_table: 0
    base: drained
    flood_level: 0.5
    layers:
    - {name: Lempung organik sangat lunak, soil: organic, thickness: 2, unit_weight: 14.2, undrained_strength: 10, strength_gradient: 0.5,
      friction_angle: 23, cohesion: 2, void_ratio: 2.38, compression_index: 0.85, recompression_index: 0.106, preconsolidation_pressure: 26,
      secondary_compression_index: 0.034, cv: 3, ch: 6, spt_n: 1, water_content: 95, liquid_limit: 105, plasticity_index: 52}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 3.5, unit_weight: 15.6, undrained_strength: 12, strength_gradient: 1.4,
      friction_angle: 24, cohesion: 2, void_ratio: 1.81, compression_index: 0.58, recompression_index: 0.072, preconsolidation_pressure: 40,
      secondary_compression_index: 0.0203, cv: 3.5, ch: 7.0, spt_n: 2, water_content: 68, liquid_limit: 78, plasticity_index: 40}
    - {name: Pasir halus berlanau, soil: sand, thickness: 3, unit_weight: 18.5, friction_angle: 31, spt_n: 14, fines: 25, constrained_modulus: 21000}
    - {name: Lempung kaku, soil: clay, thickness: 7.5, unit_weight: 17.9, undrained_strength: 60, friction_angle: 27, cohesion: 8,
      void_ratio: 1.01, compression_index: 0.28, recompression_index: 0.035, ocr: 3, secondary_compression_index: 0.007, cv: 7,
      ch: 14, spt_n: 11, water_content: 38, liquid_limit: 58, plasticity_index: 29}
    - {name: Pasir padat, soil: sand, thickness: 14, unit_weight: 19.5, friction_angle: 35, spt_n: 34, fines: 12, constrained_modulus: 51000}
  piles:
  - {name: Cerucuk kayu 10 cm, kind: timber, diameter: 0.1, depth: 6, spacing_across: 0.5, spacing_along: 0.5, bending_strength: 30000}
  reinforcement:
  - name: Geotekstil anyaman PET 100
    level: 0.1
    ultimate_strength: 100
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
  seismic: {pga: 0.05, site_class: SE, magnitude: 6.5, return_period: 500}
