Feature: Settlement, by Pt T-10-2002-B and the project's own limits
  The wide fill puts 36 kPa at once on 10 m of clay with M = 1000 kPa, so it settles 0.36 m. Its drains give
  F = 3.061 and U = 1 − (1 − U_v)·exp(−t/177.8 days), where U_v stays under 2 %. Each pair of days stands
  two days either side of the one on which that formula meets Table 8. It has no creep, which a scenario for unusual inputs would question.
  Each line starts again from the design that is given. Fields go by their names in the workbook.

  Scenario: Enough of the settlement must be over before opening (Table 8)
    Given a wide fill over drains
    And its inputs are taken as submitted
    Then "Settlement during construction" passes if the road class is I, and the construction period is 410 days
    And it fails if the road class is I, and the construction period is 405 days
    And it passes if the road class is II, and the construction period is 338 days
    And it fails if the road class is II, and the construction period is 333 days
    And it passes if the road class is III, and the construction period is 287 days
    And it fails if the road class is III, and the construction period is 282 days
    And it passes if the road class is IV, and the construction period is 247 days
    And it fails if the road class is IV, and the construction period is 242 days
    And it is incomplete if the road class is left out
    And it is incomplete if the construction period is left out

  Scenario: The road must settle slowly enough after opening (Table 8)
    Given a wide fill over drains
    And its inputs are taken as submitted
    Then "Settlement rate after construction" passes if the road class is I, and the construction period is 490 days
    And it fails if the road class is I, and the construction period is 485 days
    And it passes if the road class is II, and the construction period is 450 days
    And it fails if the road class is II, and the construction period is 445 days
    And it passes if the road class is III, and the construction period is 418 days
    And it fails if the road class is III, and the construction period is 413 days
    And it passes if the road class is IV, and the construction period is 418 days
    And it fails if the road class is IV, and the construction period is 413 days
    And it is incomplete if the vertical consolidation coefficient of layer 1 is left out
    And it is incomplete if the constrained modulus of layer 1 is left out

  Scenario: Leaving out creep, the base or years of life must not buy a slow rate
    Given a wide fill over drains
    And its inputs are taken as submitted
    Then "Settlement rate after construction" passes as it is
    And it is for review if the secondary compression index of layer 1 is left out
    And it passes if the secondary compression index of layer 1 is left out, and the undrained strength of layer 1 is 50 kPa
    And it is incomplete if the secondary compression index of layer 1 is left out, and the soil of layer 1 is peat
    And it passes if the design life is 7300 days
    And it is for review if the design life is 7290 days
    And it is for review if the firm base is left out

  Scenario: Leaving out the stages must not buy time
    Given a wide fill over drains
    And its inputs are taken as submitted
    Then "Settlement during construction" is for review if there are no stages, and the construction period is 450 days
    And it passes if there are no stages, and the construction period is 900 days

  Scenario: What settles after opening must be within the project's limit
    Given a preload over drains that passes
    Then "Settlement after opening" passes as it is
    And it fails if the limit on residual settlement is 0.005 m
    And it is incomplete if the compression index of layer 2 is left out
    And it does not apply if the limit on residual settlement is left out

  Scenario: The limit after opening also holds once the fill that sinks is topped up
    Given a preload over drains that passes
    Then "Settlement after opening under the fill as placed" passes as it is
    And it fails if the limit on residual settlement is 0.005 m
    And it is incomplete if the compression index of layer 2 is left out
    And it does not apply if the limit on residual settlement is left out

  Scenario: The filling must end before the road opens
    Given a preload over drains that passes
    Then "Filling ends before opening" passes if the construction period is 455 days
    And it fails if the construction period is 454 days
    And it is incomplete if the construction period is left out

  Scenario: Drains with no smear are noted
    Given a preload over drains that passes
    Then "Smear round the drains" passes as it is
    And it is an advisory if the smear ratio is 1
    And it is an advisory if the permeability ratio is 1
    And it is an advisory if the smear ratio is left out, and the permeability ratio is left out

  Scenario: A temporary surcharge is usually large enough, and left long enough
    Given a preload over drains that passes
    Then "Size and duration of the temporary surcharge" passes if the height reached of stage 3 is 4.0 m
    And it is an advisory if the height reached of stage 3 is 3.99 m
    And it is an advisory if the start day of stage 4 is 240
    And it is an advisory if the vertical consolidation coefficient of layer 2 is left out

  Scenario: A vacuum cannot be timed without the day of opening
    Given a road over drains under vacuum
    Then "The vacuum ends before opening" is incomplete if the construction period is left out

  Scenario: A pavement settles the road from the day on which it is laid
    Given a wide fill over drains
    And its inputs are taken as submitted
    When the weight of the pavement is 12 kPa
    Then "Settlement rate after construction" passes if the day of paving is 100
    And it fails if the day of paving is 850

  Scenario: A pavement that is laid while the road still sinks is for review
    Given a wide fill over drains
    And its inputs are taken as submitted
    When the weight of the pavement is 12 kPa
    Then "Settlement between paving and opening" is for review if the day of paving is 35
    And it passes if the day of paving is 850
    And it is incomplete if the day of paving is 850, and the construction period is left out

  Scenario: Traffic counts in settlement only if the project says so
    Given a wide fill over drains
    And its inputs are taken as submitted
    Then "Settlement rate after construction" passes as it is
    And it fails if the traffic counts in settlement is true

  Scenario: Fill that has sunk is no surcharge
    Given a wide fill over drains
    And its inputs are taken as submitted
    When there are no stages
    And the thickness of a lift is 0.5 m
    And the rate of filling is 0.5 m/week
    Then "Size and duration of the temporary surcharge" is an advisory if the thickness to place is 2.9 m
    And it passes if the thickness to place is 3.1 m

  Scenario: Fill that is made up to the road's level on opening day settles afterwards
    Given a wide fill over drains
    And its inputs are taken as submitted
    When there are no stages
    And the thickness of a lift is 0.5 m
    And the rate of filling is 0.5 m/week
    Then "Settlement rate after construction" fails if the thickness to place is 2.0 m
    And it passes if the thickness to place is 2.4 m

  Scenario: Fill that is scheduled by thickness needs no second check as placed
    Given a wide fill over drains
    When there are no stages
    And the thickness of a lift is 0.5 m
    And the rate of filling is 0.5 m/week
    Then "Checks under the fill as placed" does not apply if the thickness to place is 2.4 m

  Scenario: A surcharge must also reach the edges of the road
    Given a preload over drains that passes
    Then "Settlement rate at the edges of a surcharged road" passes as it is
    And it is an advisory if the weight of the pavement is 12 kPa, and the day of paving is 455
