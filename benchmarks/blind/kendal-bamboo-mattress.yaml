# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: 'Jalan tol pantai Kaliwungu, Kendal: cerucuk dan matras bambu dengan PVD'
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 600
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 6+175, depth: 40}
    - {id: S-1, kind: cpt, station: 6+200, depth: 24}
    - {id: BH-2, kind: borehole, station: 6+225, depth: 40}
    - {id: S-2, kind: cpt, station: 6+250, depth: 24}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 6+200
  station: 6+200
  embankment:
    height: 2.5
    crest_width: 26
    side_slope: 2.5
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 32, cohesion: 5}
    stages:
    - {start: 0, end: 45, thickness: 1.8}
    - {start: 90, end: 130, thickness: 3.4}
    - {start: 190, end: 230, thickness: 4.7}
    - {start: 290, end: 320, thickness: 5.7}
    pavement: {pressure: 12, day: 540}
    berm: {height: 1.3, width: 10}
  ground:
    water_table: 0
    base: undrained
    flood_level: 1
    layers:
    - {name: Lempung marin sangat lunak, soil: clay, thickness: 5, unit_weight: 15.0, undrained_strength: 12, strength_gradient: 1.3,
      friction_angle: 22, cohesion: 2, void_ratio: 2.13, compression_index: 0.78, recompression_index: 0.098, ocr: 1.6, secondary_compression_index: 0.0234,
      cv: 1.8, ch: 3.6, spt_n: 1, water_content: 80, liquid_limit: 92, plasticity_index: 52}
    - {name: Lempung marin lunak, soil: clay, thickness: 6, unit_weight: 15.8, undrained_strength: 20, strength_gradient: 1.6,
      friction_angle: 23, cohesion: 2, void_ratio: 1.7, compression_index: 0.62, recompression_index: 0.077, ocr: 1.6, secondary_compression_index: 0.0186,
      cv: 2, ch: 4, spt_n: 3, water_content: 64, liquid_limit: 80, plasticity_index: 45}
    - {name: Lempung teguh, soil: clay, thickness: 4, unit_weight: 17.0, undrained_strength: 45, strength_gradient: 2.5, friction_angle: 25,
      cohesion: 5, void_ratio: 1.25, compression_index: 0.4, recompression_index: 0.05, ocr: 2.1, secondary_compression_index: 0.012,
      cv: 3, ch: 6, spt_n: 7, water_content: 47, liquid_limit: 68, plasticity_index: 36}
    - {name: Lempung sangat kaku, soil: clay, thickness: 25, unit_weight: 18.5, undrained_strength: 110, strength_gradient: 1,
      friction_angle: 28, cohesion: 12, void_ratio: 0.88, compression_index: 0.22, recompression_index: 0.028, ocr: 3, secondary_compression_index: 0.0044,
      cv: 8, ch: 16, spt_n: 20, water_content: 33, liquid_limit: 58, plasticity_index: 28}
  piles:
  - {name: 'Cerucuk bambu, 7 batang per ikat', kind: bamboo, diameter: 0.09, wall_thickness: 0.01, count: 7, depth: 8, spacing_across: 1,
    spacing_along: 1, bending_strength: 50000}
  drains: {pattern: square, spacing: 1, depth: 15, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2, discharge_capacity: 1500}
  reinforcement:
  - {name: 'Matras bambu 1 (2 lapis melintang, dibatasi sambungan)', level: 0.05, design_strength: 60, interaction: 0.8}
  - {name: 'Matras bambu 2 (2 lapis melintang, dibatasi sambungan)', level: 0.25, design_strength: 60, interaction: 0.8}
  - {name: 'Matras bambu 3 (2 lapis melintang, dibatasi sambungan)', level: 0.45, design_strength: 60, interaction: 0.8}
  - name: Geotekstil anyaman PET 600
    level: 0.7
    ultimate_strength: 600
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  - name: Geotekstil anyaman PET 600
    level: 1.0
    ultimate_strength: 600
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.25, site_class: SE, magnitude: 6.8, return_period: 1000}
