# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jembatan Pinrang, timbunan ringan mortar busa
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 365
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 8+140, depth: 30}
    - {id: BH-2, kind: borehole, station: 8+240, depth: 30}
    - {id: S-1, kind: cpt, station: 8+090, depth: 20}
    - {id: S-2, kind: cpt, station: 8+190, depth: 20}
    - {id: S-3, kind: cpt, station: 8+290, depth: 20}
    - {id: VS-1, kind: vane, station: 8+145, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, soft_soil_map]
sections:
- id: STA 8+150
  station: 8+150
  embankment:
    height: 3.6
    crest_width: 12
    side_slope: 0
    surcharge: 12
    fill: {unit_weight: 19, friction_angle: 32, cohesion: 5}
    stages:
    - {start: 0, end: 75, height: 3.6}
    zones:
    - {name: Mortar busa lapis bawah, kind: foam_mortar, base: 0, top: 3.3, unit_weight: 6,
      friction_angle: 40, cohesion: 40, compressive_strength: 800}
    - {name: Mortar busa lapis atas, kind: foam_mortar, base: 3.3, top: 3.6, unit_weight: 8,
      friction_angle: 40, cohesion: 60, compressive_strength: 2000}
    pavement: {pressure: 10, day: 120}
  ground:
    water_table: 1.2
    layers:
    - {name: 'Lempung kerak, sedang', soil: clay, thickness: 2, unit_weight: 17.0, undrained_strength: 32,
      friction_angle: 25, cohesion: 5, spt_n: 4, water_content: 48, liquid_limit: 66, plasticity_index: 35,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.05, preconsolidation_pressure: 85,
      secondary_compression_index: 0.006, cv: 4, ch: 8}
    - {name: Lempung lanauan lunak, soil: clay, thickness: 8, unit_weight: 16.6, undrained_strength: 21,
      strength_gradient: 1.5, friction_angle: 24, cohesion: 3, spt_n: 3, water_content: 53,
      liquid_limit: 64, plasticity_index: 33, void_ratio: 1.41, compression_index: 0.5, recompression_index: 0.062,
      ocr: 1.9, secondary_compression_index: 0.0075, cv: 3.5, ch: 7.0}
    - {name: Pasir padat, soil: sand, thickness: 6, unit_weight: 19.5, friction_angle: 34, cohesion: 0,
      spt_n: 31, constrained_modulus: 46500, fines: 12}
    - {name: Lempung sangat kaku, soil: clay, thickness: 14, unit_weight: 18.8, undrained_strength: 110,
      friction_angle: 27, cohesion: 12, spt_n: 20, water_content: 31, liquid_limit: 54, plasticity_index: 28,
      void_ratio: 0.82, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 600,
      secondary_compression_index: 0.001, cv: 8}
  seismic: {pga: 0.25, site_class: SE, magnitude: 7.0}
