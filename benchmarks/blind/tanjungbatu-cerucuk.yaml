# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan pesisir Tanjungbatu, Kundur, cerucuk dan geotekstil
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1+230, depth: 15}
    - {id: BH-2, kind: borehole, station: 1+330, depth: 15}
    - {id: S-1, kind: cpt, station: 1+180, depth: 10.5}
    - {id: S-2, kind: cpt, station: 1+260, depth: 10.9}
    - {id: S-3, kind: cpt, station: 1+295, depth: 11.4}
    - {id: S-4, kind: cpt, station: 1+380, depth: 11.8}
    - {id: VST-1, kind: vane, station: 1+235, depth: 3.5}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports, soft_soil_map]
sections:
- id: STA 1+250
  station: 1+250
  embankment:
    height: 1.6
    crest_width: 9
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 330}
    stages:
    - {start: 0, end: 21, height: 1}
    - {start: 60, end: 88, height: 2.4}
    - {start: 315, end: 325, height: 1.6}
  ground:
    water_table: 0.1
    layers:
    - {name: Lempung bakau sangat lunak, soil: clay, thickness: 3.5, unit_weight: 15.2, undrained_strength: 11,
      strength_gradient: 1.3, friction_angle: 23, cohesion: 2, spt_n: 1, void_ratio: 2, compression_index: 0.65,
      recompression_index: 0.087, preconsolidation_pressure: 32, secondary_compression_index: 0.0195, cv: 4.5,
      ch: 9.0, water_content: 75, liquid_limit: 82, plasticity_index: 42}
    - {name: Pasir lempungan sedang, soil: sand, thickness: 2.5, unit_weight: 18.5, friction_angle: 31, spt_n: 14,
      youngs_modulus: 18000, fines: 25}
    - {name: Lempung residual kaku, soil: clay, thickness: 9, unit_weight: 18.5, undrained_strength: 85, friction_angle: 28,
      cohesion: 12, spt_n: 16, constrained_modulus: 16000, cv: 20, plasticity_index: 22}
  piles:
  - {name: Cerucuk kayu 10 cm, kind: timber, diameter: 0.1, depth: 4, spacing_across: 0.5, spacing_along: 0.5,
    bending_strength: 30000}
  reinforcement:
  - name: Geotekstil anyam PET 100
    level: 0.2
    ultimate_strength: 100
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.05, site_class: SD, magnitude: 7.5, return_period: 1000}
