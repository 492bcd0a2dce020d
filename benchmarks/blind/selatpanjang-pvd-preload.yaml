# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Selatpanjang, PVD dan prapembebanan
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 390
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4+330, depth: 30}
    - {id: BH-2, kind: borehole, station: 4+430, depth: 30}
    - {id: S-1, kind: cpt, station: 4+280, depth: 21.0}
    - {id: S-2, kind: cpt, station: 4+360, depth: 21.9}
    - {id: S-3, kind: cpt, station: 4+395, depth: 22.8}
    - {id: S-4, kind: cpt, station: 4+480, depth: 23.7}
    - {id: VST-1, kind: vane, station: 4+335, depth: 12.5}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports, soft_soil_map]
sections:
- id: STA 4+350
  station: 4+350
  embankment:
    height: 2
    crest_width: 14
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 350}
    filling: {lift: 0.25, rate: 0.25, thickness: 4, start: 0}
    berm: {height: 1, width: 3}
  ground:
    water_table: 0.4
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1.2, unit_weight: 15.8, undrained_strength: 20, friction_angle: 25,
      cohesion: 4, spt_n: 3, void_ratio: 1.7, compression_index: 0.55, recompression_index: 0.073, preconsolidation_pressure: 55,
      secondary_compression_index: 0.0165, cv: 3, ch: 6, water_content: 63, liquid_limit: 69, plasticity_index: 38}
    - {name: Lempung marin sangat lunak, soil: clay, thickness: 6.3, unit_weight: 14.9, undrained_strength: 12,
      strength_gradient: 1.2, friction_angle: 23, cohesion: 2, spt_n: 1, void_ratio: 2.25, compression_index: 0.85,
      recompression_index: 0.113, ocr: 1.6, secondary_compression_index: 0.0255, cv: 1.6, ch: 3.2, water_content: 84,
      liquid_limit: 92, plasticity_index: 52}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 5, unit_weight: 15.9, undrained_strength: 21, strength_gradient: 1.5,
      friction_angle: 25, cohesion: 2, spt_n: 3, void_ratio: 1.65, compression_index: 0.55, recompression_index: 0.073,
      ocr: 1.3, secondary_compression_index: 0.0165, cv: 2.4, ch: 4.8, water_content: 62, liquid_limit: 68,
      plasticity_index: 38}
    - {name: Pasir lanauan sedang, soil: sand, thickness: 4, unit_weight: 18.5, friction_angle: 32, spt_n: 20,
      youngs_modulus: 25000, fines: 22}
    - {name: Lempung sangat kaku, soil: clay, thickness: 13.5, unit_weight: 19, undrained_strength: 110, friction_angle: 27,
      cohesion: 15, spt_n: 21, constrained_modulus: 25000, cv: 12, plasticity_index: 26}
  drains: {pattern: triangular, spacing: 1.1, depth: 12.5, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5,
    permeability_ratio: 2, discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.07, site_class: SE, magnitude: 7.5, return_period: 1000}
