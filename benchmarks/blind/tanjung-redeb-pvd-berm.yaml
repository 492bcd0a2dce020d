# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Tanjung Redeb, PVD bertahap dengan berm
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 540
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 7+790, depth: 30}
    - {id: BH-2, kind: borehole, station: 7+890, depth: 30}
    - {id: S-1, kind: cpt, station: 7+740, depth: 20}
    - {id: S-2, kind: cpt, station: 7+840, depth: 20}
    - {id: S-3, kind: cpt, station: 7+940, depth: 20}
    - {id: VS-1, kind: vane, station: 7+795, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, soft_soil_map]
sections:
- id: STA 7+800
  station: 7+800
  embankment:
    height: 3
    crest_width: 14
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    berm: {height: 1.4, width: 9}
    stages:
    - {start: 0, end: 42, thickness: 2.5}
    - {start: 112, end: 140, thickness: 4.1}
    - {start: 210, end: 238, thickness: 5.3}
    pavement: {pressure: 11, day: 500}
  ground:
    water_table: 0.4
    layers:
    - {name: 'Lempung kerak, sedang', soil: clay, thickness: 1, unit_weight: 17.0, undrained_strength: 20,
      friction_angle: 25, cohesion: 5, spt_n: 4, water_content: 48, liquid_limit: 66, plasticity_index: 35,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.05, preconsolidation_pressure: 85,
      secondary_compression_index: 0.006, cv: 4, ch: 8}
    - {name: Lempung aluvial sangat lunak, soil: clay, thickness: 5, unit_weight: 15.2, undrained_strength: 13,
      strength_gradient: 1.3, friction_angle: 22, cohesion: 2, spt_n: 1, water_content: 76,
      liquid_limit: 86, plasticity_index: 49, void_ratio: 2.02, compression_index: 0.78, recompression_index: 0.098,
      ocr: 1.9, secondary_compression_index: 0.0234, cv: 1.8, ch: 3.6}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 6, unit_weight: 16.2, undrained_strength: 21,
      strength_gradient: 1.5, friction_angle: 24, cohesion: 3, spt_n: 3, water_content: 58,
      liquid_limit: 69, plasticity_index: 37, void_ratio: 1.54, compression_index: 0.55, recompression_index: 0.069,
      ocr: 1.4, secondary_compression_index: 0.0165, cv: 2.4, ch: 4.8}
    - {name: Pasir lanauan padat, soil: sand, thickness: 18, unit_weight: 19.5, friction_angle: 34,
      cohesion: 0, spt_n: 31, constrained_modulus: 46500, fines: 20}
  drains: {pattern: triangular, spacing: 1.1, depth: 12, width: 0.1, thickness: 0.004, smear_ratio: 2.5,
    permeability_ratio: 2, discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.12, site_class: SE, magnitude: 6.5}
