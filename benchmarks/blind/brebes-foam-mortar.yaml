# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Oprit jembatan Ketanggungan, Brebes: mortar busa'
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 330
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 11+425, depth: 36}
    - {id: S-1, kind: cpt, station: 11+450, depth: 24}
    - {id: BH-2, kind: borehole, station: 11+475, depth: 36}
    - {id: S-2, kind: cpt, station: 11+500, depth: 24}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 11+450
  station: 11+450
  embankment:
    outline:
    - [-6.5, 0]
    - [-6.5, 4]
    - [6.5, 4]
    - [6.5, 0]
    surcharge: 15
    fill: {unit_weight: 19, friction_angle: 35, cohesion: 0}
    stages:
    - {start: 0, end: 50, height: 4}
    pavement: {pressure: 9, day: 150}
    zones:
    - {name: Mortar busa 800 kPa, kind: foam_mortar, base: 0.3, top: 3.7, unit_weight: 6, friction_angle: 40, cohesion: 60, compressive_strength: 800}
    - {name: Mortar busa 2000 kPa, kind: foam_mortar, base: 3.7, top: 4, unit_weight: 8, friction_angle: 40, cohesion: 60, compressive_strength: 2000}
  ground:
    water_table: 1.2
    base: drained
    flood_level: 0.6
    layers:
    - {name: Kerak lempung, soil: clay, thickness: 2, unit_weight: 17.5, undrained_strength: 38, friction_angle: 26, cohesion: 6,
      void_ratio: 1.12, compression_index: 0.34, recompression_index: 0.043, preconsolidation_pressure: 140, secondary_compression_index: 0.0102,
      cv: 4, ch: 8, spt_n: 6, water_content: 42, liquid_limit: 66, plasticity_index: 35}
    - {name: Lempung lunak, soil: clay, thickness: 7, unit_weight: 16.4, undrained_strength: 24, strength_gradient: 1.5, friction_angle: 24,
      cohesion: 3, void_ratio: 1.49, compression_index: 0.52, recompression_index: 0.065, preconsolidation_pressure: 112, secondary_compression_index: 0.0156,
      cv: 2.8, ch: 5.6, spt_n: 3, water_content: 56, liquid_limit: 74, plasticity_index: 40}
    - {name: Lempung kaku, soil: clay, thickness: 9, unit_weight: 17.8, undrained_strength: 60, strength_gradient: 2, friction_angle: 26,
      cohesion: 8, void_ratio: 1.04, compression_index: 0.3, recompression_index: 0.037, ocr: 2.6, secondary_compression_index: 0.0075,
      cv: 5, ch: 10, spt_n: 11, water_content: 39, liquid_limit: 62, plasticity_index: 31}
    - {name: Pasir padat berlanau, soil: sand, thickness: 18, unit_weight: 19.5, friction_angle: 35, spt_n: 36, fines: 20, constrained_modulus: 54000}
  drains: {pattern: triangular, spacing: 1.4, depth: 16, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2, discharge_capacity: 1500}
  seismic: {pga: 0.28, site_class: SE, magnitude: 7, return_period: 1000}
