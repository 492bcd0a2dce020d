# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Padang to Sicincin road, stone columns
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 20+150, depth: 30}
    - {id: S-1, kind: cpt, station: 20+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 20+250, depth: 30}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 20+200
  station: 20+200
  embankment:
    height: 3.5
    crest_width: 24
    side_slope: 2.5
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 100, height: 3.5}
  ground:
    water_table: 1
    base: drained
    layers:
    - {name: soft sandy silt, soil: silt, thickness: 7, unit_weight: 17, undrained_strength: 26, strength_gradient: 1.5,
      friction_angle: 28, cohesion: 3, void_ratio: 1.25, compression_index: 0.3, recompression_index: 0.039, ocr: 1.8, secondary_compression_index: 0.009,
      cv: 8, ch: 16, spt_n: 4, water_content: 47, plasticity_index: 16, liquid_limit: 44}
    - {name: dense sand, soil: sand, thickness: 23, unit_weight: 19.5, friction_angle: 36, spt_n: 42, fines: 12, youngs_modulus: 50400}
  stone_columns: {pattern: triangular, spacing: 1.8, diameter: 0.9, depth: 7.5, friction_angle: 40, stress_ratio: 3, smear_ratio: 1.5,
    permeability_ratio: 2, from: -3, to: 44.5}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 300
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.58, site_class: SE}
