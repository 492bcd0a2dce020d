"""A polyline that compiled code reads one point at a time. This module is compiled."""

import numpy as np

from kokoh.schemas.lines import Array


class Curve:
    """A polyline with rising x, which is level beyond its ends."""

    def __init__(self, xs: Array, ys: Array) -> None:
        self.xs = np.array(xs, dtype=float)
        self.ys = np.array(ys, dtype=float)
        self.count = len(xs)
        self.slopes = np.zeros(len(xs) + 1)
        """The gradient before each point, and after the last."""
        self.last_index = 0
        for i in range(1, self.count):
            self.slopes[i] = (self.ys[i] - self.ys[i - 1]) / (self.xs[i] - self.xs[i - 1])

    def after(self, x: float) -> int:
        """Return the index of the first point beyond x. It walks from the last answer, which is seldom far."""
        i = self.last_index
        while i < self.count and self.xs[i] <= x:
            i += 1
        while i > 0 and self.xs[i - 1] > x:
            i -= 1
        self.last_index = i
        return i

    def at(self, x: float) -> float:
        """Return the level at x."""
        i = 0
        if self.count > 1:
            i = self.after(x)
        before = max(i - 1, 0)
        level: float = self.ys[before] + self.slopes[i] * (x - self.xs[before])
        return level

    def meets(self, x: float, y: float, slope: float, direction: int) -> float:
        """Return the x at which a ray that rises from a point under the line comes out.

        `direction` is 1 for a ray to the right and −1 for one to the left.
        """
        cover = self.at(x) - y
        i = self.after(x) + min(direction, 0)
        while cover > 0 and 0 <= i < self.count:
            y += slope * direction * (self.xs[i] - x)
            next_cover = self.ys[i] - y
            if next_cover <= 0:
                return float(x + (self.xs[i] - x) * cover / (cover - next_cover))
            x = self.xs[i]
            cover = next_cover
            i += direction
        return x + direction * max(cover, 0.0) / slope
