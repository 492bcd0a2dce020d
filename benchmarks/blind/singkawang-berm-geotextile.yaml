# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan akses Singkawang, berm dan geotekstil
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 480
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 4+165, depth: 20}
    - {id: BH-02, kind: borehole, station: 4+260, depth: 20}
    - {id: BH-03, kind: borehole, station: 4+360, depth: 20}
    - {id: S-01, kind: cpt, station: 4+210, depth: 13.2}
    - {id: S-02, kind: cpt, station: 4+250, depth: 14.0}
    - {id: S-03, kind: cpt, station: 4+305, depth: 13.6}
    - {id: VS-01, kind: vane, station: 4+262, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 4+250
  station: 4+250
  embankment:
    height: 3.0
    crest_width: 11
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 8, day: 440}
    stages:
    - {start: 0, end: 35, thickness: 1.9}
    - {start: 70, end: 110, thickness: 4.2}
    berm: {height: 1.2, width: 5}
  ground:
    water_table: 0.6
    layers:
    - {name: Lempung kerak, soil: clay, thickness: 1, unit_weight: 16.8, undrained_strength: 25, friction_angle: 25,
      cohesion: 4, spt_n: 3, void_ratio: 1.32, compression_index: 0.36, recompression_index: 0.045, preconsolidation_pressure: 70,
      secondary_compression_index: 0.0108, cv: 6, water_content: 49, liquid_limit: 59, plasticity_index: 30}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 3.5, unit_weight: 15.8, undrained_strength: 14,
      strength_gradient: 1.2, friction_angle: 23, cohesion: 3, spt_n: 2, void_ratio: 1.75, compression_index: 0.52,
      recompression_index: 0.065, ocr: 1.7, secondary_compression_index: 0.0156, cv: 4, water_content: 65,
      liquid_limit: 76, plasticity_index: 44}
    - {name: Pasir kuarsa agak padat, soil: sand, thickness: 5.5, unit_weight: 19.5, friction_angle: 33, spt_n: 22,
      constrained_modulus: 33000, fines: 14}
    - {name: Tanah residual granit, soil: silt, thickness: 10, unit_weight: 19, undrained_strength: 130, friction_angle: 30,
      cohesion: 15, spt_n: 27, constrained_modulus: 35000, cv: 30, plasticity_index: 15}
  reinforcement:
  - name: Geotekstil anyam PET 100
    level: 0.1
    ultimate_strength: 100
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.05, site_class: SE, magnitude: 7.5, return_period: 1000}
