# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit lintas atas Mojokerto, timbunan ringan mortar busa
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 0+835, depth: 30}
    - {id: BH-2, kind: borehole, station: 0+935, depth: 30}
    - {id: S-1, kind: cpt, station: 0+785, depth: 18}
    - {id: S-2, kind: cpt, station: 0+855, depth: 20}
    - {id: S-3, kind: cpt, station: 0+895, depth: 18}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 0+850
  station: 0+850
  embankment:
    height: 4.5
    crest_width: 16
    side_slope: 0
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 33, cohesion: 5}
    pavement: {pressure: 11, day: 200}
    stages:
    - {start: 0, end: 70, height: 4.5}
    zones:
    - {name: Mortar busa 800 kPa, kind: foam_mortar, base: 0, top: 4.2, unit_weight: 6, friction_angle: 40, cohesion: 60,
      compressive_strength: 800}
    - {name: Mortar busa 2000 kPa, kind: foam_mortar, base: 4.2, top: 4.5, unit_weight: 8, friction_angle: 40, cohesion: 100,
      compressive_strength: 2000}
  ground:
    water_table: 1.5
    layers:
    - {name: Lempung kerak, soil: clay, thickness: 2, unit_weight: 17.8, undrained_strength: 42, friction_angle: 26,
      cohesion: 7, void_ratio: 1.05, compression_index: 0.28, recompression_index: 0.035, preconsolidation_pressure: 150,
      secondary_compression_index: 0.0042, cv: 6, spt_n: 6, water_content: 39, liquid_limit: 56, plasticity_index: 28}
    - {name: Lempung lanauan teguh, soil: clay, thickness: 7, unit_weight: 16.7, undrained_strength: 27, strength_gradient: 1.6,
      friction_angle: 25, cohesion: 4, void_ratio: 1.35, compression_index: 0.42, recompression_index: 0.052, ocr: 2,
      secondary_compression_index: 0.0063, cv: 4, spt_n: 4, water_content: 51, liquid_limit: 62, plasticity_index: 31}
    - {name: Pasir vulkanik padat, soil: sand, thickness: 7, unit_weight: 19, friction_angle: 35, spt_n: 32, constrained_modulus: 45000,
      fines: 12}
    - {name: Lempung sangat kaku, soil: clay, thickness: 14, unit_weight: 18.6, undrained_strength: 110, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 550,
      cv: 8, spt_n: 22, water_content: 32, liquid_limit: 55, plasticity_index: 28}
  seismic: {pga: 0.32, site_class: SE}
