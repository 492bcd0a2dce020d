# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan tol, Pemulutan, Ogan Ilir: prapembebanan vakum'
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 6+160, depth: 35}
    - {id: S-1, kind: cpt, station: 6+200, depth: 17}
    - {id: BH-2, kind: borehole, station: 6+240, depth: 35}
    - {id: VS-1, kind: vane, station: 6+210, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content, fibre_content,
      ph]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 6+200
  station: 6+200
  embankment:
    height: 3
    crest_width: 25
    side_slope: 2.5
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.35, rate: 0.35, thickness: 5.25, start: 21}
    pavement: {pressure: 12, day: 270}
    surcharge: 15
  ground:
    water_table: 0.2
    base: undrained
    layers:
    - {name: Lempung organik sangat lunak, soil: organic, thickness: 3, unit_weight: 13.9, undrained_strength: 12, strength_gradient: 0.8,
      friction_angle: 23, cohesion: 3, void_ratio: 2.5, compression_index: 0.95, recompression_index: 0.119, secondary_compression_index: 0.038,
      cv: 2, ch: 4, spt_n: 1, water_content: 102, liquid_limit: 114, plasticity_index: 71, preconsolidation_pressure: 38}
    - {name: Lempung lunak, soil: clay, thickness: 9, unit_weight: 15.4, undrained_strength: 15, strength_gradient: 1.5, friction_angle: 23,
      cohesion: 3, void_ratio: 1.9, compression_index: 0.68, recompression_index: 0.085, secondary_compression_index: 0.0204,
      cv: 2, ch: 4, spt_n: 2, water_content: 71, liquid_limit: 80, plasticity_index: 46, ocr: 1.5}
    - {name: Lempung sedang, soil: clay, thickness: 3, unit_weight: 17.2, undrained_strength: 42, strength_gradient: 1.5,
      friction_angle: 25, cohesion: 6, void_ratio: 1.2, compression_index: 0.35, recompression_index: 0.044, secondary_compression_index: 0.0105,
      cv: 3.5, ch: 7.0, spt_n: 7, water_content: 45, liquid_limit: 65, plasticity_index: 34, ocr: 2.1}
    - {name: Lempung sangat kaku, soil: clay, thickness: 20, unit_weight: 18.9, undrained_strength: 110, strength_gradient: 1,
      friction_angle: 28, cohesion: 12, void_ratio: 0.8, compression_index: 0.18, recompression_index: 0.022, secondary_compression_index: 0.0054,
      cv: 8, ch: 16, spt_n: 22, water_content: 30, liquid_limit: 57, plasticity_index: 28, ocr: 3.5}
  drains: {pattern: triangular, spacing: 1, depth: 15, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1600}
  vacuum: {pressure: 70, start: 0, end: 240, ramp: 14}
  reinforcement:
  - name: Geotekstil anyaman PET 300 kN/m
    level: 0.5
    ultimate_strength: 300
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.15, site_class: SE, magnitude: 7.5, return_period: 2500}
