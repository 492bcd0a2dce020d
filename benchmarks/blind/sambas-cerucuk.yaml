# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan kabupaten di Sambas, cerucuk dan geotekstil
  road_class: III
  repair_cost: comparable
  uncertainty: high
  construction_period: 540
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4+280, depth: 20}
    - {id: BH-2, kind: borehole, station: 4+380, depth: 20}
    - {id: S-1, kind: cpt, station: 4+230, depth: 16}
    - {id: S-2, kind: cpt, station: 4+330, depth: 16}
    - {id: S-3, kind: cpt, station: 4+430, depth: 16}
    - {id: VS-1, kind: vane, station: 4+285, depth: 5}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content,
      ph]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 4+300
  station: 4+300
  embankment:
    height: 1.6
    crest_width: 9
    side_slope: 2
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 5}
    stages:
    - {start: 0, end: 25, height: 1}
    - {start: 60, end: 85, height: 2.2}
    - {start: 470, end: 480, height: 1.6}
    pavement: {pressure: 6, day: 490}
    surcharge: 12
  ground:
    water_table: 0.1
    layers:
    - {name: Lempung organik, soil: organic, thickness: 1.2, unit_weight: 14.2, undrained_strength: 11, friction_angle: 24,
      cohesion: 2, spt_n: 1, void_ratio: 2.5, compression_index: 0.85, recompression_index: 0.106, preconsolidation_pressure: 28,
      secondary_compression_index: 0.034, cv: 3.5, water_content: 104, liquid_limit: 86, plasticity_index: 42}
    - {name: Lempung sangat lunak, soil: clay, thickness: 3.6, unit_weight: 15.3, undrained_strength: 10, strength_gradient: 1.5,
      friction_angle: 22, cohesion: 2, spt_n: 1, void_ratio: 1.95, compression_index: 0.62, recompression_index: 0.077,
      preconsolidation_pressure: 30, secondary_compression_index: 0.0186, cv: 3, water_content: 73, liquid_limit: 72,
      plasticity_index: 40}
    - {name: Pasir kelanauan, soil: sand, thickness: 4.2, unit_weight: 18.3, friction_angle: 31, spt_n: 14,
      constrained_modulus: 21000, fines: 28}
    - {name: Lempung kaku, soil: clay, thickness: 11, unit_weight: 18.3, undrained_strength: 75, friction_angle: 26,
      cohesion: 10, spt_n: 13, constrained_modulus: 16000, cv: 15, plasticity_index: 26}
  piles:
  - {name: Cerucuk kayu 10 cm, kind: timber, diameter: 0.1, depth: 5.5, spacing_across: 0.5, spacing_along: 0.5,
    bending_strength: 30000}
  reinforcement:
  - name: Geotekstil anyaman PET 100
    level: 0.2
    ultimate_strength: 100
    anchored: true
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.04, site_class: SE, magnitude: 6.5}
