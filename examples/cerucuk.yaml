# A district road over a tidal swamp in South Kalimantan: galam cerucuk under one geotextile.
# The figures are made up, and are typical of the place. Without its piles it fails.
format: 1
project:
  name: Jalan kabupaten di atas cerucuk, STA 2+350
  road_class: III
  repair_cost: comparable
  uncertainty: low
  construction_period: 720
  investigation:
    points:
      - {id: S-1, kind: cpt, station: 2+300, depth: 24}
      - {id: BH-1, kind: borehole, station: 2+400, depth: 30}
sections:
  - id: STA 2+350
    station: 2+350
    embankment:
      height: 2.3
      crest_width: 7.5
      side_slope: 2
      surcharge: 12
      fill: {unit_weight: 17.5, friction_angle: 30, cohesion: 8}
      stages:
        - {start: 0, end: 40, height: 2.3}
    ground:
      water_table: 0
      base: drained
      layers:
        - {name: Lempung sangat lunak, soil: clay, thickness: 3, unit_weight: 15, undrained_strength: 6.5,
           strength_gradient: 1.2, spt_n: 1, water_content: 75, plasticity_index: 42, void_ratio: 2,
           compression_index: 0.7, recompression_index: 0.09, preconsolidation_pressure: 30,
           secondary_compression_index: 0.018, cv: 3.5}
        - {name: Pasir berlanau, soil: sand, thickness: 27, unit_weight: 19, friction_angle: 33, spt_n: 22, fines: 20}
    seismic: {pga: 0.05, site_class: SE}
    piles:
      - {name: Galam, kind: timber, diameter: 0.1, depth: 4, spacing_across: 0.4, spacing_along: 0.4,
         bending_strength: 11 MPa}
    reinforcement:
      - {level: 0.1, ultimate_strength: 52, reduction: {installation: 1.2, creep: 2, durability: 1.15}}
