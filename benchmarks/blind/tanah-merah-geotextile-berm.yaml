# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Tanah Merah, geotekstil dan berm di lembah rawa
  road_class: III
  repair_cost: comparable
  uncertainty: high
  construction_period: 450
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 18+390, depth: 30}
    - {id: BH-2, kind: borehole, station: 18+490, depth: 30}
    - {id: S-1, kind: cpt, station: 18+340, depth: 20}
    - {id: S-2, kind: cpt, station: 18+440, depth: 20}
    - {id: S-3, kind: cpt, station: 18+540, depth: 20}
    - {id: VS-1, kind: vane, station: 18+395, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, soft_soil_map]
sections:
- id: STA 18+400
  station: 18+400
  embankment:
    height: 3.2
    crest_width: 10
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 28, cohesion: 10}
    berm: {height: 1.3, width: 4}
    stages:
    - {start: 0, end: 21, height: 1.6}
    - {start: 35, end: 70, height: 4.2}
    - {start: 400, end: 410, height: 3.2}
    pavement: {pressure: 9, day: 420}
  ground:
    water_table: 0.4
    layers:
    - {name: Lempung lanauan lunak, soil: clay, thickness: 3.5, unit_weight: 16.7, undrained_strength: 19,
      strength_gradient: 1.5, friction_angle: 25, cohesion: 3, spt_n: 3, water_content: 52,
      liquid_limit: 61, plasticity_index: 30, void_ratio: 1.38, compression_index: 0.45, recompression_index: 0.056,
      preconsolidation_pressure: 65, secondary_compression_index: 0.0135, cv: 4.5, ch: 9.0}
    - {name: Pasir berkerikil agak padat, soil: sand, thickness: 2.5, unit_weight: 19.5, friction_angle: 34,
      cohesion: 0, spt_n: 24, constrained_modulus: 36000, fines: 12}
    - {name: Lempung laterit sangat kaku, soil: clay, thickness: 24, unit_weight: 18.8, undrained_strength: 110,
      friction_angle: 27, cohesion: 12, spt_n: 21, water_content: 31, liquid_limit: 54, plasticity_index: 28,
      void_ratio: 0.82, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 550,
      secondary_compression_index: 0.001, cv: 8}
  reinforcement:
  - name: Geotekstil anyam PET 150
    level: 0.2
    ultimate_strength: 150
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.12, site_class: SE, magnitude: 7.0}
