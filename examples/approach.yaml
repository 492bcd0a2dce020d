# A bridge approach (oprit) between two cantilever walls, with a core of foam mortar. The site and its figures are made up.
format: 1
project:
  name: Oprit jembatan, STA 3+180
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 300
  investigation:
    points:
      - {id: BH-1, kind: borehole, station: 3+150, depth: 32}
      - {id: BH-2, kind: borehole, station: 3+200, depth: 32}
sections:
  - id: OP-1
    station: 3+180
    embankment:
      outline: [[-6, 0], [-6, 3.5], [6, 3.5], [6, 0]]
      surcharge: 12
      fill: {unit_weight: 18, friction_angle: 34}
      stages:
        - {start: 0, end: 45, height: 3.5}
      zones:
        - {kind: foam_mortar, base: 1, top: 2.4, unit_weight: 6, friction_angle: 35, compressive_strength: 800}
    ground:
      water_table: 2
      flood_level: 0
      layers:
        - {name: Lempung kaku, soil: clay, thickness: 5, unit_weight: 18, undrained_strength: 70, friction_angle: 28, cohesion: 5,
           spt_n: 11, constrained_modulus: 9000, preconsolidation_pressure: 300, cv: 12, plasticity_index: 22, water_content: 32}
        - {name: Pasir padat, soil: sand, thickness: 27, unit_weight: 20, friction_angle: 36, spt_n: 40}
    retaining_walls:
      - {kind: cantilever, side: left, unit_weight: 24, height: 3.5, embedment: 1, base_width: 4, top_width: 0.4,
         toe_length: 0.8, base_thickness: 0.5, base_friction_angle: 28}
      - {kind: cantilever, side: right, unit_weight: 24, height: 3.5, embedment: 1, base_width: 4, top_width: 0.4,
         toe_length: 0.8, base_thickness: 0.5, base_friction_angle: 28}
    seismic: {pga: 0.1, site_class: SD}
