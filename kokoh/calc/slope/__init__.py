"""Slope stability by Spencer's method, and the search for the critical slip surface. It knows no submission.

Read it in this order:

- `slope`: the input, and the frame in which every mass slides towards smaller x.
- `tables`, `slices`, `spencer`, `surface`: from one slip surface to its factor of safety.
- `limits`, `shapes`, `trials`: which surfaces count, and how a trial surface is made and ranked.
- `seeds`, `outcrops`, `lattice`: where the search starts.
- `evolution`, `vertices`, `selection`: how it improves surfaces, and which it keeps.
- `plans`, `search`, `searches`: how hard it looks, the search itself, and its memory.

A module with a `.pxd` beside it is compiled by Cython, and the `.pxd` declares its C types. A constant that an inner
loop reads must be declared there too, or it is looked up as a Python object on every pass.

The search ranks its trials, so a change in the last bit of a factor, or in the order of the random draws, can send it
down another path.
"""
