Feature: Soil-cement columns, by 02/P/BM/2024
  A change reads `path = value` or `no path`; `layer 2` is the second layer. The designs are in tests/designs.py.

  Scenario Outline: Strength of the columns and the walls
    Given the annex's design
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule              | change                                                                                                 | status         |
      | bm.centre_ratio   | columns.centre.area_ratio = 0.195                                                                      | pass           |
      | bm.centre_ratio   | columns.centre.area_ratio = 0.194                                                                      | fail           |
      | bm.centre_ratio   | no columns                                                                                             | not_applicable |
      | bm.settlement     | project.max_settlement = 0.0162                                                                        | pass           |
      | bm.settlement     | project.max_settlement = 0.0161                                                                        | fail           |
      | bm.settlement     | no project.max_settlement                                                                              | incomplete     |
      | bm.settlement     | no layer 1.constrained_modulus                                                                         | incomplete     |
      | bm.settlement     | no layer 2; columns.depth = 7.5                                                                        | review         |
      | bm.settlement     | no layer 2; columns.depth = 7.5; ground.base = undrained                                               | pass           |
      | bm.walls          | nothing changes                                                                                        | pass           |
      | bm.walls          | no columns.walls                                                                                       | review         |
      | bm.width_depth    | columns.walls.width = 3.8                                                                              | pass           |
      | bm.width_depth    | columns.walls.width = 3.79                                                                             | fail           |
      | bm.toe_bearing    | nothing changes                                                                                        | pass           |
      | bm.toe_bearing    | columns.depth = 6                                                                                      | fail           |
      | bm.toe_bearing    | columns.walls.width = 3                                                                                | fail           |
      | bm.toe_bearing    | no layer 2.friction_angle                                                                              | incomplete     |
      | bm.toe_bearing    | layer 2.thickness = 0.1; layer 3 = {soil: clay, thickness: 9, unit_weight: 15, undrained_strength: 17} | review         |
      | bm.toe_bearing    | layer 2.thickness = 8; layer 3 = {soil: clay, thickness: 9, unit_weight: 15, undrained_strength: 17}   | pass           |
      | bm.toe_bearing    | no columns.walls                                                                                       | not_applicable |
      | bm.toe_crushing   | nothing changes                                                                                        | pass           |
      | bm.toe_crushing   | columns.strength = 700                                                                                 | fail           |
      | bm.toe_crushing   | columns.walls.width = 3                                                                                | fail           |
      | bm.toe_crushing   | no layer 1.undrained_strength                                                                          | incomplete     |
      | bm.vertical_shear | nothing changes                                                                                        | pass           |
      | bm.vertical_shear | columns.walls.overlap_ratio = 0.1                                                                      | fail           |
      | bm.vertical_shear | columns.walls.width = 3                                                                                | fail           |
      | bm.vertical_shear | no layer 1.undrained_strength                                                                          | incomplete     |
      | bm.extrusion      | no columns.walls.area_ratio; columns.walls.spacing = 6.85                                              | pass           |
      | bm.extrusion      | no columns.walls.area_ratio; columns.walls.spacing = 6.9                                               | fail           |
      | bm.extrusion      | layer 1.undrained_strength = 40                                                                        | pass           |
      | bm.extrusion      | no layer 1.undrained_strength; layer 1.friction_angle = 25                                             | incomplete     |

  Scenario Outline: Where the guideline needs an engineer
    Given the annex's design
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule                 | change                           | status     |
      | bm.organic_strength  | nothing changes                  | pass       |
      | bm.organic_strength  | layer 1.soil = peat              | review     |
      | bm.curing_time       | columns.curing_time = 28         | pass       |
      | bm.curing_time       | columns.curing_time = 27         | review     |
      | bm.curing_time       | columns.curing_time = 90         | pass       |
      | bm.curing_time       | columns.curing_time = 91         | review     |
      | bm.curing_time       | project.construction_period = 59 | review     |
      | bm.variability_range | nothing changes                  | pass       |
      | bm.variability_range | project.uncertainty = high       | review     |
      | bm.variability_range | no project.uncertainty           | incomplete |

  Scenario Outline: Usual ranges
    Given the annex's design
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule                  | change                                                             | status   |
      | bm.strength_range     | columns.strength = 500                                             | pass     |
      | bm.strength_range     | columns.strength = 499                                             | advisory |
      | bm.strength_range     | columns.strength = 1000                                            | pass     |
      | bm.strength_range     | columns.strength = 1001                                            | advisory |
      | bm.centre_ratio_range | columns.centre.area_ratio = 0.2                                    | pass     |
      | bm.centre_ratio_range | columns.centre.area_ratio = 0.199                                  | advisory |
      | bm.centre_ratio_range | columns.centre.area_ratio = 0.4                                    | pass     |
      | bm.centre_ratio_range | columns.centre.area_ratio = 0.401                                  | advisory |
      | bm.wall_ratio_range   | columns.walls.area_ratio = 0.2                                     | pass     |
      | bm.wall_ratio_range   | columns.walls.area_ratio = 0.199; columns.centre.area_ratio = 0.19 | advisory |
      | bm.wall_ratio_range   | columns.walls.area_ratio = 0.4                                     | pass     |
      | bm.wall_ratio_range   | columns.walls.area_ratio = 0.401                                   | advisory |
      | bm.wall_ratio_range   | columns.centre.area_ratio = 0.26                                   | advisory |
      | bm.overlap_range      | columns.walls.overlap_ratio = 0.2                                  | pass     |
      | bm.overlap_range      | columns.walls.overlap_ratio = 0.199                                | advisory |
      | bm.overlap_range      | columns.walls.overlap_ratio = 0.35                                 | pass     |
      | bm.overlap_range      | columns.walls.overlap_ratio = 0.351                                | advisory |
      | bm.platform_centre    | columns.centre = {pattern: square, spacing: [2, 3.49]}             | pass     |
      | bm.platform_centre    | columns.centre = {pattern: square, spacing: [2, 3.5]}              | review   |
      | bm.platform_slope     | no columns.walls.area_ratio; columns.walls.spacing = 3.49          | pass     |
      | bm.platform_slope     | no columns.walls.area_ratio; columns.walls.spacing = 3.5           | review   |
      | bm.floating           | nothing changes                                                    | pass     |
      | bm.floating           | columns.depth = 7; layer 1.undrained_strength = 50                 | pass     |
      | bm.floating           | columns.depth = 7; layer 1.undrained_strength = 49.9               | advisory |

  Scenario Outline: Materials
    Given a design on columns that passes
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule                  | change                                          | status     |
      | bm.soil_temperature   | layer 2.temperature = 4                         | pass       |
      | bm.soil_temperature   | layer 2.temperature = 3.9                       | fail       |
      | bm.soil_temperature   | no layer 2.temperature                          | incomplete |
      | bm.soil_temperature   | no layer 2.temperature; layer 1.temperature = 3 | fail       |
      | bm.soil_temperature   | layer 3.temperature = 0                         | pass       |
      | bm.soil_ph            | layer 1.ph = 5                                  | pass       |
      | bm.soil_ph            | layer 1.ph = 4.99                               | advisory   |
      | bm.soil_ph            | no layer 1.ph                                   | advisory   |
      | bm.sulfate            | layer 1.sulfate = 2999                          | pass       |
      | bm.sulfate            | layer 1.sulfate = 3000                          | advisory   |
      | bm.sulfate            | layer 1.sulfate = 10000                         | advisory   |
      | bm.sulfate            | layer 1.sulfate = 10001                         | review     |
      | bm.sulfate            | no layer 1.sulfate; no layer 2.sulfate          | advisory   |
      | bm.cement             | project.mix.cement = PCC                        | pass       |
      | bm.cement             | project.mix.cement = kapur                      | fail       |
      | bm.cement             | project.mix.cement = other                      | review     |
      | bm.cement             | no project.mix                                  | incomplete |
      | bm.water_cement       | project.mix.water_cement_ratio = 0.8            | pass       |
      | bm.water_cement       | project.mix.water_cement_ratio = 0.799          | advisory   |
      | bm.water_cement       | project.mix.water_cement_ratio = 1.2            | pass       |
      | bm.water_cement       | project.mix.water_cement_ratio = 1.201          | advisory   |
      | bm.water_cement       | no project.mix                                  | advisory   |
      | bm.curing_temperature | project.mix.curing_temperature = 17             | pass       |
      | bm.curing_temperature | project.mix.curing_temperature = 16.9           | fail       |
      | bm.curing_temperature | project.mix.curing_temperature = 23             | pass       |
      | bm.curing_temperature | project.mix.curing_temperature = 23.1           | fail       |
      | bm.curing_temperature | no project.mix.curing_temperature               | incomplete |
      | bm.test_ages          | project.mix.test_ages = [7, 14, 28]             | pass       |
      | bm.test_ages          | project.mix.test_ages = [14, 28]                | fail       |
      | bm.test_ages          | no project.mix.test_ages                        | incomplete |
