# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Kuala Langsa, PVD dengan berm
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3+380, depth: 25}
    - {id: BH-2, kind: borehole, station: 3+480, depth: 25}
    - {id: S-1, kind: cpt, station: 3+330, depth: 17.5}
    - {id: S-2, kind: cpt, station: 3+410, depth: 18.2}
    - {id: S-3, kind: cpt, station: 3+445, depth: 19.0}
    - {id: S-4, kind: cpt, station: 3+530, depth: 19.7}
    - {id: VST-1, kind: vane, station: 3+385, depth: 7.5}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports, soft_soil_map]
sections:
- id: STA 3+400
  station: 3+400
  embankment:
    height: 2.8
    crest_width: 15
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 325}
    filling: {lift: 0.3, rate: 0.3, thickness: 4.5, start: 0}
    berm: {height: 1.2, width: 5}
  ground:
    water_table: 0.5
    layers:
    - {name: Lempung permukaan, soil: clay, thickness: 1, unit_weight: 16.6, undrained_strength: 27, friction_angle: 26,
      cohesion: 5, spt_n: 4, void_ratio: 1.38, compression_index: 0.4, recompression_index: 0.053, preconsolidation_pressure: 70,
      secondary_compression_index: 0.012, cv: 4, ch: 8, water_content: 51, liquid_limit: 57, plasticity_index: 30}
    - {name: Lempung pantai lunak, soil: clay, thickness: 6.5, unit_weight: 15.6, undrained_strength: 18, strength_gradient: 1.5,
      friction_angle: 24, cohesion: 3, spt_n: 2, void_ratio: 1.8, compression_index: 0.62, recompression_index: 0.083,
      ocr: 2, secondary_compression_index: 0.0186, cv: 2.2, ch: 4.4, water_content: 67, liquid_limit: 74, plasticity_index: 42}
    - {name: Pasir halus lanauan, soil: sand, thickness: 3.5, unit_weight: 18.8, friction_angle: 33, spt_n: 24,
      youngs_modulus: 28000, fines: 25}
    - {name: Lempung kaku, soil: clay, thickness: 14, unit_weight: 18.6, undrained_strength: 95, friction_angle: 27,
      cohesion: 14, spt_n: 18, constrained_modulus: 20000, cv: 12, plasticity_index: 27}
  drains: {pattern: triangular, spacing: 1.2, depth: 7.5, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5,
    permeability_ratio: 2, discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.27, site_class: SE, magnitude: 7.5, return_period: 1000}
