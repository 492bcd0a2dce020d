# The typical section, which gives a draft its project, fill and treatment. The figures are made up.
format: 1
project:
  name: Jalan pesisir, STA 0+000 sampai 2+000
  road_class: III
  repair_cost: greater
  uncertainty: low
  construction_period: 840
sections:
  - id: Tipikal
    embankment:
      height: 2.8
      crest_width: 14
      side_slope: 2
      surcharge: 12
      fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
      stages:
        - {start: 0, end: 30, height: 2.4}
        - {start: 130, end: 150, height: 3.6}
        - {start: 290, end: 310, height: 4.7}
        - {start: 800, end: 815, height: 2.8}
    ground:
      water_table: 0.8
      layers:
        - {soil: clay, thickness: 7, unit_weight: 15.5, undrained_strength: 19}
        - {soil: sand, thickness: 23, unit_weight: 19, friction_angle: 35}
    drains: {pattern: triangular, spacing: 1, depth: 7, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5, permeability_ratio: 2}
    seismic: {pga: 0.04, site_class: SE}
