# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan tol, Karangtengah, Demak: PVD, geotekstil, berm dan beban tambahan'
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 540
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 16+710, depth: 40}
    - {id: S-1, kind: cpt, station: 16+750, depth: 22}
    - {id: BH-2, kind: borehole, station: 16+790, depth: 40}
    - {id: VS-1, kind: vane, station: 16+760, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 16+750
  station: 16+750
  embankment:
    height: 3
    crest_width: 28
    side_slope: 2.5
    berm: {height: 1.5, width: 8}
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.25, rate: 0.25, thickness: 6.75}
    pavement: {pressure: 12, day: 460}
    surcharge: 15
  ground:
    water_table: 0.6
    base: undrained
    layers:
    - {name: Kerak lempung, soil: clay, thickness: 1.5, unit_weight: 16.6, undrained_strength: 28, strength_gradient: 0, friction_angle: 25,
      cohesion: 6, void_ratio: 1.4, compression_index: 0.46, recompression_index: 0.058, secondary_compression_index: 0.0138,
      cv: 2.5, ch: 5.0, spt_n: 4, water_content: 53, liquid_limit: 77, plasticity_index: 43, preconsolidation_pressure: 85}
    - {name: Lempung marin lunak, soil: clay, thickness: 12.5, unit_weight: 15.2, undrained_strength: 16, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 3, void_ratio: 2, compression_index: 0.74, recompression_index: 0.092, secondary_compression_index: 0.0222,
      cv: 1.7, ch: 3.4, spt_n: 2, water_content: 75, liquid_limit: 84, plasticity_index: 49, ocr: 1.5}
    - {name: Lempung sedang, soil: clay, thickness: 6, unit_weight: 16.9, undrained_strength: 45, strength_gradient: 1.8,
      friction_angle: 25, cohesion: 6, void_ratio: 1.3, compression_index: 0.4, recompression_index: 0.05, secondary_compression_index: 0.012,
      cv: 2.8, ch: 5.6, spt_n: 7, water_content: 49, liquid_limit: 71, plasticity_index: 39, ocr: 1.8}
    - {name: Lempung sangat kaku, soil: clay, thickness: 20, unit_weight: 18.6, undrained_strength: 110, strength_gradient: 1,
      friction_angle: 28, cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, secondary_compression_index: 0.006,
      cv: 7, ch: 14, spt_n: 21, water_content: 32, liquid_limit: 61, plasticity_index: 31, ocr: 3}
  drains: {pattern: triangular, spacing: 1, depth: 20, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1600}
  reinforcement:
  - name: Geotekstil anyaman PET 400 kN/m
    level: 0.3
    ultimate_strength: 400
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  - name: Geotekstil anyaman PET 400 kN/m
    level: 0.6
    ultimate_strength: 400
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.26, site_class: SE, magnitude: 6.8, return_period: 2500}
