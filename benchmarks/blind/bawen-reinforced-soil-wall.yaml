# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Oprit lintas atas Bawen, Kabupaten Semarang: dinding tanah bertulang'
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 270
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 22+875, depth: 26}
    - {id: S-1, kind: cpt, station: 22+900, depth: 18}
    - {id: BH-2, kind: borehole, station: 22+925, depth: 26}
    - {id: S-2, kind: cpt, station: 22+950, depth: 18}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 22+900
  station: 22+900
  embankment:
    outline:
    - [-11, 0]
    - [-11, 6]
    - [11, 6]
    - [11, 0]
    surcharge: 15
    fill: {unit_weight: 19, friction_angle: 35, cohesion: 0}
    stages:
    - {start: 0, end: 90, height: 6}
    pavement: {pressure: 11, day: 210}
    face_reinforced: true
  ground:
    water_table: 6
    base: drained
    layers:
    - {name: Lanau lempungan residual sangat kaku, soil: silt, thickness: 4, unit_weight: 18.4, undrained_strength: 115, friction_angle: 31,
      cohesion: 15, void_ratio: 0.9, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 450, secondary_compression_index: 0.004,
      cv: 15, ch: 30, spt_n: 18, water_content: 34, liquid_limit: 56, plasticity_index: 22}
    - {name: Pasir tufaan padat, soil: sand, thickness: 6, unit_weight: 19.5, friction_angle: 37, spt_n: 38, fines: 20, constrained_modulus: 57000}
    - {name: Breksi vulkanik, soil: rock, thickness: 20, unit_weight: 21.5, friction_angle: 40, cohesion: 60, spt_n: 60, constrained_modulus: 200000}
  reinforcement:
  - name: Geogrid PET 80
    level: 0.2
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 80
    level: 0.7
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 80
    level: 1.2
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 80
    level: 1.7
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 80
    level: 2.2
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 80
    level: 2.7
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 60
    level: 3.2
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 60
    level: 3.7
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 60
    level: 4.2
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 60
    level: 4.7
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 60
    level: 5.2
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 60
    level: 5.7
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: -11
    to: -5.5
  - name: Geogrid PET 80
    level: 0.2
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 80
    level: 0.7
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 80
    level: 1.2
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 80
    level: 1.7
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 80
    level: 2.2
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 80
    level: 2.7
    ultimate_strength: 80
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 60
    level: 3.2
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 60
    level: 3.7
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 60
    level: 4.2
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 60
    level: 4.7
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 60
    level: 5.2
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  - name: Geogrid PET 60
    level: 5.7
    ultimate_strength: 60
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    anchored: true
    from: 5.5
    to: 11
  seismic: {pga: 0.35, site_class: SD, magnitude: 6.5, return_period: 1000}
