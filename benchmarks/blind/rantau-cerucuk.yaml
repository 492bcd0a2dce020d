# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan kabupaten Rantau, cerucuk galam dan geotekstil
  road_class: IV
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5+340, depth: 30}
    - {id: BH-2, kind: borehole, station: 5+440, depth: 30}
    - {id: S-1, kind: cpt, station: 5+290, depth: 20}
    - {id: S-2, kind: cpt, station: 5+390, depth: 20}
    - {id: S-3, kind: cpt, station: 5+490, depth: 20}
    - {id: VS-1, kind: vane, station: 5+345, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, soft_soil_map]
sections:
- id: STA 5+350
  station: 5+350
  embankment:
    height: 1.6
    crest_width: 8
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 8}
    stages:
    - {start: 0, end: 14, height: 0.8}
    - {start: 28, end: 49, height: 2.2}
    - {start: 375, end: 382, height: 1.6}
    pavement: {pressure: 7, day: 390}
  ground:
    water_table: 0
    layers:
    - {name: Lempung rawa lunak, soil: clay, thickness: 3.6, unit_weight: 15.4, undrained_strength: 12,
      strength_gradient: 1.5, friction_angle: 23, cohesion: 2, spt_n: 1, water_content: 72,
      liquid_limit: 82, plasticity_index: 45, void_ratio: 1.92, compression_index: 0.68, recompression_index: 0.085,
      preconsolidation_pressure: 42, secondary_compression_index: 0.0204, cv: 3, ch: 6}
    - {name: Pasir lanauan agak padat, soil: sand, thickness: 2, unit_weight: 18.5, friction_angle: 31,
      cohesion: 0, spt_n: 14, constrained_modulus: 21000, fines: 25}
    - {name: Lempung kaku, soil: clay, thickness: 7, unit_weight: 18.0, undrained_strength: 55,
      strength_gradient: 2, friction_angle: 25, cohesion: 8, spt_n: 9, water_content: 37, liquid_limit: 58,
      plasticity_index: 30, void_ratio: 0.98, compression_index: 0.27, recompression_index: 0.034,
      preconsolidation_pressure: 240, secondary_compression_index: 0.0022, cv: 6}
    - {name: Pasir padat, soil: sand, thickness: 17.4, unit_weight: 19.5, friction_angle: 35,
      cohesion: 0, spt_n: 32, constrained_modulus: 48000, fines: 12}
  piles:
  - {name: Cerucuk galam, kind: timber, diameter: 0.1, depth: 4, spacing_across: 0.5, spacing_along: 0.5,
    bending_strength: 35000}
  reinforcement:
  - name: Geotekstil anyam PET 100
    level: 0.1
    ultimate_strength: 100
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.05, site_class: SE, magnitude: 6.5}
