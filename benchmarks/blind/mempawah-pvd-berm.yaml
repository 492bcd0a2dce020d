# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Akses terminal Kijing, Mempawah, PVD dengan berm
  road_class: II
  repair_cost: comparable
  uncertainty: high
  construction_period: 540
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1+830, depth: 34}
    - {id: BH-2, kind: borehole, station: 1+930, depth: 34}
    - {id: S-1, kind: cpt, station: 1+780, depth: 24}
    - {id: S-2, kind: cpt, station: 1+880, depth: 24}
    - {id: S-3, kind: cpt, station: 1+980, depth: 24}
    - {id: VS-1, kind: vane, station: 1+835, depth: 15}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 1+850
  station: 1+850
  embankment:
    height: 2.2
    crest_width: 18
    side_slope: 2
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 5}
    berm: {height: 1.2, width: 6}
    filling: {lift: 0.2, rate: 0.2, thickness: 4.8}
    pavement: {pressure: 9, day: 480}
    surcharge: 12
  ground:
    water_table: 0.3
    base: drained
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1, unit_weight: 15.5, undrained_strength: 17, friction_angle: 23,
      cohesion: 3, spt_n: 2, void_ratio: 1.85, compression_index: 0.6, recompression_index: 0.075, preconsolidation_pressure: 45,
      secondary_compression_index: 0.018, cv: 2.5, ch: 5, water_content: 70, liquid_limit: 72, plasticity_index: 40}
    - {name: Lempung marin sangat lunak, soil: clay, thickness: 9, unit_weight: 14.7, undrained_strength: 10,
      strength_gradient: 1.2, friction_angle: 21, cohesion: 2, spt_n: 1, void_ratio: 2.35, compression_index: 0.9,
      recompression_index: 0.113, ocr: 1.4, secondary_compression_index: 0.027, cv: 1.4, ch: 2.8, water_content: 88,
      liquid_limit: 91, plasticity_index: 54}
    - {name: Lempung lunak, soil: clay, thickness: 5, unit_weight: 15.7, undrained_strength: 23, strength_gradient: 1.4,
      friction_angle: 23, cohesion: 3, spt_n: 3, void_ratio: 1.75, compression_index: 0.6, recompression_index: 0.075,
      ocr: 1.3, secondary_compression_index: 0.018, cv: 1.9, ch: 3.8, water_content: 66, liquid_limit: 75,
      plasticity_index: 42}
    - {name: Lempung kaku, soil: clay, thickness: 7, unit_weight: 18, undrained_strength: 70, friction_angle: 25,
      cohesion: 8, spt_n: 12, constrained_modulus: 14000, cv: 15, plasticity_index: 26}
    - {name: Pasir padat, soil: sand, thickness: 12, unit_weight: 19.5, friction_angle: 35, spt_n: 36, constrained_modulus: 54000,
      fines: 15}
  drains: {pattern: triangular, spacing: 1.0, depth: 15, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyaman PET 200
    level: 0.3
    ultimate_strength: 200
    anchored: true
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.04, site_class: SE, magnitude: 6.5}
