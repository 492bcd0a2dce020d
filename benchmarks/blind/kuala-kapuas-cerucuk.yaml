# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan kabupaten Kuala Kapuas, cerucuk galam dan geotekstil
  road_class: IV
  repair_cost: comparable
  uncertainty: low
  construction_period: 540
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2565, depth: 22}
    - {id: BH-2, kind: borehole, station: 2665, depth: 22}
    - {id: S-1, kind: cpt, station: 2515, depth: 12}
    - {id: S-2, kind: cpt, station: 2610, depth: 12}
    - {id: S-3, kind: cpt, station: 2710, depth: 12}
    - {id: VS-1, kind: vane, station: 2570, depth: 5.5}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 2+600
  station: 2600
  embankment:
    height: 1.5
    crest_width: 8
    side_slope: 2
    stages:
    - {start: 0, end: 21, thickness: 1.2}
    - {start: 49, end: 77, thickness: 2.4}
    surcharge: 10
    fill: {unit_weight: 17.5, friction_angle: 31, cohesion: 5}
    pavement: {pressure: 7, day: 500}
  ground:
    water_table: 0.2
    layers:
    - {name: Lempung pasang surut sangat lunak, soil: clay, thickness: 3, unit_weight: 15, undrained_strength: 11,
      strength_gradient: 1, friction_angle: 23, cohesion: 2, void_ratio: 2.15, compression_index: 0.7, recompression_index: 0.093,
      preconsolidation_pressure: 38, secondary_compression_index: 0.021, cv: 3, spt_n: 1, water_content: 81,
      liquid_limit: 91, plasticity_index: 56}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 2.5, unit_weight: 16.2, undrained_strength: 18,
      strength_gradient: 1.5, friction_angle: 25, cohesion: 2, void_ratio: 1.5, compression_index: 0.42, recompression_index: 0.056,
      ocr: 1.9, secondary_compression_index: 0.0105, cv: 5, spt_n: 2, water_content: 57, liquid_limit: 64,
      plasticity_index: 36}
    - {name: Pasir halus agak padat, soil: sand, thickness: 6, unit_weight: 18.5, friction_angle: 31, constrained_modulus: 18000,
      spt_n: 16, fines: 20}
    - {name: Lempung kaku, soil: clay, thickness: 10.5, unit_weight: 18.5, undrained_strength: 80, friction_angle: 27,
      cohesion: 10, constrained_modulus: 18000, cv: 12, spt_n: 15}
  piles:
  - {name: Cerucuk galam, kind: timber, diameter: 0.1, depth: 4, spacing_across: 0.5, spacing_along: 0.5, bending_strength: 30000}
  reinforcement:
  - name: Geotekstil anyam PET 100
    level: 0.2
    interaction: 0.8
    ultimate_strength: 100
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.04, site_class: SE, magnitude: 6.5, return_period: 1000}
