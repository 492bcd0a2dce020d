# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Pangkalan Bun to Kotawaringin road, foam mortar
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 12+150, depth: 24}
    - {id: S-1, kind: cpt, station: 12+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 12+250, depth: 24}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 12+200
  station: 12+200
  embankment:
    height: 1.6
    crest_width: 9
    side_slope: 0
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    zones:
    - {name: foam mortar 800 kPa, kind: foam_mortar, base: 0, top: 1.3, unit_weight: 6, friction_angle: 40, cohesion: 40,
      compressive_strength: 800}
    - {name: foam mortar 2000 kPa, kind: foam_mortar, base: 1.3, top: 1.6, unit_weight: 8, friction_angle: 40, cohesion: 60,
      compressive_strength: 2000}
    stages:
    - {start: 0, end: 30, height: 1.6}
    pavement: {pressure: 3, day: 300}
  ground:
    water_table: 0.3
    base: drained
    layers:
    - {name: soft clay, soil: clay, thickness: 6, unit_weight: 15.8, undrained_strength: 16, strength_gradient: 1.4, friction_angle: 23,
      cohesion: 3, void_ratio: 1.7, compression_index: 0.61, recompression_index: 0.079, ocr: 2.2, secondary_compression_index: 0.0214,
      cv: 4, ch: 8, spt_n: 2, water_content: 64, plasticity_index: 43, liquid_limit: 81}
    - {name: dense sand, soil: sand, thickness: 18, unit_weight: 19.5, friction_angle: 36, spt_n: 30, fines: 12, youngs_modulus: 36000}
  seismic: {pga: 0.05, site_class: SE}
