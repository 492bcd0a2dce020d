Feature: Piles and load-transfer platforms
  The road on capped piles has 5 m of fill, of 18 kN/m³ and 30°, under 13 kPa. Its caps are 1 m wide and 2.5 m apart.
  Each pile carries 644 kN. The reinforcement needs 133.5 kN/m for the span and 96.7 kN/m for the thrust.

  Rule: A pile carries its cell 2.5 times over

    Scenario: An ultimate capacity of 2,000 kN is enough, and the sand bears it out with 2,684 kN
      Given the road on capped piles
      Then "Axial capacity of the piles" passes at about 3.11
      And "The soil bears out the piles' capacity" passes at about 4.17
      When the axial capacity of a pile of pile group 1 is 1000
      Then "Axial capacity of the piles" fails at about 1.55

    Scenario: Piles that end in the clay have only 246 kN, whatever capacity is declared
      Given the road on capped piles
      And the pile length of pile group 1 is 10
      Then "The soil bears out the piles' capacity" is for review at about 0.383

    Scenario: A pile needs its capacity, and sand its N
      Given the road on capped piles
      When the axial capacity of a pile of pile group 1 is left out
      Then "Axial capacity of the piles" is incomplete
      When the SPT N of layer 2 is left out
      Then "The soil bears out the piles' capacity" is incomplete

    Scenario: Piles with no caps carry no fill
      Given the road on cerucuk
      Then "Axial capacity of the piles" does not apply
      And "The soil bears out the piles' capacity" does not apply
      And "Reinforcement of the load-transfer platform" does not apply
      And "The fill is high enough to arch" does not apply

  Rule: The fill arches, and the reinforcement carries the rest

    Scenario: The adapted Terzaghi method asks 299 kN/m where Hewlett and Randolph ask 230
      Given the road on capped piles
      Then "Reinforcement of the load-transfer platform" passes at about 320
      When the design strength of reinforcement layer 1 is 260
      Then "Reinforcement of the load-transfer platform" is for review
      When the design strength of reinforcement layer 1 is 220
      Then "Reinforcement of the load-transfer platform" fails

    Scenario: The arches need 1.4 times the clear span of 1.61 m
      Given the road on capped piles
      Then "The fill is high enough to arch" passes at about 5
      When the height is 2.2
      Then "The fill is high enough to arch" fails at about 2.2

  Rule: A pass may not need timber that rots

    Scenario: Timber that stands dry through all of the soft clay holds nothing
      Given the district road on cerucuk
      And there are no stages
      Then "Checks under the fill as placed" passes
      When the water table is 3.5
      Then "Checks under the fill as placed" is for review
