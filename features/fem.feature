Feature: Finite elements are a second opinion, which can worsen a status and never improve one

  Rule: A mechanism is proof of failure, and a stress field is proof of safety

    Scenario: The published factor of 1.38 is under the required 1.5
      Given the slope of Griffiths and Lane
      And finite elements are asked for
      Then "The factor of safety proved by finite elements" fails

    Scenario: Its strengths are raised by 1.5/1.38, so that the limit lies between the bounds
      Given the slope of Griffiths and Lane
      And finite elements are asked for
      When the cohesion of layer 1 is 10.87
      And the friction angle of layer 1 is 21.58
      Then "The factor of safety proved by finite elements" is for review

    Scenario: Twice the cohesion leaves no doubt
      Given the slope of Griffiths and Lane
      And finite elements are asked for
      When the cohesion of layer 1 is 20
      Then "The factor of safety proved by finite elements" passes

    Scenario: A stage of 36 kPa stands on clay of 20 kPa, and not on clay of 6 kPa
      Given the low fill on firm clay
      And finite elements are asked for
      Then "Each stage proved by finite elements" passes
      When the undrained strength of layer 1 is 6
      Then "Each stage proved by finite elements" fails

  Rule: Settlement that passes by hand must pass on the elements' figures too

    Scenario: The clay is at rest before the road opens
      Given the low fill on firm clay
      And finite elements are asked for
      Then "Settlement by finite elements" passes

    Scenario: Weak clay is squeezed out sideways, which the hand method does not see
      Given the road on columns
      And finite elements are asked for
      When the limit on total settlement is 0.0175
      Then "Settlement by finite elements" is for review

  Rule: A neighbour may set a limit on lateral movement

    Scenario: The toe moves by some millimetres
      Given the low fill on firm clay
      And finite elements are asked for
      When the limit on lateral movement is 0.1
      Then "Lateral movement under the toe" passes
      When the limit on lateral movement is 0.002
      Then "Lateral movement under the toe" fails

    Scenario: Only finite elements can tell
      Given the low fill on firm clay
      When the limit on lateral movement is 0.1
      Then "Lateral movement under the toe" is incomplete
