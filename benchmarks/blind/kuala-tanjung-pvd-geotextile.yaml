# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Akses pelabuhan Kuala Tanjung, PVD dan geotekstil
  road_class: I
  repair_cost: comparable
  uncertainty: high
  construction_period: 400
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 6+130, depth: 30}
    - {id: BH-2, kind: borehole, station: 6+230, depth: 30}
    - {id: S-1, kind: cpt, station: 6+080, depth: 24}
    - {id: S-2, kind: cpt, station: 6+180, depth: 24}
    - {id: S-3, kind: cpt, station: 6+280, depth: 24}
    - {id: VS-1, kind: vane, station: 6+135, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 6+150
  station: 6+150
  embankment:
    height: 4
    crest_width: 24
    side_slope: 2
    fill: {unit_weight: 18, friction_angle: 32, cohesion: 5}
    filling: {lift: 0.3, rate: 0.3, thickness: 6.0}
    pavement: {pressure: 12, day: 345}
    surcharge: 15
  ground:
    water_table: 0.8
    base: drained
    layers:
    - {name: Lempung kelanauan, soil: clay, thickness: 1.5, unit_weight: 17, undrained_strength: 30, friction_angle: 26,
      cohesion: 5, spt_n: 4, void_ratio: 1.2, compression_index: 0.34, recompression_index: 0.043, preconsolidation_pressure: 85,
      secondary_compression_index: 0.0102, cv: 4, ch: 8, water_content: 45, liquid_limit: 54, plasticity_index: 27}
    - {name: Lempung lunak, soil: clay, thickness: 7, unit_weight: 15.9, undrained_strength: 19, strength_gradient: 1.5,
      friction_angle: 24, cohesion: 3, spt_n: 2, void_ratio: 1.65, compression_index: 0.56, recompression_index: 0.07,
      ocr: 1.6, secondary_compression_index: 0.0168, cv: 2.5, ch: 5, water_content: 62, liquid_limit: 68, plasticity_index: 37}
    - {name: Pasir tufaan agak padat, soil: sand, thickness: 6.5, unit_weight: 18.5, friction_angle: 33, spt_n: 24,
      constrained_modulus: 36000, fines: 20}
    - {name: Pasir tufaan padat, soil: sand, thickness: 15, unit_weight: 19.5, friction_angle: 37, spt_n: 42,
      constrained_modulus: 63000, fines: 15}
  drains: {pattern: triangular, spacing: 1.3, depth: 8.5, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyaman PET 200
    level: 0.3
    ultimate_strength: 200
    anchored: true
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  - name: Geotekstil anyaman PET 200
    level: 0.6
    ultimate_strength: 200
    anchored: true
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.15, site_class: SE, magnitude: 7.5}
