"""A line of the slope, to be read a point at a time. Compiled."""

import numpy as np

from kokoh.schemas.lines import Array


class Curve:
    def __init__(self, xs: Array, ys: Array) -> None:
        self.xs, self.ys, self.count = np.array(xs, dtype=float), np.array(ys, dtype=float), len(xs)

    def after(self, x: float) -> int:
        """The first point beyond that x."""
        low, high = 0, self.count
        while low < high:
            middle = (low + high) // 2
            if self.xs[middle] <= x:
                low = middle + 1
            else:
                high = middle
        return low

    def at(self, x: float) -> float:
        i = self.after(x) if self.count > 1 else 0
        level: float = self.ys[max(i - 1, 0)]
        if 0 < i < self.count:
            level += (self.ys[i] - level) * (x - self.xs[i - 1]) / (self.xs[i] - self.xs[i - 1])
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
