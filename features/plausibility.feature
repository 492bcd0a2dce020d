Feature: What is drawn must be a road that can be built
  The roads are those of trust.feature: 2.5 m of fill at 18 kN/m³ under 12 kPa of traffic, 22 m wide on top.

  Rule: The traffic stands on the road

    Scenario: A median barrier does not take the traffic off the carriageways
      Given the road on soft clay
      And the fill is drawn as 0 0; 5 2.5; 15.7 2.5; 15.8 3.6; 16.2 3.6; 16.3 2.5; 27 2.5; 32 0
      Then "The traffic stands on a road" passes
      And road_width comes to about 21.8 m

    Scenario: Nor does a crossfall a little over 1 in 10
      Given the road on soft clay
      And the fill is drawn as 0 0; 5 2.5; 15 3.51; 17 3.51; 27 2.5; 32 0
      Then "The traffic stands on a road" is for review
      And tilted_top comes to about 19.8 m
      When the edges of the road are [5, 27]
      Then "The traffic stands on a road" passes

    Scenario: A flat of 20 m beside a top of 5 m may be the road
      Given the road on soft clay
      And the fill is drawn as 0 0; 4 2; 24 2; 27 3.5; 32 3.5; 39 0
      Then "The traffic stands on a road" is for review
      And it says "A lower flat is 20 m wide"
      When the edges of the road are [27, 32]
      Then "The traffic stands on a road" passes

    Scenario: The verges of a low fill may carry traffic, but Table 8 is for the fill
      Given the road over drains
      And the secondary compression index of layer 1 is 0.015
      And the OCR of layer 1 is 1.1
      And the construction period is 1100
      And the fill is drawn as -14 0; -8 0.001; -6 0.9; 6 0.9; 8 0; 14 0
      And the drains stand from -8 to 8 m
      Then "Settlement during construction" passes
      And road_width comes to about 24 m

  Rule: A fill does not excuse the slope that it stands on

    Scenario: Half a metre of fill on a bank of 8 m needs the clay's φ′
      Given the road on soft clay
      And the fill is drawn as -7 8; -6 8.5; 6 8.5; 7 8
      And the ground surface is [[8, 8], [20, 0]]
      Then "Stability in the long term" is for review
      And it says "A slope of 8 m"
      When the ground surface is [[8, 8], [48, 0]]
      Then "Stability in the long term" is an advisory

  Rule: A pit that is pumped dry keeps its floor

    Scenario: 5 m of clay is left to hold down 8.5 m of water: 77.5/83.4
      Given the road on soft clay
      And the undrained strength of layer 1 is 30
      And 4 m of ground is replaced by sand of 18 kN/m³
      Then "Blow-in of the excavation's floor" is for review at about 0.929
      And it needs about 1.25

    Scenario: 7 m of it holds that water down: 108.5/83.4
      Given the road on soft clay
      And 2 m of ground is replaced by sand of 18 kN/m³
      Then "Blow-in of the excavation's floor" passes at about 1.30

  Rule: Water does not keep out from under the fill

    Scenario: A water line may fall across the road, but not dive under it
      Given the road on soft clay
      And the water table is [[-10, -0.5], [42, -3]]
      Then "The water table runs on under the fill" passes
      When the water table is [[-1, -0.5], [1, -6], [31, -6], [33, -1]]
      Then "The water table runs on under the fill" is for review at about 5.0 m

  Rule: Fill cannot be passed off as a load

    Scenario: A load over 5 % of 45 + 12 kPa and itself should give its day
      Given the road on soft clay
      And a load of 2 kPa stands on the crest
      Then "A load on the fill gives its day" passes
      When a load of 27 kPa stands on the crest
      Then "A load on the fill gives its day" is an advisory at about 27 kPa
      And it needs about 4.2 kPa

  Rule: Light fill must not crush

    Scenario: Blocks under 1 m of soil carry 18 + 0.45 + 12 kPa
      Given the road on soft clay
      And these zones:
        | Kind of zone | Base of the zone | Top of the zone | Unit weight of the zone | Friction angle of the zone | Compressive strength |
        | eps          | 0                | 1.5              | 0.3                     | 30                         | 100                  |
      Then "Light fill carries what stands on it" passes at about 0.3045

    Scenario: Blocks of 10 kPa do not
      Given the road on soft clay
      And these zones:
        | Kind of zone | Base of the zone | Top of the zone | Unit weight of the zone | Friction angle of the zone | Compressive strength |
        | eps          | 0                | 1.5              | 0.3                     | 30                         | 10                   |
      Then "Light fill carries what stands on it" fails at about 3.045

    Scenario: A load of 20 kPa over blocks between heavy shoulders counts, for crushing and for settlement
      Given the road on soft clay
      And these zones:
        | Kind of zone | Base of the zone | Top of the zone | Unit weight of the zone | Compressive strength | Zone from | Zone to |
        | eps          | 0                | 1.5              | 0.3                     | 40                   | 8         | 24      |
      And a load of 20 kPa stands from 10 to 22 m
      Then "Light fill carries what stands on it" fails at about 1.261
      And "A load on the fill gives its day" is an advisory at about 20 kPa

    Scenario: Leaving their strength out does not make them pass
      Given the road on soft clay
      And these zones:
        | Kind of zone | Base of the zone | Top of the zone | Unit weight of the zone | Friction angle of the zone |
        | eps          | 0                | 1.5              | 0.3                     | 30                         |
      Then "Light fill carries what stands on it" is for review

    Scenario: Blocks up to the surface have nothing to spread a wheel
      Given the road on soft clay
      And these zones:
        | Kind of zone | Base of the zone | Top of the zone | Unit weight of the zone | Friction angle of the zone | Compressive strength |
        | eps          | 0                | 2.5              | 0.3                     | 30                         | 100                  |
      Then "Light fill carries what stands on it" is for review

  Rule: A reinforcement layer lies where someone can lay it

    Scenario: A reinforcement layer 1 m down needs the ground dug out
      Given the road on soft clay
      And these reinforcement layers:
        | Level of the sheet | Design strength |
        | -1                 | 200             |
      Then "The reinforcement can be laid" is for review
      When 1 m of ground is replaced by sand of 18 kN/m³
      Then "The reinforcement can be laid" passes

  Rule: Cores stand for the whole of the 8 m columns

    Scenario Outline: Sixteen good cores at 2 m say nothing of the rest
      Given the road on columns
      And 16 cores at 2 m give 1200 kPa
      And 3 cores at <depth> m give <strength> kPa
      Then "Strength of the cores" <outcome>

      Examples:
        | depth | strength | outcome       |
        | 6     | 1200     | passes        |
        | 6     | 100      | is for review |
        | 3     | 1200     | is for review |
        | 30    | 1200     | is for review |
