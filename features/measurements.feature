Feature: Before paving, the design is held against its plates and its cores

  Table 8 asks a road of class II for over 85 % of its settlement, and under 25 mm in the next year.

  Rule: The plates must meet Table 8

    Scenario: Six halvings leave 0.6/64 = 9 mm
      Given the road over drains
      And the secondary compression index of layer 1 is 0
      When a plate heads for 0.6 m, halving what is left every 40 days, until day 240
      And the fill over it stands 3.1 m high
      Then "Settlement so far by the plates" passes at about 0.984
      And "Settlement rate by the plates" passes at about 9.4 mm a year
      And "The plates against the design's settlement" passes
      And "Table 8 by the plates with the road at its level" passes
      And the site is told "You may pave"

    Scenario: 2.5 m of fill that has sunk 0.6 m must still be made up to the road's level
      Given the road over drains
      And the secondary compression index of layer 1 is 0
      When a plate heads for 0.6 m, halving what is left every 40 days, until day 240
      Then "Settlement rate by the plates" passes
      And "Table 8 by the plates with the road at its level" is for review
      And the site is told "Pave only once an engineer has accepted this"

    Scenario: A plate that settles no more than the fill alone would make it shows no vacuum
      Given the road over drains
      And the secondary compression index of layer 1 is 0
      And a vacuum of 70 kPa is held from day 0 to day 400
      When a plate heads for 0.7 m, halving what is left every 80 days, until day 200
      And the fill over it stands 3.1 m high
      Then "Settlement rate by the plates" passes
      And "Table 8 by the plates with the road at its level" is for review

    Scenario: Soft clay creeps on after the plates have slowed, so it must give its index
      Given the road over drains
      And the secondary compression index of layer 1 is left out
      When a plate heads for 0.6 m, halving what is left every 40 days, until day 240
      Then "Settlement rate by the plates" is for review
      And it says "no creep index"

    Scenario: The plates overrule a forecast that was too slow, under the fill as placed too
      Given the road over drains
      And the secondary compression index of layer 1 is 0
      And the drain spacing is 3
      When a plate heads for 0.6 m, halving what is left every 40 days, until day 240
      And the fill over it stands 3.1 m high
      Then "Settlement rate after construction" fails
      And with settlement in scope, the site is told "You may pave"

    Scenario: Two halvings leave 150 mm, which falls to 25 mm on day 40 × log₂(600/25) = 183
      Given the road over drains
      And the secondary compression index of layer 1 is 0
      When a plate heads for 0.6 m, halving what is left every 40 days, until day 80
      Then "Settlement so far by the plates" fails at about 0.75
      And "Settlement rate by the plates" fails at about 150 mm a year
      And the site is told "Do not pave yet: the plates will meet Table 8 on about day 184"

    Scenario: One halving on record is half of what remained, too little to fit
      Given the road over drains
      And the secondary compression index of layer 1 is 0
      When a plate heads for 0.6 m, halving what is left every 40 days, until day 245
      And its readings start on day 205
      Then "Settlement so far by the plates" is for review
      And it says "cover only 0.5"

    Scenario: Five readings are too few
      Given the road over drains
      When a plate heads for 0.6 m, halving what is left every 5 days, until day 20
      Then "Settlement so far by the plates" is incomplete

    Scenario: A fill of 2 m is short of the road's 2.5 m
      Given the road over drains
      When a plate heads for 0.6 m, halving what is left every 40 days, until day 240
      And the fill over it stands 2 m high
      Then "Settlement rate by the plates" is incomplete
      And it says "short of its finished 2.5 m"
      And "Table 8 by the plates with the road at its level" is incomplete

    Scenario: Twice the designed settlement means other soil
      Given the road over drains
      When a plate heads for 1.6 m, halving what is left every 40 days, until day 240
      Then "The plates against the design's settlement" is for review

    Scenario: A tenth of it may be centimetres that were read as millimetres
      Given the road over drains
      When a plate heads for 0.07 m, halving what is left every 40 days, until day 240
      Then "The plates against the design's settlement" is for review
      And it says "Check the unit"

    Scenario: A plate over the drains says nothing of the half of the road that has none
      Given the road over drains
      And the drains stand from 0 to 14 m
      When a plate heads for 0.6 m, halving what is left every 40 days, until day 240
      And it stands at x = 10 m
      Then "The plates against the design's settlement" is for review
      And it says "elsewhere under the road"

  Rule: The cores must keep the design's promise of 950 kPa, reached by 80 %, and varying by 0.5

    Scenario: Eight of ten reach it
      Given the road on columns
      When cores down one column give 900, 1200, 1000, 1500, 800, 1100, 1300, 950, 1400, 1000 kPa at 28 days
      Then "Strength of the cores" passes at about 0.8
      And "Variability of the cores" passes at about 0.203

    Scenario: At 90 days, Eq. 2 takes them back by 0.998/1.216, and four are left
      Given the road on columns
      When cores down one column give 900, 1200, 1000, 1500, 800, 1100, 1300, 950, 1400, 1000 kPa at 90 days
      Then "Strength of the cores" fails at about 0.4

    Scenario: Young cores earn no gain
      Given the road on columns
      When cores down one column give 900, 900, 900, 1500, 900, 1100, 1300, 950, 1400, 1000 kPa at 7 days
      Then "Strength of the cores" fails at about 0.6

    Scenario: Nine cores are too few
      Given the road on columns
      When cores down one column give 1200, 1000, 1500, 1000, 1100, 1300, 950, 1400, 1000 kPa at 28 days
      Then "Strength of the cores" is for review

    Scenario: Three weak cores in a row may be a seam
      Given the road on columns
      When cores down one column give 990, 990, 990, 990, 990, 990, 700, 700, 700, 990, 990, 990, 990, 990, 990 kPa at 28 days
      Then "Strength of the cores" is for review
      And it says "weak seam"

    Scenario: A variation of 0.57 leaves too few centre columns
      Given the road on columns
      And the column spacing is 2.15
      Then "Crushing of the centre columns" passes
      When cores down one column give 1000, 1000, 1000, 1000, 1000, 1000, 1000, 2600, 2900, 3000 kPa at 28 days
      Then "Variability of the cores" fails

    Scenario: A variation of 0.79 is past the end of Table 9
      Given the road on columns
      And the column spacing is 1.6
      When cores down one column give 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 4000, 4000 kPa at 28 days
      Then "Variability of the cores" is for review
