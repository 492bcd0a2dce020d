# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jembatan di Kudus, timbunan ringan mortar busa
  road_class: I
  repair_cost: comparable
  uncertainty: high
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 5+030, depth: 32}
    - {id: BH-2, kind: borehole, station: 5+130, depth: 32}
    - {id: S-1, kind: cpt, station: 4+980, depth: 24}
    - {id: S-2, kind: cpt, station: 5+080, depth: 24}
    - {id: S-3, kind: cpt, station: 5+180, depth: 24}
    - {id: VS-1, kind: vane, station: 5+035, depth: 14}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 5+050
  station: 5+050
  embankment:
    height: 4
    crest_width: 18
    side_slope: 0
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 5}
    stages:
    - {start: 0, end: 75, height: 4}
    zones:
    - {name: Mortar busa lapis bawah, kind: foam_mortar, base: 0, top: 3.7, unit_weight: 6, friction_angle: 40,
      cohesion: 40, compressive_strength: 800}
    - {name: Mortar busa lapis atas, kind: foam_mortar, base: 3.7, top: 4, unit_weight: 8, friction_angle: 40,
      cohesion: 100, compressive_strength: 2000}
    pavement: {pressure: 8, day: 240}
    surcharge: 15
  ground:
    water_table: 1.2
    layers:
    - {name: Lempung kering permukaan, soil: clay, thickness: 2.5, unit_weight: 17, undrained_strength: 36,
      friction_angle: 24, cohesion: 6, spt_n: 5, void_ratio: 1.2, compression_index: 0.36, recompression_index: 0.045,
      preconsolidation_pressure: 110, secondary_compression_index: 0.0054, cv: 4, water_content: 45, liquid_limit: 72,
      plasticity_index: 40}
    - {name: Lempung lunak, soil: clay, thickness: 5.5, unit_weight: 16, undrained_strength: 22, strength_gradient: 1,
      friction_angle: 23, cohesion: 3, spt_n: 3, void_ratio: 1.6, compression_index: 0.55, recompression_index: 0.069,
      preconsolidation_pressure: 98, secondary_compression_index: 0.011, cv: 2.5, water_content: 60, liquid_limit: 80,
      plasticity_index: 46}
    - {name: Lempung sedang, soil: clay, thickness: 6, unit_weight: 16.6, undrained_strength: 31, strength_gradient: 1.6,
      friction_angle: 23, cohesion: 3, spt_n: 5, void_ratio: 1.35, compression_index: 0.45, recompression_index: 0.056,
      ocr: 1.7, secondary_compression_index: 0.009, cv: 3, water_content: 51, liquid_limit: 72, plasticity_index: 40}
    - {name: Lempung kaku, soil: clay, thickness: 8, unit_weight: 18, undrained_strength: 80, friction_angle: 25,
      cohesion: 10, spt_n: 14, constrained_modulus: 18000, cv: 15, plasticity_index: 26}
    - {name: Lempung sangat kaku, soil: clay, thickness: 10, unit_weight: 18.8, undrained_strength: 140, friction_angle: 27,
      cohesion: 15, spt_n: 25, constrained_modulus: 32000, cv: 15, plasticity_index: 26}
  seismic: {pga: 0.19, site_class: SE, magnitude: 7.5}
