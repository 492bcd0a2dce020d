# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jembatan Sidareja, timbunan ringan mortar busa
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 270
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 9+030, depth: 30}
    - {id: BH-2, kind: borehole, station: 9+130, depth: 30}
    - {id: S-1, kind: cpt, station: 8+980, depth: 21.0}
    - {id: S-2, kind: cpt, station: 9+060, depth: 21.9}
    - {id: S-3, kind: cpt, station: 9+095, depth: 22.8}
    - {id: S-4, kind: cpt, station: 9+180, depth: 23.7}
    - {id: VST-1, kind: vane, station: 9+035, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports, soft_soil_map]
sections:
- id: STA 9+050
  station: 9+050
  embankment:
    height: 3.5
    crest_width: 12
    side_slope: 0
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 150}
    stages:
    - {start: 0, end: 60, height: 3.5}
    zones:
    - {name: Mortar busa 800 kPa, kind: foam_mortar, base: 0, top: 3.2, unit_weight: 6, friction_angle: 40,
      cohesion: 60, compressive_strength: 800}
    - {name: Mortar busa 2000 kPa, kind: foam_mortar, base: 3.2, top: 3.5, unit_weight: 8, friction_angle: 40,
      cohesion: 100, compressive_strength: 2000}
  ground:
    water_table: 1.2
    layers:
    - {name: Lempung permukaan teguh, soil: clay, thickness: 2, unit_weight: 17, undrained_strength: 35, friction_angle: 25,
      cohesion: 6, spt_n: 5, void_ratio: 1.22, compression_index: 0.36, recompression_index: 0.048, preconsolidation_pressure: 105,
      secondary_compression_index: 0.0108, cv: 5, ch: 10, water_content: 46, liquid_limit: 62, plasticity_index: 35}
    - {name: Lempung lunak Citanduy, soil: clay, thickness: 8, unit_weight: 15.9, undrained_strength: 23, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, spt_n: 3, void_ratio: 1.65, compression_index: 0.56, recompression_index: 0.075,
      ocr: 1.9, secondary_compression_index: 0.014, cv: 3, ch: 6, water_content: 62, liquid_limit: 72, plasticity_index: 45}
    - {name: Lempung kaku, soil: clay, thickness: 8, unit_weight: 18, undrained_strength: 70, friction_angle: 26,
      cohesion: 10, spt_n: 13, constrained_modulus: 15000, cv: 10, plasticity_index: 30}
    - {name: Pasir padat, soil: sand, thickness: 12, unit_weight: 19.3, friction_angle: 35, spt_n: 35, youngs_modulus: 50000,
      fines: 12}
  seismic: {pga: 0.36, site_class: SE, magnitude: 7.5, return_period: 1000}
