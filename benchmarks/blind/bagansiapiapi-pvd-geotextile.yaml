# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan pesisir Bagansiapiapi, PVD dan geotekstil
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 11+215, depth: 30}
    - {id: BH-02, kind: borehole, station: 11+310, depth: 30}
    - {id: BH-03, kind: borehole, station: 11+410, depth: 30}
    - {id: S-01, kind: cpt, station: 11+260, depth: 19.8}
    - {id: S-02, kind: cpt, station: 11+300, depth: 21.0}
    - {id: S-03, kind: cpt, station: 11+355, depth: 20.4}
    - {id: VS-01, kind: vane, station: 11+312, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 11+300
  station: 11+300
  embankment:
    height: 2.0
    crest_width: 11
    side_slope: 2.5
    surcharge: 12
    fill: {unit_weight: 17.5, friction_angle: 30, cohesion: 5}
    pavement: {pressure: 8, day: 385}
    filling: {lift: 0.2, rate: 0.2, thickness: 3.9, start: 0}
  ground:
    water_table: 0.5
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1, unit_weight: 16, undrained_strength: 20, friction_angle: 23,
      cohesion: 3, spt_n: 2, void_ratio: 1.65, compression_index: 0.5, recompression_index: 0.062, preconsolidation_pressure: 55,
      secondary_compression_index: 0.015, cv: 3.5, ch: 7.0, water_content: 62, liquid_limit: 73, plasticity_index: 41}
    - {name: Lempung lanauan sangat lunak, soil: clay, thickness: 9, unit_weight: 15.4, undrained_strength: 12,
      strength_gradient: 1.3, friction_angle: 23, cohesion: 3, spt_n: 1, void_ratio: 1.95, compression_index: 0.64,
      recompression_index: 0.08, ocr: 1.35, secondary_compression_index: 0.0192, cv: 2.4, ch: 4.8, water_content: 73,
      liquid_limit: 85, plasticity_index: 51}
    - {name: Pasir halus lanauan agak padat, soil: sand, thickness: 5, unit_weight: 19.5, friction_angle: 32,
      spt_n: 20, constrained_modulus: 30000, fines: 14}
    - {name: Lempung kaku, soil: clay, thickness: 15, unit_weight: 18.2, undrained_strength: 90, friction_angle: 27,
      cohesion: 12, spt_n: 16, constrained_modulus: 22000, cv: 10, plasticity_index: 26}
  drains: {pattern: triangular, spacing: 1.3, depth: 10, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.1
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  - name: Geotekstil anyam PET 200
    level: 0.4
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.13, site_class: SE, magnitude: 7.5, return_period: 1000}
