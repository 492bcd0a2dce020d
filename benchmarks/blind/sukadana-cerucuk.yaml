# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan kabupaten Sukadana, Kayong Utara, cerucuk dan geotekstil
  road_class: IV
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 8+065, depth: 18}
    - {id: BH-02, kind: borehole, station: 8+160, depth: 18}
    - {id: BH-03, kind: borehole, station: 8+260, depth: 18}
    - {id: S-01, kind: cpt, station: 8+110, depth: 11.9}
    - {id: S-02, kind: cpt, station: 8+150, depth: 12.6}
    - {id: S-03, kind: cpt, station: 8+205, depth: 12.2}
    - {id: VS-01, kind: vane, station: 8+162, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 8+150
  station: 8+150
  embankment:
    height: 1.6
    crest_width: 8
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 5}
    pavement: {pressure: 6, day: 390}
    stages:
    - {start: 0, end: 21, thickness: 1.2}
    - {start: 35, end: 63, thickness: 2.6}
  ground:
    water_table: 0.0
    layers:
    - {name: Lempung organik sangat lunak, soil: organic, thickness: 1.5, unit_weight: 14.3, undrained_strength: 10,
      friction_angle: 23, cohesion: 2, spt_n: 1, void_ratio: 2.3, compression_index: 0.75, recompression_index: 0.094,
      preconsolidation_pressure: 32, secondary_compression_index: 0.03, cv: 4, water_content: 100, liquid_limit: 113,
      plasticity_index: 51}
    - {name: Lempung lanauan sangat lunak, soil: clay, thickness: 3, unit_weight: 15.5, undrained_strength: 10,
      strength_gradient: 1.3, friction_angle: 23, cohesion: 3, spt_n: 1, void_ratio: 1.9, compression_index: 0.55,
      recompression_index: 0.069, ocr: 1.8, secondary_compression_index: 0.0165, cv: 3.5, water_content: 71,
      liquid_limit: 83, plasticity_index: 49}
    - {name: Pasir lanauan agak padat, soil: sand, thickness: 4.5, unit_weight: 19.5, friction_angle: 32, spt_n: 18,
      constrained_modulus: 27000, fines: 14}
    - {name: Tanah residual granit, soil: silt, thickness: 9, unit_weight: 19, undrained_strength: 130, friction_angle: 30,
      cohesion: 15, spt_n: 26, constrained_modulus: 35000, cv: 30, plasticity_index: 15}
  reinforcement:
  - name: Geotekstil anyam PET 50
    level: 0.1
    ultimate_strength: 50
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  piles:
  - {name: Cerucuk kayu 10 cm, kind: timber, diameter: 0.1, depth: 5, spacing_across: 0.6, spacing_along: 0.6,
    bending_strength: 30000}
  seismic: {pga: 0.03, site_class: SE, magnitude: 7.5, return_period: 1000}
