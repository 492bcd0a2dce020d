"""The limits that a slip surface must meet to count."""

STEEPEST_ENTRY = 5.671282
"""A surface enters the ground, behind the mass, at no more than 80°. This is its tangent."""
STEEPEST_EXIT = 1.732051
"""A surface leaves the ground, in front of the mass, at no more than 60°. This is its tangent."""
LEAST_M_ALPHA = 0.2
"""The force on a slice is divided by m_α, so a solution in which any m_α is smaller than this is refused."""
LEAST_THICKNESS = 0.5
"""A sliding mass is at least this many metres thick somewhere."""
LEAST_INCLINATION = -0.017455
"""The interslice inclination of a non-circular surface is at least −1°. This is its tangent.

Interslice forces that lean against the slide make the factor of a V-shaped surface fall without end.
"""
LEAST_CIRCLE_INCLINATION = -0.176327
"""The interslice inclination of a circle is at least −10°. This is its tangent.

Beyond it, a circle in loose soil under water has a root near 0 that means nothing.
"""
NECK = 0.25
"""A surface keeps this many metres of cover under a toe or another hollow of the top.

A mass that is pinched off there is two masses. Taken as one, its weightless part would serve the other as a lever.
"""
NECK_LENGTH = 5.0
"""The cover tapers to nothing within this many metres of an end of the surface."""
NECK_BEND = 0.2
"""The cover is less in proportion where the gradient of the top changes by less than this."""
