# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Pariaman, kolom batu
  road_class: II
  repair_cost: comparable
  uncertainty: high
  construction_period: 270
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3+730, depth: 25}
    - {id: BH-2, kind: borehole, station: 3+830, depth: 25}
    - {id: S-1, kind: cpt, station: 3+680, depth: 17.5}
    - {id: S-2, kind: cpt, station: 3+760, depth: 18.2}
    - {id: S-3, kind: cpt, station: 3+795, depth: 19.0}
    - {id: S-4, kind: cpt, station: 3+880, depth: 19.7}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 3+750
  station: 3+750
  embankment:
    height: 3.5
    crest_width: 15
    side_slope: 2.5
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 33, cohesion: 10}
    pavement: {pressure: 10, day: 235}
    stages:
    - {start: 0, end: 70, height: 3.5}
  ground:
    water_table: 1
    layers:
    - {name: Lanau pasiran teguh, soil: silt, thickness: 1.5, unit_weight: 17.4, undrained_strength: 35, friction_angle: 29,
      cohesion: 4, spt_n: 5, void_ratio: 1.1, compression_index: 0.25, recompression_index: 0.033, preconsolidation_pressure: 95,
      secondary_compression_index: 0.0075, cv: 12, ch: 24, water_content: 41, liquid_limit: 45, plasticity_index: 14}
    - {name: Lanau lempungan lunak, soil: silt, thickness: 5.5, unit_weight: 16.5, undrained_strength: 25,
      strength_gradient: 1.6, friction_angle: 27, cohesion: 3, spt_n: 3, void_ratio: 1.4, compression_index: 0.4,
      recompression_index: 0.053, ocr: 2, secondary_compression_index: 0.012, cv: 5, ch: 10, water_content: 52,
      liquid_limit: 57, plasticity_index: 22}
    - {name: Pasir berbatu apung padat, soil: sand, thickness: 6, unit_weight: 19, friction_angle: 35, spt_n: 33,
      youngs_modulus: 42000, fines: 12}
    - {name: Pasir berkerikil sangat padat, soil: sand, thickness: 12, unit_weight: 20, friction_angle: 38,
      spt_n: 48, youngs_modulus: 70000, fines: 7}
  stone_columns: {pattern: triangular, spacing: 2.0, diameter: 0.9, depth: 7.5, from: -3, to: 35.5, friction_angle: 40,
    unit_weight: 20, stress_ratio: 3, smear_ratio: 1.5, permeability_ratio: 2, permeability: 0.0001}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.55, site_class: SE, magnitude: 8.2, return_period: 1000}
