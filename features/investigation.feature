Feature: The site investigation, and the designer's own figures
  A change reads `path = value` or `no path`; `layer 2` is the second layer. The designs are in tests/designs.py.
  The design stands at 12+350, is 42 m wide with slopes of 8 m, and has boreholes at 12+300 and 12+400.

  Scenario Outline: Table 4
    Given a design on columns that passes
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule                      | change                                                 | status     |
      | sni.investigation_spacing | points[1].station = 12+500                             | pass       |
      | sni.investigation_spacing | points[1].station = 12+501                             | fail       |
      | sni.investigation_spacing | station = 12+500                                       | pass       |
      | sni.investigation_spacing | station = 12+501                                       | fail       |
      | sni.investigation_spacing | no station                                             | incomplete |
      | sni.investigation_spacing | no project.investigation                               | incomplete |
      | sni.investigation_depth   | points[1].depth = 10; points[0].depth = 16             | pass       |
      | sni.investigation_depth   | points[1].depth = 10; points[0].depth = 15.9           | fail       |
      | sni.investigation_depth   | layer 3.soil = clay; layer 3.undrained_strength = 100  | pass       |
      | sni.investigation_depth   | layer 3.soil = clay; layer 3.undrained_strength = 99.9 | review     |
      | sni.investigation_depth   | layer 3.soil = clay; points[0].depth = 84              | pass       |
      | sni.investigation_depth   | layer 3.soil = clay; points[0].depth = 83.9            | review     |
      | sni.investigation_depth   | no project.investigation                               | incomplete |

  Scenario Outline: Design strength against Table 2
    Given a design on columns that passes
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule               | change                                               | status         |
      | project.parameters | layer 2.spt_n = 3; layer 2.undrained_strength = 25   | pass           |
      | project.parameters | layer 2.spt_n = 3; layer 2.undrained_strength = 25.1 | review         |
      | project.parameters | layer 2.spt_n = 1                                    | review         |
      | project.parameters | layer 2.cone_resistance = 179                        | review         |
      | project.parameters | layer 2.cone_resistance = 180                        | pass           |
      | project.parameters | no layer 2.spt_n                                     | review         |

  Scenario Outline: What is declared
    Given a design on columns that passes
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule          | change                                               | status   |
      | bm.lab_tests  | project.investigation.lab_tests = true               | pass     |
      | bm.lab_tests  | project.investigation.lab_tests = [ucs, konsolidasi] | advisory |
      | bm.lab_tests  | nothing changes                                      | advisory |
      | bm.desk_study | project.investigation.desk_study = true              | pass     |
      | bm.desk_study | project.investigation.desk_study = [peta geologi]    | advisory |
      | bm.desk_study | nothing changes                                      | advisory |

  Scenario Outline: Claims, where q_toe is 504.6 kPa and h_a is 3.92 m
    Given the annex's design
    When <change>
    Then "<rule>" is <status>

    Examples:
      | rule           | change                     | status         |
      | project.claims | claims = {q_toe: 514}      | pass           |
      | project.claims | claims = {q: 114.15}       | pass           |
      | project.claims | claims = {q: 114.17}       | review         |
      | project.claims | claims = {q_toe: 515}      | review         |
      | project.claims | claims = {h_a: 4}          | pass           |
      | project.claims | claims = {h_a: 4.00}       | review         |
      | project.claims | claims = {q_toe: 0.5 MPa}  | pass           |
      | project.claims | claims = {drain_factor: 2} | review         |
      | project.claims | nothing changes            | not_applicable |
