Feature: Settlement, by Pt T-10-2002-B and the project's own limits
  A change reads `path = value` or `no path`; `layer 2` is the second layer. The designs are in tests/designs.py.
  
  The wide fill puts 36 kPa at once on 10 m of clay with M = 1000 kPa, so it settles 0.36 m. Its drains give
  F = 3.061 and U = 1 − (1 − U_v)·exp(−t/177.8 days), where U_v stays under 2 %. Each pair of days stands
  two days either side of the one on which that formula meets Table 8. It has no creep, which the cautious twin would doubt.

  Scenario Outline: Table 8, the share that settles before opening
    Given a wide fill over drains
    When <change>
    Then "<rule>" is <status> as submitted

    Examples:
      | rule                 | change                                                      | status     |
      | ptt.settlement_share | project.road_class = I; project.construction_period = 410   | pass       |
      | ptt.settlement_share | project.road_class = I; project.construction_period = 405   | fail       |
      | ptt.settlement_share | project.road_class = II; project.construction_period = 338  | pass       |
      | ptt.settlement_share | project.road_class = II; project.construction_period = 333  | fail       |
      | ptt.settlement_share | project.road_class = III; project.construction_period = 287 | pass       |
      | ptt.settlement_share | project.road_class = III; project.construction_period = 282 | fail       |
      | ptt.settlement_share | project.road_class = IV; project.construction_period = 247  | pass       |
      | ptt.settlement_share | project.road_class = IV; project.construction_period = 242  | fail       |
      | ptt.settlement_share | no project.road_class                                       | incomplete |
      | ptt.settlement_share | no project.construction_period                              | incomplete |

  Scenario Outline: Table 8, the rate after opening
    Given a wide fill over drains
    When <change>
    Then "<rule>" is <status> as submitted

    Examples:
      | rule                | change                                                      | status     |
      | ptt.settlement_rate | project.road_class = I; project.construction_period = 490   | pass       |
      | ptt.settlement_rate | project.road_class = I; project.construction_period = 485   | fail       |
      | ptt.settlement_rate | project.road_class = II; project.construction_period = 450  | pass       |
      | ptt.settlement_rate | project.road_class = II; project.construction_period = 445  | fail       |
      | ptt.settlement_rate | project.road_class = III; project.construction_period = 418 | pass       |
      | ptt.settlement_rate | project.road_class = III; project.construction_period = 413 | fail       |
      | ptt.settlement_rate | project.road_class = IV; project.construction_period = 418  | pass       |
      | ptt.settlement_rate | project.road_class = IV; project.construction_period = 413  | fail       |
      | ptt.settlement_rate | no layer 1.cv                                               | incomplete |
      | ptt.settlement_rate | no layer 1.constrained_modulus                              | incomplete |

  Scenario Outline: What must not buy a pass
    Given a wide fill over drains
    When <change>
    Then "<rule>" is <status> as submitted

    Examples:
      | rule                 | change                                                                  | status     |
      | ptt.settlement_rate  | nothing changes                                                         | pass       |
      | ptt.settlement_rate  | no layer 1.secondary_compression_index                                  | review     |
      | ptt.settlement_rate  | no layer 1.secondary_compression_index; layer 1.undrained_strength = 50 | pass       |
      | ptt.settlement_rate  | no layer 1.secondary_compression_index; layer 1.soil = peat             | incomplete |
      | ptt.settlement_rate  | project.design_life = 7300                                              | pass       |
      | ptt.settlement_rate  | project.design_life = 7290                                              | review     |
      | ptt.settlement_rate  | no ground.base                                                          | review     |
      | ptt.settlement_share | no embankment.stages; project.construction_period = 450                 | review     |
      | ptt.settlement_share | no embankment.stages; project.construction_period = 900                 | pass       |

  Scenario Outline: The project's limits, drains and the temporary surcharge
    Given a preload over drains that passes
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule                        | change                                              | status         |
      | project.residual_settlement | nothing changes                                     | pass           |
      | project.residual_settlement | project.max_residual_settlement = 0.05              | fail           |
      | project.residual_settlement | no layer 2.compression_index                        | incomplete     |
      | project.residual_settlement | no project.max_residual_settlement                  | not_applicable |
      | project.stage_timing        | project.construction_period = 455                   | pass           |
      | project.stage_timing        | project.construction_period = 454                   | fail           |
      | project.stage_timing        | no project.construction_period                      | incomplete     |
      | project.smear               | nothing changes                                     | pass           |
      | project.smear               | drains.smear_ratio = 1                              | advisory       |
      | project.smear               | drains.permeability_ratio = 1                       | advisory       |
      | project.smear               | no drains.smear_ratio; no drains.permeability_ratio | advisory       |
      | bm.preload_ratio            | embankment.stages[2].height = 4.0                   | pass           |
      | bm.preload_ratio            | embankment.stages[2].height = 3.99                  | advisory       |
      | bm.preload_ratio            | embankment.stages[3].start = 240                    | advisory       |
      | bm.preload_ratio            | no layer 2.cv                                       | advisory       |
