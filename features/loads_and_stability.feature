Feature: Loads and stability, by SNI 8460:2017
  A change reads `path = value` or `no path`; `layer 2` is the second layer. The designs are in tests/designs.py.

  Scenario Outline: Table 6, traffic
    Given a design on columns that passes
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule             | change                                                | status     |
      | sni.traffic_load | embankment.surcharge = 15                             | pass       |
      | sni.traffic_load | embankment.surcharge = 14.9                           | fail       |
      | sni.traffic_load | project.road_class = II; embankment.surcharge = 12    | pass       |
      | sni.traffic_load | project.road_class = II; embankment.surcharge = 11.9  | fail       |
      | sni.traffic_load | project.road_class = III; embankment.surcharge = 12   | pass       |
      | sni.traffic_load | project.road_class = III; embankment.surcharge = 11.9 | fail       |
      | sni.traffic_load | project.road_class = IV; embankment.surcharge = 12    | pass       |
      | sni.traffic_load | project.road_class = IV; embankment.surcharge = 11.9  | review     |
      | sni.traffic_load | no project.road_class                                 | incomplete |

  Scenario Outline: Table 7, on a slope whose factor is about 1.5
    Given the annex's design
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule                | change                                                        | status     |
      | sni.slope_stability | project.repair_cost = comparable                              | pass       |
      | sni.slope_stability | nothing changes                                               | review     |
      | sni.slope_stability | project.repair_cost = comparable; project.uncertainty = high  | review     |
      | sni.slope_stability | project.uncertainty = high                                    | fail       |
      | sni.slope_stability | no project.uncertainty                                        | incomplete |
      | sni.slope_stability | no columns                                                    | fail       |
      | sni.slope_stability | no layer 2.friction_angle                                     | incomplete |
      | sni.face_stability  | nothing changes                                               | review     |
      | sni.face_stability  | embankment.face_reinforced = false                            | fail       |
      | sni.face_stability  | embankment.face_reinforced = false; embankment.side_slope = 3 | pass       |
      | sni.face_stability  | embankment.face_reinforced = false; no project.repair_cost    | incomplete |

  Scenario Outline: What must not buy a pass
    Given a slope of firm clay
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule                 | change                                                                                          | status     |
      | sni.slope_stability  | nothing changes                                                                                 | pass       |
      | sni.slope_stability  | no layer 1.undrained_strength; layer 1.friction_angle = 30                                      | incomplete |
      | sni.slope_stability  | layer 1.thickness = 2; layer 1.undrained_strength = 30; no layer 2                              | review     |
      | project.slip_surface | slip_surface = {centre: [3, 9], radius: 9.7}                                                    | advisory   |
      | project.slip_surface | slip_surface = {points: [[-5, -3], [12, 4]]}                                                    | advisory   |
      | project.slip_surface | slip_surface = {points: [[-6, 0], [0, -4.7], [3, -6], [7, -6], [15, 0], [18, 4]]               } | pass       |

  Scenario Outline: Stages, and the fill as placed
    Given a preload over drains that passes
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule                | change                                                                                 | status         |
      | sni.stage_stability | nothing changes                                                                        | pass           |
      | sni.stage_stability | embankment.stages = [{start: 0, end: 9, height: 7}, {start: 99, end: 99, height: 3.2}] | fail           |
      | sni.stage_stability | project.construction_period = 454                                                      | fail           |
      | sni.stage_stability | no layer 2.cv                                                                          | incomplete     |
      | sni.stage_stability | no embankment.stages                                                                   | not_applicable |

  Scenario Outline: Clause 4.9.3, the extra fill that sinks
    Given a slope of firm clay
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule             | change                            | status     |
      | project.layers   | no layer 1.thickness; layer 1.base = -7 | pass |
      | project.layers   | no layer 1.thickness; layer 1.base = 7  | review |
      | bm.placed_height | nothing changes                   | pass       |
      | bm.placed_height | layer 1.constrained_modulus = 150 | fail       |
      | bm.placed_height | no layer 1.constrained_modulus    | incomplete |

  Scenario Outline: Earthquake
    Given a design on columns that passes
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule                  | change                             | status         |
      | sni.seismic_stability | nothing changes                    | pass           |
      | sni.seismic_stability | seismic.pga = 0.6                  | fail           |
      | sni.seismic_stability | no seismic                         | incomplete     |
      | sni.seismic_stability | seismic.site_class = SF            | incomplete     |
      | sni.seismic_stability | seismic = {waived: temporary road} | review         |
      | sni.seismic_stability | seismic = {kh: 0.05}               | review         |
      | sni.seismic_stability | seismic.kh = 0.12                  | review         |
      | sni.seismic_stability | seismic.kh = 0.125                 | pass           |
      | sni.site_class        | nothing changes                    | pass           |
      | sni.site_class        | no seismic.site_class              | pass           |
      | sni.site_class        | seismic.site_class = SD            | review         |
      | sni.site_class        | layer 2.soil = peat                | review         |
      | sni.site_class        | no seismic                         | not_applicable |
