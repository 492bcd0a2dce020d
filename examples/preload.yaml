# A staged preload over vertical drains, with berms and a temporary surcharge. The site and its figures are made up.
format: 1
project:
  name: Jalan lingkar, prapembebanan dengan PVD
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 480
  max_residual_settlement: 0.15
  investigation:
    points:
      - {id: BH-7, kind: borehole, station: 3+180, depth: 32}
      - {id: BH-8, kind: borehole, station: 3+320, depth: 32}
sections:
  - id: P-7
    station: 3+200
    embankment:
      height: 3.2
      crest_width: 22
      side_slope: 2
      surcharge: 12
      fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
      berm: {height: 1.3, width: 9}
      stages:
        - {start: 0, end: 30, height: 2.0}
        - {start: 110, end: 135, height: 3.2}
        - {start: 215, end: 230, height: 4.2}
        - {start: 440, end: 455, height: 3.2}
    ground:
      water_table: 0.5
      layers:
        - {name: Lempung permukaan, soil: clay, thickness: 1.5, unit_weight: 16.5, undrained_strength: 22, spt_n: 3,
           void_ratio: 1.3, compression_index: 0.40, recompression_index: 0.06, preconsolidation_pressure: 70,
           secondary_compression_index: 0.008, cv: 4, ch: 7}
        - {name: Lempung lunak, soil: clay, thickness: 9, unit_weight: 15.5, undrained_strength: 12, strength_gradient: 1.1,
           spt_n: 2, void_ratio: 1.9, compression_index: 0.65, recompression_index: 0.09, ocr: 1.25,
           secondary_compression_index: 0.02, cv: 1.8, ch: 3.6, kh: 2.0e-9}
        - {name: Pasir padat, soil: sand, thickness: 21.5, unit_weight: 19.5, friction_angle: 35, spt_n: 35}
    drains:
      pattern: triangular
      spacing: 1.1
      depth: 10.5
      width: 100 mm
      thickness: 4 mm
      smear_ratio: 2.5
      permeability_ratio: 2
      discharge_capacity: 1200
    seismic: {pga: 0.05, site_class: SE}
