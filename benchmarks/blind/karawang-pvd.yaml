# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Cilamaya road, Karawang, PVD
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 320
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 13+150, depth: 30}
    - {id: S-1, kind: cpt, station: 13+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 13+250, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 13+200
  station: 13+200
  embankment:
    height: 3.5
    crest_width: 15
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.5, rate: 0.5 m/week, thickness: 5.5}
    pavement: {pressure: 10, day: 260}
  ground:
    water_table: 1.2
    base: undrained
    layers:
    - {name: desiccated crust, soil: clay, thickness: 2, unit_weight: 16.8, undrained_strength: 32, friction_angle: 25,
      cohesion: 6, void_ratio: 1.3, compression_index: 0.38, recompression_index: 0.049, ocr: 4, secondary_compression_index: 0.0114,
      cv: 4, ch: 8, spt_n: 5, water_content: 49, plasticity_index: 35, liquid_limit: 70}
    - {name: soft alluvial clay, soil: clay, thickness: 6, unit_weight: 16.2, undrained_strength: 23, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, void_ratio: 1.55, compression_index: 0.56, recompression_index: 0.073, ocr: 1.6,
      secondary_compression_index: 0.0196, cv: 3, ch: 6, spt_n: 2, water_content: 58, plasticity_index: 40, liquid_limit: 77}
    - {name: very stiff clay, soil: clay, thickness: 22, unit_weight: 18.6, undrained_strength: 110, friction_angle: 28,
      cohesion: 12, void_ratio: 0.88, compression_index: 0.22, recompression_index: 0.029, ocr: 3.5, secondary_compression_index: 0.0055,
      cv: 8, ch: 16, spt_n: 20, water_content: 33, plasticity_index: 28, liquid_limit: 60}
  drains: {pattern: triangular, spacing: 1.2, depth: 8, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  - name: woven polyester
    level: 0.6
    ultimate_strength: 200
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.32, site_class: SE}
