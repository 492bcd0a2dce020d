# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan akses Teluk Nibung, Tanjungbalai, PVD dan geotekstil
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 360
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2+680, depth: 30}
    - {id: BH-2, kind: borehole, station: 2+780, depth: 30}
    - {id: S-1, kind: cpt, station: 2+630, depth: 21.0}
    - {id: S-2, kind: cpt, station: 2+710, depth: 21.9}
    - {id: S-3, kind: cpt, station: 2+745, depth: 22.8}
    - {id: S-4, kind: cpt, station: 2+830, depth: 23.7}
    - {id: VST-1, kind: vane, station: 2+685, depth: 12.0}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports, soft_soil_map]
sections:
- id: STA 2+700
  station: 2+700
  embankment:
    height: 3.2
    crest_width: 24
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 320}
    filling: {lift: 0.4, rate: 0.4, thickness: 5.2, start: 0}
  ground:
    water_table: 0.7
    layers:
    - {name: Lempung lanauan teguh, soil: clay, thickness: 1.5, unit_weight: 16.8, undrained_strength: 30,
      friction_angle: 26, cohesion: 5, spt_n: 4, void_ratio: 1.3, compression_index: 0.38, recompression_index: 0.051,
      preconsolidation_pressure: 80, secondary_compression_index: 0.0114, cv: 4, ch: 8, water_content: 49,
      liquid_limit: 55, plasticity_index: 28}
    - {name: Lempung lunak abu-abu, soil: clay, thickness: 7.5, unit_weight: 15.8, undrained_strength: 19,
      strength_gradient: 1.4, friction_angle: 24, cohesion: 3, spt_n: 2, void_ratio: 1.7, compression_index: 0.6,
      recompression_index: 0.08, ocr: 1.8, secondary_compression_index: 0.018, cv: 2.4, ch: 4.8, water_content: 63,
      liquid_limit: 69, plasticity_index: 40}
    - {name: Lanau lempungan teguh, soil: silt, thickness: 3, unit_weight: 17.2, undrained_strength: 38, strength_gradient: 1.5,
      friction_angle: 28, cohesion: 3, spt_n: 6, void_ratio: 1.15, compression_index: 0.3, recompression_index: 0.04,
      ocr: 1.8, secondary_compression_index: 0.009, cv: 6, ch: 12, water_content: 43, liquid_limit: 47, plasticity_index: 18}
    - {name: Pasir tufaan padat, soil: sand, thickness: 18, unit_weight: 19, friction_angle: 35, spt_n: 34,
      youngs_modulus: 45000, fines: 12}
  drains: {pattern: triangular, spacing: 1.3, depth: 12, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5,
    permeability_ratio: 2, discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  - name: Geotekstil anyam PET 200
    level: 0.7
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.18, site_class: SE, magnitude: 7.5, return_period: 1000}
