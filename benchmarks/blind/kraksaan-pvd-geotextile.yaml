# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan akses Kraksaan, PVD dan geotekstil
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5+190, depth: 30}
    - {id: BH-2, kind: borehole, station: 5+290, depth: 30}
    - {id: S-1, kind: cpt, station: 5+140, depth: 20}
    - {id: S-2, kind: cpt, station: 5+240, depth: 20}
    - {id: S-3, kind: cpt, station: 5+340, depth: 20}
    - {id: VS-1, kind: vane, station: 5+195, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, soft_soil_map]
sections:
- id: STA 5+200
  station: 5+200
  embankment:
    height: 4
    crest_width: 24
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 32, cohesion: 8}
    berm: {height: 1.8, width: 7}
    filling: {lift: 0.5, rate: 0.5, thickness: 6.0}
    pavement: {pressure: 14, day: 380}
  ground:
    water_table: 1
    layers:
    - {name: 'Lempung kerak, sedang', soil: clay, thickness: 2, unit_weight: 17.0, undrained_strength: 32,
      friction_angle: 25, cohesion: 5, spt_n: 4, water_content: 48, liquid_limit: 66, plasticity_index: 35,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.05, preconsolidation_pressure: 85,
      secondary_compression_index: 0.006, cv: 4, ch: 8}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 6, unit_weight: 16.5, undrained_strength: 22,
      strength_gradient: 1.6, friction_angle: 25, cohesion: 3, spt_n: 3, water_content: 54,
      liquid_limit: 64, plasticity_index: 33, void_ratio: 1.44, compression_index: 0.52, recompression_index: 0.065,
      ocr: 1.8, secondary_compression_index: 0.0156, cv: 3, ch: 6}
    - {name: Pasir vulkanik padat, soil: sand, thickness: 5, unit_weight: 19.5, friction_angle: 35,
      cohesion: 0, spt_n: 32, constrained_modulus: 48000, fines: 12}
    - {name: Lempung tufaan sangat kaku, soil: clay, thickness: 17, unit_weight: 18.8, undrained_strength: 120,
      friction_angle: 27, cohesion: 12, spt_n: 22, water_content: 31, liquid_limit: 54, plasticity_index: 28,
      void_ratio: 0.82, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 600,
      secondary_compression_index: 0.001, cv: 8}
  drains: {pattern: triangular, spacing: 1.3, depth: 8, width: 0.1, thickness: 0.004, smear_ratio: 2.5,
    permeability_ratio: 2, discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 300
    level: 0.3
    ultimate_strength: 300
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  - name: Geotekstil anyam PET 300
    level: 0.6
    ultimate_strength: 300
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.28, site_class: SE, magnitude: 7.0}
