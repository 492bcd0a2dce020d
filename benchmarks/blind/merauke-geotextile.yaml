# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Merauke to Kurik road, low fill on geotextile
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2+150, depth: 26}
    - {id: S-1, kind: cpt, station: 2+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 2+250, depth: 26}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 2+200
  station: 2+200
  embankment:
    height: 1.5
    crest_width: 9
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 45, height: 1.5}
  ground:
    water_table: 0.8
    base: undrained
    layers:
    - {name: desiccated crust, soil: clay, thickness: 1.5, unit_weight: 16.8, undrained_strength: 32, friction_angle: 25,
      cohesion: 6, void_ratio: 1.3, compression_index: 0.38, recompression_index: 0.049, ocr: 4, secondary_compression_index: 0.0114,
      cv: 4, ch: 8, spt_n: 5, water_content: 49, plasticity_index: 35, liquid_limit: 70}
    - {name: soft to medium clay, soil: clay, thickness: 4, unit_weight: 16.4, undrained_strength: 24, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 3, void_ratio: 1.45, compression_index: 0.42, recompression_index: 0.055, ocr: 2.2,
      secondary_compression_index: 0.0147, cv: 5, ch: 10, spt_n: 4, water_content: 55, plasticity_index: 35, liquid_limit: 70}
    - {name: very stiff clay, soil: clay, thickness: 20, unit_weight: 18.6, undrained_strength: 110, friction_angle: 28,
      cohesion: 12, void_ratio: 0.88, compression_index: 0.22, recompression_index: 0.029, ocr: 3.5, secondary_compression_index: 0.0055,
      cv: 8, ch: 16, spt_n: 20, water_content: 33, plasticity_index: 28, liquid_limit: 60}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 100
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.06, site_class: SE}
