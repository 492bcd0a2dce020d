# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan kabupaten Kepi, Mappi, cerucuk kayu dan geotekstil
  road_class: IV
  repair_cost: greater
  uncertainty: low
  construction_period: 630
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2+585, depth: 20}
    - {id: BH-2, kind: borehole, station: 2+685, depth: 20}
    - {id: S-1, kind: cpt, station: 2+535, depth: 12}
    - {id: S-2, kind: cpt, station: 2+605, depth: 13}
    - {id: S-3, kind: cpt, station: 2+645, depth: 12}
    - {id: VS-1, kind: vane, station: 2+600, depth: 7}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 2+600
  station: 2+600
  embankment:
    height: 2
    crest_width: 8
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 7, day: 600}
    stages:
    - {start: 0, end: 20, height: 1.2}
    - {start: 35, end: 50, height: 2}
    - {start: 75, end: 90, height: 3.3}
    - {start: 585, end: 595, height: 2}
  ground:
    water_table: 0
    layers:
    - {name: Lempung rawa lunak, soil: clay, thickness: 4, unit_weight: 15.8, undrained_strength: 13, strength_gradient: 1.2,
      friction_angle: 24, cohesion: 2, void_ratio: 1.7, compression_index: 0.55, recompression_index: 0.069, preconsolidation_pressure: 42,
      secondary_compression_index: 0.0165, cv: 4, spt_n: 2, water_content: 64, liquid_limit: 72, plasticity_index: 37}
    - {name: Lempung kaku, soil: clay, thickness: 5, unit_weight: 18.6, undrained_strength: 50, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 250,
      cv: 8, spt_n: 9, water_content: 32, liquid_limit: 55, plasticity_index: 28}
    - {name: Pasir lanauan padat, soil: sand, thickness: 11, unit_weight: 19, friction_angle: 34, spt_n: 30, constrained_modulus: 40000,
      fines: 20}
  reinforcement:
  - name: Geotekstil anyaman PET 100 kN/m
    level: 0.2
    ultimate_strength: 100
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  piles:
  - {name: Cerucuk kayu bus, kind: timber, diameter: 0.1, depth: 5, spacing_across: 0.6, spacing_along: 0.6, bending_strength: 35000,
    shear_capacity: 15}
  seismic: {pga: 0.1, site_class: SE}
