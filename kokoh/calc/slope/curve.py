"""A line of the slope, to be read a point at a time. Compiled."""

import numpy as np

from kokoh.schemas.lines import Array


class Curve:
    def __init__(self, xs: Array, ys: Array) -> None:
        self.xs, self.ys, self.count = np.array(xs, dtype=float), np.array(ys, dtype=float), len(xs)
        self.slopes = np.zeros(len(xs) + 1)
        """Before each point, and after the last."""
        self.near = 0
        for i in range(1, self.count):
            self.slopes[i] = (self.ys[i] - self.ys[i - 1]) / (self.xs[i] - self.xs[i - 1])

    def after(self, x: float) -> int:
        """The first point beyond that x. It is sought from the last one found, which is seldom far."""
        i = self.near
        while i < self.count and self.xs[i] <= x:
            i += 1
        while i > 0 and self.xs[i - 1] > x:
            i -= 1
        self.near = i
        return i

    def at(self, x: float) -> float:
        i = self.after(x) if self.count > 1 else 0
        level: float = self.ys[max(i - 1, 0)] + self.slopes[i] * (x - self.xs[max(i - 1, 0)])
        return level

    def meets(self, x: float, y: float, slope: float, way: int) -> float:
        """The x at which a ray that rises from under the line comes out. `way` is 1 to the right, −1 to the left."""
        cover, i = self.at(x) - y, self.after(x) + min(way, 0)
        while cover > 0 and 0 <= i < self.count:
            y += slope * way * (self.xs[i] - x)
            left = self.ys[i] - y
            if left <= 0:
                return float(x + (self.xs[i] - x) * cover / (cover - left))
            x, cover, i = self.xs[i], left, i + way
        return x + way * max(cover, 0.0) / slope
