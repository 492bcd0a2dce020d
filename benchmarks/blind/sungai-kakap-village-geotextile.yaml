# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan desa, Sungai Kakap, Kubu Raya: geotekstil'
  road_class: IV
  repair_cost: comparable
  uncertainty: low
  construction_period: 540
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1+210, depth: 30}
    - {id: S-1, kind: cpt, station: 1+250, depth: 15}
    - {id: BH-2, kind: borehole, station: 1+290, depth: 30}
    - {id: VS-1, kind: vane, station: 1+260, depth: 4}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 1+250
  station: 1+250
  embankment:
    height: 1.4
    crest_width: 6
    side_slope: 2
    fill: {unit_weight: 17.5, friction_angle: 30, cohesion: 5}
    stages:
    - {start: 0, end: 42, height: 1.4}
    pavement: {pressure: 4, day: 360}
    surcharge: 10
  ground:
    water_table: 0.4
    base: drained
    layers:
    - {name: Kerak lempung, soil: clay, thickness: 1, unit_weight: 16.1, undrained_strength: 19, strength_gradient: 0, friction_angle: 23,
      cohesion: 3, void_ratio: 1.6, compression_index: 0.5, recompression_index: 0.062, secondary_compression_index: 0.015,
      cv: 3, ch: 6, spt_n: 2, water_content: 60, liquid_limit: 67, plasticity_index: 36, preconsolidation_pressure: 60}
    - {name: Lempung sangat lunak, soil: clay, thickness: 3, unit_weight: 15.1, undrained_strength: 11, strength_gradient: 1.1,
      friction_angle: 23, cohesion: 3, void_ratio: 2.1, compression_index: 0.75, recompression_index: 0.094, secondary_compression_index: 0.0225,
      cv: 2.5, ch: 5.0, spt_n: 1, water_content: 79, liquid_limit: 88, plasticity_index: 52, preconsolidation_pressure: 42}
    - {name: Pasir berlanau agak padat, soil: sand, thickness: 10, unit_weight: 19.5, friction_angle: 32, spt_n: 18, fines: 20,
      youngs_modulus: 23400}
    - {name: Pasir padat, soil: sand, thickness: 16, unit_weight: 19.5, friction_angle: 35, spt_n: 32, fines: 12, youngs_modulus: 41600}
  reinforcement:
  - name: Geotekstil anyaman PET 100 kN/m
    level: 0.1
    ultimate_strength: 100
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.07, site_class: SE, magnitude: 6.5, return_period: 2500}
