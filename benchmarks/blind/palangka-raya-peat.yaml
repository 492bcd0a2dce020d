# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Palangka Raya ring road, peat replaced down to sand
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 270
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 3+150, depth: 25}
    - {id: S-1, kind: cpt, station: 3+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 3+250, depth: 25}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      fibre_content, ph, chloride_sulfide, conductivity]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 3+200
  station: 3+200
  embankment:
    height: 1.8
    crest_width: 12
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
  ground:
    water_table: 0.1
    base: drained
    layers:
    - {name: fibrous peat, soil: peat, thickness: 3, unit_weight: 10.4, undrained_strength: 9, friction_angle: 32, cohesion: 2,
      void_ratio: 9, compression_index: 4.6, recompression_index: 0.46, ocr: 2, secondary_compression_index: 0.276, cv: 15,
      ch: 30, spt_n: 1, water_content: 600}
    - {name: medium dense quartz sand, soil: sand, thickness: 6, unit_weight: 18.5, friction_angle: 33, spt_n: 20, fines: 8,
      youngs_modulus: 24000}
    - {name: dense sand, soil: sand, thickness: 16, unit_weight: 19.5, friction_angle: 36, spt_n: 40, fines: 12, youngs_modulus: 48000}
  replacement:
    depth: 3
    from: -3.5
    to: 22.7
    side_slope: 1
    fill: {unit_weight: 18.5, friction_angle: 32}
  seismic: {pga: 0.05, site_class: SD}
