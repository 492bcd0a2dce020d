# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan tol, Bukit Kapur, Dumai: PVD, geotekstil dan beban tambahan'
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 118+360, depth: 35}
    - {id: S-1, kind: cpt, station: 118+400, depth: 15}
    - {id: BH-2, kind: borehole, station: 118+440, depth: 35}
    - {id: VS-1, kind: vane, station: 118+410, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 118+400
  station: 118+400
  embankment:
    height: 3.2
    crest_width: 26
    side_slope: 2.5
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.3, rate: 0.3, thickness: 6.0}
    pavement: {pressure: 12, day: 350}
    surcharge: 15
  ground:
    water_table: 0.5
    base: drained
    layers:
    - {name: 'Lempung lunak, lapis atas', soil: clay, thickness: 2, unit_weight: 15.8, undrained_strength: 20, strength_gradient: 0,
      friction_angle: 23, cohesion: 3, void_ratio: 1.7, compression_index: 0.58, recompression_index: 0.072, secondary_compression_index: 0.0174,
      cv: 2.5, ch: 5.0, spt_n: 3, water_content: 64, liquid_limit: 72, plasticity_index: 40, preconsolidation_pressure: 60}
    - {name: Lempung lunak, soil: clay, thickness: 7, unit_weight: 15.4, undrained_strength: 17, strength_gradient: 1.4, friction_angle: 23,
      cohesion: 3, void_ratio: 1.9, compression_index: 0.68, recompression_index: 0.085, secondary_compression_index: 0.0204,
      cv: 2.2, ch: 4.4, spt_n: 2, water_content: 71, liquid_limit: 80, plasticity_index: 46, ocr: 1.7}
    - {name: Lempung sedang, soil: clay, thickness: 4, unit_weight: 17.2, undrained_strength: 42, strength_gradient: 1.5,
      friction_angle: 25, cohesion: 6, void_ratio: 1.2, compression_index: 0.36, recompression_index: 0.045, secondary_compression_index: 0.0108,
      cv: 3.5, ch: 7.0, spt_n: 7, water_content: 45, liquid_limit: 65, plasticity_index: 34, ocr: 2.1}
    - {name: Pasir berlanau padat, soil: sand, thickness: 22, unit_weight: 19.5, friction_angle: 35, spt_n: 34, fines: 18,
      youngs_modulus: 44200}
  drains: {pattern: triangular, spacing: 1.1, depth: 12.5, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1600}
  reinforcement:
  - name: Geotekstil anyaman PET 400 kN/m
    level: 0.3
    ultimate_strength: 400
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.16, site_class: SE, magnitude: 7.5, return_period: 2500}
