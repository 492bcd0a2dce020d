# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Klonengan flyover approach, Brebes, foam mortar
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5+150, depth: 31}
    - {id: S-1, kind: cpt, station: 5+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 5+250, depth: 31}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 5+200
  station: 5+200
  embankment:
    height: 4
    crest_width: 12
    side_slope: 0
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    zones:
    - {name: foam mortar 800 kPa, kind: foam_mortar, base: 0, top: 3.7, unit_weight: 6, friction_angle: 40, cohesion: 40,
      compressive_strength: 800}
    - {name: foam mortar 2000 kPa, kind: foam_mortar, base: 3.7, top: 4, unit_weight: 8, friction_angle: 40, cohesion: 60,
      compressive_strength: 2000}
    stages:
    - {start: 0, end: 60, height: 4}
    pavement: {pressure: 5, day: 150}
  ground:
    water_table: 1.5
    base: undrained
    layers:
    - {name: desiccated crust, soil: clay, thickness: 2, unit_weight: 16.8, undrained_strength: 32, friction_angle: 25,
      cohesion: 6, void_ratio: 1.3, compression_index: 0.38, recompression_index: 0.049, ocr: 4, secondary_compression_index: 0.0114,
      cv: 4, ch: 8, spt_n: 5, water_content: 49, plasticity_index: 35, liquid_limit: 70}
    - {name: medium alluvial clay, soil: clay, thickness: 7, unit_weight: 16.6, undrained_strength: 36, strength_gradient: 1.5,
      friction_angle: 25, cohesion: 5, void_ratio: 1.38, compression_index: 0.42, recompression_index: 0.055, ocr: 2.4,
      secondary_compression_index: 0.0126, cv: 4, ch: 8, spt_n: 5, water_content: 52, plasticity_index: 36, liquid_limit: 71}
    - {name: very stiff clay, soil: clay, thickness: 22, unit_weight: 18.6, undrained_strength: 110, friction_angle: 28,
      cohesion: 12, void_ratio: 0.88, compression_index: 0.22, recompression_index: 0.029, ocr: 3.5, secondary_compression_index: 0.0055,
      cv: 8, ch: 16, spt_n: 20, water_content: 33, plasticity_index: 28, liquid_limit: 60}
  replacement:
    depth: 1
    fill: {unit_weight: 19, friction_angle: 35, cohesion: 2}
  seismic: {pga: 0.33, site_class: SE}
