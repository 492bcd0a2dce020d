Feature: The worked example in the annex of 02/P/BM/2024
  A 5.2 m embankment on 7.6 m of soft clay. Hold each step against the annex.
  A printed figure is reproduced when it is within 0.6 % or half its last digit. Where it is not, the right one
  stands beside it with the cause. Each is worked by hand, but for the slope factors: those are the lowest that a
  long search has found.

  Background:
    Given the annex's design

  Scenario: Step 2, the soil-cement
    Then these printed figures are reproduced
      | figure                       | id        | printed |
      | curing factor at 60 days     | f_c       | 1.14    |
      | design shear strength        | s_dm      | 393     |
      | variability at a factor 1.3  | f_v       | 0.95    |
      | variability at a factor 1.5  | f_v_slope | 0.83    |
      | modulus, wet mixing          | e_dm      | 258600  |

  Scenario: Steps 3.2 and 3.3, the layout
    The working prints 31.4 for the traffic load and 0.817 for 0.187; the results stand.
    Then these printed figures are reproduced
      | figure                         | id           | printed |
      | least area ratio of the centre | a_centre_min | 0.194   |
      | chord angle                    | beta         | 1.59    |
      | chord over spacing             | chord_ratio  | 0.196   |
    And "Crushing of the centre columns" passes

  Scenario: Step 3.4, settlement
    Then these printed figures are reproduced
      | figure                  | id                 | printed  |
      | composite modulus       | m_comp.1           | 52690    |
      | compression of the zone | settlement_treated | 0.016143 |
    And "Total settlement over the columns" passes

  Scenario: Step 3.5.1, the slope
    Spencer's lowest factor is just under the required 1.5, but the lower bound proves more than that.
    Then these printed figures are reproduced
      | figure                   | id           | printed |
      | strength of a wall zone  | s_wall       | 81.54   |
      | strength between them    | s_centre.1   | 27.804  |
    And these printed figures are corrected
      | figure                   | id                   | printed | right | cause                                    |
      | slope factor             | fs_slope.spencer     | 1.51    | 1.495 | a lower surface dips 0.2 m into the sand |
      | factor with no treatment | fs_untreated.spencer | 0.77    | 0.764 | a surface that is 1 % lower              |
    And "Slope stability, deep surfaces" passes

  Scenario: Step 3.5.2, the forces on the wall block
    The annex's 19.5 kN/m from traffic should be 0.357 × 10 × 5.2 = 18.55, which hardly moves the sum.
    Then these printed figures are reproduced
      | figure                         | id         | printed |
      | mobilised angle of the fill    | phi_m_fill | 28.3    |
      | mobilised angle of the sand    | phi_m_tip  | 30.1    |
      | active coefficient             | k_a_fill   | 0.357   |
      | active force                   | p_a        | 1046.6  |
      | side shear                     | v_p        | 98.2    |
      | passive force                  | p_p        | 603.61  |
      | its height                     | h_p        | 2.94    |
      | fill over the walls            | w_fill     | 397.5   |
      | the block                      | w_soil     | 835.8   |
      | their sum                      | w          | 1233    |
      | its distance from the toe      | x_w        | 4.3     |
      | uplift                         | uplift     | 512.7   |
      | effective resultant            | n_eff      | 720.3   |
    And these printed figures are corrected
      | figure                        | id      | printed | right | cause                              |
      | height of the active force    | h_a     | 3.5     | 3.92  | 407.2 was entered for 525.3        |
      | position of the resultant     | x_n     | 3.4     | 3.06  | follows from h_a                   |
      | of the effective resultant    | x_n_eff | 3.0     | 2.46  | follows from h_a; it is below B/3  |

  Scenario: Step 3.5.2, bearing
    Then these printed figures are reproduced
      | figure              | id      | printed |
      | N_q                 | n_q     | 18.6    |
      | N_γ                 | n_gamma | 22.7    |
    And these printed figures are corrected
      | figure            | id        | printed | right | cause                                          |
      | toe pressure      | q_toe     | 412     | 504.6 | h_a, and an area ratio of 0.2 entered for 0.25 |
      | allowable bearing | q_bearing | 2660    | 868.5 | 137.7 was entered for the overburden, 41.4     |
    And "Overturning and bearing at the toe" passes

  Scenario: Step 3.5.3, crushing of the toe
    Then these printed figures are reproduced
      | figure             | id         | printed |
      | K_0                | k_0        | 0.499   |
      | allowable pressure | q_crushing | 595.5   |
    And these printed figures are corrected
      | figure           | id          | printed | right | cause                     |
      | effective stress | sigma_v_eff | 42.3    | 41.4  | 6.9 m was entered for 6.7 |
    And "Crushing of the walls at the toe" passes

  Scenario: Step 3.5.4, shear on vertical planes
    Then these printed figures are reproduced
      | figure          | id        | printed |
      | allowable shear | tau_allow | 56.3    |
    And these printed figures are corrected
      | figure | id    | printed | right | cause                                 |
      | shear  | tau_v | 38.5    | 39.2  | the annex's own closing line says 39  |
    And "Shear on vertical planes in the walls" passes

  Scenario: Step 3.5.5, extrusion
    Then these printed figures are reproduced
      | figure                | id             | printed |
      | largest clear spacing | wall_clear_max | 6.0     |
    And "Extrusion between the walls" passes

  Scenario: With the traffic that Table 6 asks of a class I road
    When the traffic load is 15 kPa
    Then "Crushing of the centre columns" fails
    And "Crushing of the walls at the toe" fails
    And "Slope stability, deep surfaces" fails
