# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lintas timur Sungailiat, timbunan di atas tanah residual granit
  road_class: II
  repair_cost: comparable
  uncertainty: high
  construction_period: 180
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 8+580, depth: 16}
    - {id: BH-2, kind: borehole, station: 8+680, depth: 16}
    - {id: S-1, kind: cpt, station: 8+530, depth: 11.2}
    - {id: S-2, kind: cpt, station: 8+610, depth: 11.7}
    - {id: S-3, kind: cpt, station: 8+645, depth: 12.2}
    - {id: S-4, kind: cpt, station: 8+730, depth: 12.6}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 8+600
  station: 8+600
  embankment:
    height: 5.5
    crest_width: 13
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18.5, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 150}
    stages:
    - {start: 0, end: 80, height: 5.5}
  ground:
    water_table: 3
    layers:
    - {name: Lempung pasiran residual, soil: clay, thickness: 3, unit_weight: 18, undrained_strength: 60, friction_angle: 28,
      cohesion: 8, spt_n: 10, constrained_modulus: 10000, cv: 25, plasticity_index: 20}
    - {name: Lanau pasiran kaolinit, soil: silt, thickness: 6, unit_weight: 18.5, undrained_strength: 90, friction_angle: 30,
      cohesion: 10, spt_n: 18, constrained_modulus: 18000, cv: 45, plasticity_index: 15}
    - {name: 'Granit lapuk, pasir sangat padat', soil: sand, thickness: 7, unit_weight: 20, friction_angle: 38,
      spt_n: 52, youngs_modulus: 80000, fines: 18}
  seismic: {pga: 0.05, site_class: SD, magnitude: 7.5, return_period: 1000}
