Feature: A pass that cannot be bought
  The road on soft clay is of class II, 2.5 m high, and opens on day 480. It stands at 1+020 on 9 m of clay with
  s_u = 15 kPa + 1.1 kPa/m, N = 2, C_c = 0.65, e_0 = 1.9, OCR = 1.25 and c_v = 1.8 m²/year, over dense sand.
  The road over drains adds band drains at 1.1 m. The road on columns is of class I and 5 m high, on 8 m of that clay.

  Rule: The method is right

    Scenario: A tight crust seals the silt under it, where one equivalent c_v would give a share of 0.8
      Given the road on soft clay
      And 2 m of fill is placed in 10 days
      And the crest width is 24
      And the construction period is 730
      And the water table is 0
      And the firm base is undrained
      And the layers are
        | Soil | Thickness | Unit weight | Undrained strength | Constrained modulus | Vertical consolidation coefficient |
        | clay | 1.5       | 17          | 55                 | 9000                | 3                                  |
        | silt | 5         | 17          | 55                 | 1200                | 25                                 |
      Then "Settlement during construction" fails at about 0.11

    Scenario: Stiff clay under the soft clay seals it from the sand
      Given the road on soft clay
      And 2.5 m of fill is placed in 30 days
      And the road class is I
      And the construction period is 1100
      And the layers are
        | Soil | Thickness | Unit weight | Constrained modulus | Vertical consolidation coefficient | Void ratio | Secondary compression index |
        | clay | 6         | 15.5        | 700                 | 8                                  | 1.9        | 0.002                       |
        | clay | 2         | 19          | 25000               | 4                                  |            |                             |
        | sand | 24        | 19.5        |                     |                                    |            |                             |
      Then "Settlement during construction" fails at about 0.848
      And "Settlement rate after construction" fails at about 25.5 mm/year

    Scenario: A temporary surcharge crushes the columns, at 1.3 × 18 × 6.5/(2 × 292 × 0.95)
      Given the road on columns
      And the column strength is 640
      When the fill is placed in these stages
        | From day | To day | Height |
        | 0        | 135    | 6.5    |
        | 250      | 260    | 4      |
      Then "Crushing of the centre columns" fails at about 0.218
      And it needs about 0.274

    Scenario: A temporary surcharge crushes the toe of walls that would carry the road
      Given the road on columns
      And the wall width is 6
      And 4 m of fill is placed in 80 days
      Then "Crushing of the walls at the toe" passes
      When the fill is placed in these stages
        | From day | To day | Height |
        | 0        | 135    | 6.5    |
        | 250      | 260    | 4      |
      Then "Crushing of the walls at the toe" fails

    Scenario: Long drains of small capacity resist the flow, though no permeability is given
      Given the road over drains
      And 2.5 m of fill is placed in 30 days
      And the construction period is 300
      And the thickness of layer 1 is 25
      And the secondary compression index of layer 1 is 0.005
      And the drain depth is 25
      When the discharge capacity is 20
      Then "Settlement rate after construction" fails

    Scenario: A check of stability alone still needs the traffic of its road class
      Given the road on soft clay
      And the scope is stability
      When the traffic load is 0
      Then "Traffic load" fails
      And it needs about 12 kPa

    Scenario: A check of settlement alone still counts the fill that sinks
      Given the road on soft clay
      And 2.5 m of fill is placed in 30 days
      And the construction period is 1000
      And the vertical consolidation coefficient of layer 1 is 8
      And the secondary compression index of layer 1 is 0.002
      When the scope is settlement
      Then "Checks under the fill as placed" fails

    Scenario: Soft clay needs an undrained strength, wherever the water is said to be
      Given the road on soft clay
      And the strength gradient of layer 1 is left out
      And the undrained strength of layer 1 is left out
      And the friction angle of layer 1 is 25
      When the water table is 9
      Then "Slope stability, deep surfaces" is incomplete

    Scenario: Fill too thin to arch needs a platform
      Given the road on columns
      And 1 m of fill is placed in 80 days
      When the column spacing is 3.6
      Then "Arching over the centre columns" is for review at about 1.0 m
      And it needs about 5.2 m

    Scenario: Walls under a fifth of the slope leave it on lone columns
      Given the road on columns
      Then "Share of the slope over the walls" passes at about 0.9
      When 4 m of fill is placed in 80 days
      And the side slope is 3
      And the wall width is 2.5
      Then "Share of the slope over the walls" is for review at about 0.208

    Scenario: Shallow pits do not stand in for boreholes
      Given the road on soft clay
      When the investigation points are
        | Station | Depth |
        | 1+000   | 32    |
        | 1+200   | 0.5   |
        | 1+400   | 0.5   |
      Then "Spacing of investigation points" is for review
      And it says "400 m from any that reaches it"

    Scenario: Soil is not as light as foam
      Given the road on soft clay
      When the unit weight of fill is 6
      Then "The fill weighs as soil does" is for review
      When the unit weight of fill is 12
      Then "The fill weighs as soil does" passes

  Rule: No crying wolf

    Scenario: A pit at the section does not hide a borehole 20 m away
      Given the road on soft clay
      When the investigation points are
        | Station | Depth |
        | 1+000   | 80    |
        | 1+020   | 2     |
      Then "Depth of investigation" passes at about 80 m

    Scenario: Two stretches of work need no boreholes between them, if there really are no works there
      Given the road on soft clay
      And a second section stands at 6+050
      When the investigation points are
        | Station | Depth |
        | 1+000   | 80    |
        | 1+100   | 80    |
        | 6+000   | 80    |
        | 6+100   | 80    |
      Then "Spacing of investigation points" is for review at about 100 m
      And it says "4900 m"

    Scenario: Table 8's share is for soft ground
      Given the road on soft clay
      And 2 m of fill is placed in 30 days
      When the layers are
        | Soil | Thickness | Unit weight | Undrained strength | Constrained modulus | Vertical consolidation coefficient |
        | clay | 12        | 19          | 120                | 30000               | 5                                  |
        | sand | 20        | 19.5        |                    |                     |                                    |
      Then "Settlement during construction" does not apply

    Scenario: An unusual figure that the pass does not need changes nothing
      Given the road on columns
      When the column strength is 1500
      Then "Crushing of the centre columns" passes

  Rule: The design agrees with its own evidence

    Scenario: A profile that follows its log
      Given the road on columns
      When the log at 1+000 has clay with N = 2 down to 8.6 m, then sand
      Then "The profile against its tests and logs" passes
      And "The sections stand for the worst ground" passes

    Scenario: The profile has sand from 8 m, and the log has soft clay to 16 m
      Given the road on columns
      When the log at 1+000 has clay with N = 2 down to 16 m, then sand
      Then "The profile against its tests and logs" is for review
      And it says "to 15.5 m, BH-1 has soft soil, and the profile has sand"

    Scenario: The water table is put deeper than the log has it
      Given the road on soft clay
      And the log at 1+000 has clay with N = 2 down to 9 m, then sand
      When the water table is 1.1
      Then "The profile against its tests and logs" is for review
      And it says "given at 1.1 m, but BH-1 has it at 0.5 m"

    Scenario: A seam of sand that no log shows
      Given the road on soft clay
      And the log at 1+000 has clay with N = 2 down to 9.6 m, then sand
      When 1 film of sand, 0.6 m thick, cuts the clay
      Then "The profile against its tests and logs" is for review
      And it says "BH-1 has clay, and the profile has sand"

    Scenario: Clay is called sand
      Given the road on soft clay
      When the layers are
        | Soil | Thickness | Unit weight | Friction angle | Liquid limit | Plasticity index |
        | sand | 9         | 15.5        | 26             | 78           | 46               |
      Then "The profile against its tests and logs" is for review
      And it says "(CH) are those of a fine soil"

    Scenario: Peat is called clay
      Given the road on columns
      When the water content of layer 1 is 600
      Then "The profile against its tests and logs" is for review
      And it says "(w = 600) are those of peat"

    Scenario: A soft clay is given 60 kPa that no test supports
      Given the road on soft clay
      And the SPT N of layer 1 is left out
      When the undrained strength of layer 1 is 60
      Then "The profile against its tests and logs" is for review
      And it says "no test supports its s_u of 60 kPa"

    Scenario: The worst borehole has no section
      Given the road on columns
      And the log at 1+000 has clay with N = 2 down to 8 m, then sand
      When the log at 1+150 has peat with N = 0 down to 12 m, then sand
      Then "The sections stand for the worst ground" is for review
      And it says "m of peat, and the sections beside it none"
      And it says "Table 7, note a"

  Rule: A pass does not rest on an unusual figure

    Scenario: A gain ratio of 0.7
      Given the road over drains
      And the construction period is 600
      And the undrained strength of layer 1 is 12
      And the fill is placed in these stages
        | From day | To day | Height |
        | 0        | 20     | 2.5    |
        | 130      | 150    | 4      |
        | 260      | 275    | 5      |
      Then "Slope stability, deep surfaces" fails
      And fs_slope.spencer comes to about 1.33
      When the strength gain ratio of layer 1 is 0.7
      Then "Slope stability, deep surfaces" is for review
      And it says "layer 1 has α = 0.7, where at most 0.28 is expected"
      And fs_slope.spencer comes to about 2.10

    Scenario: With no OCR, strength that the clay already has is gained again
      Given the road over drains
      And the construction period is 420
      And the thickness of layer 1 is 7
      And the drain depth is 7
      And the undrained strength of layer 1 is 20
      And the strength gradient of layer 1 is 0
      And the fill is placed in these stages
        | From day | To day | Height |
        | 0        | 20     | 2.8    |
        | 150      | 170    | 3.6    |
      When the OCR of layer 1 is left out
      Then "Slope stability, deep surfaces" is for review
      And fs_slope.spencer comes to about 1.80

    Scenario: Soft clay is said to have carried 400 kPa
      Given the road on soft clay
      And 5 m of fill is placed in 30 days
      And the limit on residual settlement is 0.25
      And the OCR of layer 1 is left out
      When the preconsolidation pressure of layer 1 is 400
      Then "Settlement after opening" is for review
      And it says "σ′_p = 400 kPa"

    Scenario: Water flows a hundred times as fast sideways
      Given the road over drains
      And 2.5 m of fill is placed in 30 days
      And the construction period is 150
      And the drain spacing is 3
      And the secondary compression index of layer 1 is 0.008
      When the horizontal consolidation coefficient of layer 1 is 180
      Then "Settlement during construction" is for review at about 0.95

    Scenario: Soft clay consolidates as a silt would
      Given the road on soft clay
      And 2.5 m of fill is placed in 30 days
      And the road class is IV
      When the vertical consolidation coefficient of layer 1 is 40
      Then "Settlement during construction" is for review
      And it says "c_v = 40 m²/year, where at most 9.97 m²/year is expected from its s_u"

    Scenario: Peat does not creep
      Given the road over drains
      And 2 m of fill is placed in 30 days
      And the road class is I
      And the construction period is 365
      And the drain depth is 4
      When the layers are
        | Soil | Thickness | Unit weight | Void ratio | Compression index | Vertical consolidation coefficient | Secondary compression index |
        | peat | 4         | 11          | 8          | 4                 | 5                                  | 0                           |
        | sand | 28        | 19.5        |            |                   |                                    |                             |
      Then "Settlement rate after construction" is for review

    Scenario: Films of sand a centimetre thick drain the clay
      Given the road on soft clay
      And 2.5 m of fill is placed in 30 days
      And the construction period is 240
      And the secondary compression index of layer 1 is 0.008
      Then "Settlement during construction" fails
      When 5 films of sand, 0.01 m thick, cut the clay
      Then "Settlement during construction" is for review
      And it says "sand that thins to 0.01 m drains the clay"

    Scenario: Loose sand under the tips is given no stiffness, and settles 0.163 m at 7500 kPa
      Given the road on columns
      When 14 m of sand with N = 5 lies under the clay
      Then "Total settlement over the columns" is for review at about 0.013 m
      And on the cautious side it is about 0.176 m

    Scenario: Drains 0.3 m apart, with next to no smear
      Given the road over drains
      And 2.5 m of fill is placed in 30 days
      And the construction period is 45
      And the secondary compression index of layer 1 is 0.004
      When the drain spacing is 0.3
      And the smear ratio is 1.01
      Then "Settlement during construction" is for review
      And it says "the drains are 0.3 m apart"

    Scenario: A cohesion of 100 kPa holds 6 m of fill at 63°
      Given the road on soft clay
      And the height is 6
      And the side slope is 0.5
      And the layers are
        | Soil | Thickness | Unit weight | Friction angle |
        | sand | 32        | 19.5        | 38             |
      When the cohesion of fill is 100
      Then "Stability of the face" is for review at about 4.32
      And it says "the fill has c′ = 100 kPa, where at most 15 kPa is expected"

    Scenario: A flood props the slope
      Given the road on soft clay
      And the height is 3.2
      And the undrained strength of layer 1 is 12
      When the water table is -3
      Then "Slope stability, deep surfaces" is for review
      And it says "3 m of standing water props the slope"

    Scenario: Loads beyond the toes prop the slope
      Given the road on soft clay
      And the undrained strength of layer 1 is 12
      Then "Slope stability, deep surfaces" fails
      When a load of 25 kPa stands beyond each toe
      Then "Slope stability, deep surfaces" is for review
      And it says "a load of up to 25 kPa holds the slope"

    Scenario: Traffic is kept to the middle metre of the crest
      Given the road on soft clay
      And the traffic load is 30
      Then "Slope stability, deep surfaces" fails
      When the edges of the road are [15.5, 16.5]
      Then "Slope stability, deep surfaces" is for review
      And it says "traffic keeps off 21 m"

    Scenario: Columns of 8000 kPa at an area ratio of 3 %
      Given the road on columns
      And the column diameter is 0.6
      And the column spacing is 3
      When the column strength is 8000
      Then "Crushing of the centre columns" is for review at about 0.031
      And on the cautious side it needs about 0.157

    Scenario: The columns are loaded at 35.5 days, and count on 90
      Given the road on columns
      And the column strength is 700
      And the curing time is 90
      When 5 m of fill is placed in 10 days
      Then "Crushing of the centre columns" is for review at about 0.218
      And on the cautious side it needs about 0.246
      When the end of mixing is -83
      Then "Crushing of the centre columns" passes

    Scenario: Construction takes nineteen years
      Given the road on soft clay
      And 2.5 m of fill is placed in 30 days
      And the secondary compression index of layer 1 is 0.008
      When the construction period is 7000
      Then "Settlement during construction" is for review
      And it says "in place of three years"

    Scenario: The project allows itself 5 m of settlement
      Given the road on columns
      And the thickness of layer 1 is 14
      When the limit on total settlement is 5
      Then "Total settlement over the columns" is for review
      And on the cautious side it needs about 0.3 m

    Scenario: The other table of amplification is 56 % higher at 0.4 g
      Given the road on soft clay
      And the layers are
        | Soil | Thickness | Unit weight | Friction angle |
        | sand | 32        | 19.5        | 27             |
      When the peak ground acceleration is 0.4
      Then "Stability in an earthquake" passes
      And "Earthquake with the other table of amplification" is an advisory
      And it says "F_PGA of 0.9"
      And it says "SNI 1726's 1.4"
      When the peak ground acceleration is 0.15
      Then "Earthquake with the other table of amplification" passes
