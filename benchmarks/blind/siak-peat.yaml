# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Siak road, peat replaced by sand
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 19+150, depth: 27}
    - {id: S-1, kind: cpt, station: 19+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 19+250, depth: 27}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      fibre_content, ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 19+200
  station: 19+200
  embankment:
    height: 2
    crest_width: 12
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 60, height: 2}
  ground:
    water_table: 0.2
    base: drained
    layers:
    - {name: fibrous peat, soil: peat, thickness: 2.5, unit_weight: 10.4, undrained_strength: 9, friction_angle: 32, cohesion: 2,
      void_ratio: 9, compression_index: 4.6, recompression_index: 0.46, ocr: 2, secondary_compression_index: 0.276, cv: 15,
      ch: 30, spt_n: 1, water_content: 600}
    - {name: medium clay, soil: clay, thickness: 4, unit_weight: 17, undrained_strength: 38, friction_angle: 25, cohesion: 5,
      void_ratio: 1.25, compression_index: 0.33, recompression_index: 0.043, ocr: 3, secondary_compression_index: 0.0099,
      cv: 5, ch: 10, spt_n: 6, water_content: 47, plasticity_index: 30, liquid_limit: 63}
    - {name: dense sand, soil: sand, thickness: 20, unit_weight: 19.5, friction_angle: 36, spt_n: 32, fines: 12, youngs_modulus: 38400}
  replacement:
    depth: 2.5
    from: -3
    to: 23
    side_slope: 1
    fill: {unit_weight: 18.5, friction_angle: 32}
  seismic: {pga: 0.18, site_class: SE}
