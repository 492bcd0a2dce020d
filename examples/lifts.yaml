# Weekly lifts over prefabricated vertical drains (PVD), with a woven geotextile at the base and a pavement on top.
# The ground is an invented profile of the soft marine clay of Java's north coast, where the PGA is 0.33 g.
# The fill is scheduled as designers do: 5.0 m are placed for a road at 2.5 m. About a metre sinks, and the rest is a
# surcharge that comes off on the day of paving. It is for review on one point: the earthquake, which its small
# displacement may excuse. An advisory says that the narrowing surcharge does less for the road's edges.
format: 1
project:
  name: North coast road, weekly lifts over PVD
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
      - {id: BH-1, kind: borehole, station: 12+050, depth: 40}
      - {id: BH-2, kind: borehole, station: 12+150, depth: 40}
sections:
  - id: STA 12+100
    station: 12+100
    embankment:
      height: 2.5
      crest_width: 24
      side_slope: 3
      surcharge: 15
      fill: {unit_weight: 18, friction_angle: 32, cohesion: 10}
      filling: {lift: 0.25, rate: 0.25 m/week, thickness: 5.0}
      pavement: {pressure: 10, day: 360}
    ground:
      water_table: 0.5
      base: drained
      layers:
        - name: soft marine clay
          soil: clay
          thickness: 9
          unit_weight: 15.6
          undrained_strength: 17
          strength_gradient: 1.2
          void_ratio: 1.8
          compression_index: 0.62
          recompression_index: 0.08
          ocr: 1.5
          secondary_compression_index: 0.022
          cv: 2
          ch: 4
          spt_n: 4
          plasticity_index: 42
          water_content: 68
        - name: medium clay
          soil: clay
          thickness: 4
          unit_weight: 17
          undrained_strength: 40
          void_ratio: 1.25
          compression_index: 0.38
          recompression_index: 0.05
          ocr: 2
          secondary_compression_index: 0.012
          cv: 3
          ch: 6
          spt_n: 7
          plasticity_index: 32
          water_content: 46
        - {name: dense sand, soil: sand, thickness: 22, unit_weight: 19.5, friction_angle: 36, spt_n: 42, fines: 15}
    drains:
      pattern: triangular
      spacing: 1.0
      depth: 13
      width: 0.1
      thickness: 0.004
      smear_ratio: 2.5
      permeability_ratio: 2
      discharge_capacity: 1500
    reinforcement:
      - level: 0.2
        ultimate_strength: 400
        reduction: {installation: 1.2, creep: 1.7, durability: 1.15}
    seismic: {pga: 0.33, site_class: SE}
