# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan arteri Batang Kuis - Kualanamu, Deli Serdang: kolom batu'
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 7+775, depth: 30}
    - {id: S-1, kind: cpt, station: 7+800, depth: 22}
    - {id: BH-2, kind: borehole, station: 7+825, depth: 30}
    - {id: S-2, kind: cpt, station: 7+850, depth: 22}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 7+800
  station: 7+800
  embankment:
    height: 4.5
    crest_width: 20
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 32, cohesion: 10}
    stages:
    - {start: 0, end: 40, thickness: 2.5}
    - {start: 60, end: 100, thickness: 4.7}
    - {start: 120, end: 140, thickness: 5.9}
    pavement: {pressure: 11, day: 300}
    zones:
    - {name: Selimut batu pecah, kind: soil, base: 0, top: 0.5, unit_weight: 19, friction_angle: 38, cohesion: 0}
  ground:
    water_table: 1
    base: drained
    layers:
    - {name: Lempung lanauan teguh, soil: clay, thickness: 1.5, unit_weight: 17.5, undrained_strength: 36, friction_angle: 27,
      cohesion: 5, void_ratio: 1.12, compression_index: 0.32, recompression_index: 0.04, preconsolidation_pressure: 110, secondary_compression_index: 0.0096,
      cv: 5, ch: 10, spt_n: 5, water_content: 42, liquid_limit: 56, plasticity_index: 26}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 6, unit_weight: 16.5, undrained_strength: 22, strength_gradient: 1.5,
      friction_angle: 25, cohesion: 3, void_ratio: 1.44, compression_index: 0.46, recompression_index: 0.058, ocr: 1.7, secondary_compression_index: 0.0138,
      cv: 3, ch: 6, spt_n: 3, water_content: 54, liquid_limit: 64, plasticity_index: 32}
    - {name: Lanau lempungan kaku, soil: silt, thickness: 2.5, unit_weight: 18.1, undrained_strength: 58, friction_angle: 29, cohesion: 6,
      void_ratio: 0.96, compression_index: 0.24, recompression_index: 0.03, ocr: 3, secondary_compression_index: 0.006, cv: 8,
      ch: 16, spt_n: 10, water_content: 36, liquid_limit: 50, plasticity_index: 20}
    - {name: Pasir tufaan padat, soil: sand, thickness: 20, unit_weight: 19.5, friction_angle: 36, spt_n: 34, fines: 15, constrained_modulus: 51000}
  stone_columns: {pattern: triangular, spacing: 2.0, diameter: 0.9, depth: 8.5, from: -2, to: 40, friction_angle: 40, unit_weight: 20,
    stress_ratio: 3, smear_ratio: 1.5, permeability_ratio: 3, permeability: 0.0001}
  reinforcement:
  - name: Geotekstil anyaman PET 300
    level: 0.3
    ultimate_strength: 300
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.22, site_class: SE, magnitude: 7.5, return_period: 1000}
