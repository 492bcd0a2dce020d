# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Palaran road, Samarinda, stages and berms
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 540
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 16+150, depth: 29}
    - {id: S-1, kind: cpt, station: 16+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 16+250, depth: 29}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 16+200
  station: 16+200
  embankment:
    height: 4
    crest_width: 14
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    berm: {height: 1.8, width: 10}
    stages:
    - {start: 0, end: 40, height: 2.2}
    - {start: 110, end: 150, height: 3.8}
    - {start: 220, end: 260, height: 5.2}
    - {start: 460, end: 470, height: 4}
  ground:
    water_table: 0.5
    base: undrained
    layers:
    - {name: soft deltaic clay, soil: clay, thickness: 9, unit_weight: 15.8, undrained_strength: 17, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, void_ratio: 1.7, compression_index: 0.61, recompression_index: 0.079, ocr: 1.6, secondary_compression_index: 0.0214,
      cv: 2.5, ch: 5.0, spt_n: 2, water_content: 64, plasticity_index: 43, liquid_limit: 81}
    - {name: very stiff clay, soil: clay, thickness: 20, unit_weight: 18.6, undrained_strength: 110, friction_angle: 28,
      cohesion: 12, void_ratio: 0.88, compression_index: 0.22, recompression_index: 0.029, ocr: 3.5, secondary_compression_index: 0.0055,
      cv: 8, ch: 16, spt_n: 20, water_content: 33, plasticity_index: 28, liquid_limit: 60}
  drains: {pattern: triangular, spacing: 1.2, depth: 9, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500}
  seismic: {pga: 0.1, site_class: SE}
