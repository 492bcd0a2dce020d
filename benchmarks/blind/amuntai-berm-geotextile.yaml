# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Amuntai, timbunan bertahap dengan berm dan geotekstil
  road_class: III
  repair_cost: greater
  uncertainty: low
  construction_period: 540
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5+085, depth: 24}
    - {id: BH-2, kind: borehole, station: 5+185, depth: 24}
    - {id: S-1, kind: cpt, station: 5+035, depth: 14}
    - {id: S-2, kind: cpt, station: 5+105, depth: 16}
    - {id: S-3, kind: cpt, station: 5+145, depth: 14}
    - {id: VS-1, kind: vane, station: 5+100, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 5+100
  station: 5+100
  embankment:
    height: 3.3
    crest_width: 10
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 9, day: 500}
    berm: {height: 1.3, width: 5}
    stages:
    - {start: 0, end: 30, height: 2}
    - {start: 75, end: 100, height: 3.3}
    - {start: 150, end: 165, height: 4.5}
    - {start: 485, end: 495, height: 3.3}
  ground:
    water_table: 0.6
    layers:
    - {name: Lempung kerak, soil: clay, thickness: 1.2, unit_weight: 17.4, undrained_strength: 28, friction_angle: 26,
      cohesion: 5, void_ratio: 1.15, compression_index: 0.32, recompression_index: 0.04, preconsolidation_pressure: 90,
      secondary_compression_index: 0.0096, cv: 6, spt_n: 4, water_content: 43, liquid_limit: 56, plasticity_index: 27}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 3.8, unit_weight: 16.3, undrained_strength: 16, strength_gradient: 1.5,
      friction_angle: 24, cohesion: 2, void_ratio: 1.5, compression_index: 0.48, recompression_index: 0.06, ocr: 2,
      secondary_compression_index: 0.0144, cv: 4.5, spt_n: 2, water_content: 56, liquid_limit: 66, plasticity_index: 33}
    - {name: Pasir lanauan, soil: sand, thickness: 5, unit_weight: 18.5, friction_angle: 32, spt_n: 17, constrained_modulus: 20000,
      fines: 20}
    - {name: Lempung sangat kaku, soil: clay, thickness: 14, unit_weight: 18.6, undrained_strength: 90, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 450,
      cv: 8, spt_n: 18, water_content: 32, liquid_limit: 55, plasticity_index: 28}
  reinforcement:
  - name: Geotekstil anyaman PET 150 kN/m
    level: 0.2
    ultimate_strength: 150
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.07, site_class: SE}
