# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Sintang, timbunan di atas tanah residual
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 240
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 27+515, depth: 16}
    - {id: BH-02, kind: borehole, station: 27+610, depth: 16}
    - {id: BH-03, kind: borehole, station: 27+710, depth: 16}
    - {id: S-01, kind: cpt, station: 27+560, depth: 10.6}
    - {id: S-02, kind: cpt, station: 27+600, depth: 11.2}
    - {id: S-03, kind: cpt, station: 27+655, depth: 10.9}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, nearby_works]
sections:
- id: STA 27+600
  station: 27+600
  embankment:
    height: 6.5
    crest_width: 12
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18.5, friction_angle: 28, cohesion: 10}
    pavement: {pressure: 10, day: 200}
    stages:
    - {start: 0, end: 90, height: 6.5}
  ground:
    base: undrained
    water_table: 3.5
    layers:
    - {name: Lempung laterit teguh, soil: clay, thickness: 3, unit_weight: 17.8, undrained_strength: 55, friction_angle: 27,
      cohesion: 8, spt_n: 8, void_ratio: 1.0, compression_index: 0.22, recompression_index: 0.028, preconsolidation_pressure: 200,
      secondary_compression_index: 0.0044, cv: 12, water_content: 37, liquid_limit: 60, plasticity_index: 31}
    - {name: Lanau residual kaku, soil: silt, thickness: 5, unit_weight: 18.5, undrained_strength: 90, friction_angle: 29,
      cohesion: 12, spt_n: 16, constrained_modulus: 18000, cv: 25, plasticity_index: 15}
    - {name: Batulempung lapuk, soil: clay, thickness: 8, unit_weight: 20, undrained_strength: 220, friction_angle: 30,
      cohesion: 30, spt_n: 48, constrained_modulus: 60000, cv: 25, plasticity_index: 26}
  seismic: {pga: 0.04, site_class: SD, magnitude: 7.5, return_period: 1000}
