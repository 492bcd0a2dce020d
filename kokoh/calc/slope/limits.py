"""Which slip surfaces count."""

STEEPEST_ENTRY = 5.671282
"""tan 80°."""
STEEPEST_EXIT = 1.732051
"""tan 60°."""
LEAST_M_ALPHA = 0.2
LEAST_THICKNESS = 0.5
LEAST_INCLINATION = -0.017455
"""tan(−1°). Forces between slices that tilt against the slide make a V-shaped surface's factor fall without end."""
LEAST_CIRCLE_INCLINATION = -0.176327
"""tan(−10°). Beyond it, a circle in loose soil under water has a root near 0 that means nothing."""
NECK, NECK_LENGTH, NECK_BEND = 0.25, 5.0, 0.2
"""The cover under a hollow of the top; less within that length of an end, or where the slope changes by less than that.

A mass that is pinched off is two. As one, its weightless part would serve the other as a lever.
"""
