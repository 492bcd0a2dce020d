"""Improves a surface by an evolution strategy that adapts its covariance. Compiled.

The factor of safety has creases wherever a surface meets a boundary, and holes where Spencer's method has no
solution. A method that only ranks its trials is troubled by neither.
"""

from typing import TYPE_CHECKING

from cython.cimports.libc.math import sqrt

if TYPE_CHECKING:
    from kokoh.calc.slope.trials import Candidate, Trials

LEARNING = 1.8
MOMENTUM = 0.3
DRIFT_WEIGHT = 0.4
SHRINK, PULL = 0.8, 0.6
"""After a generation that found nothing lower: of the covariance, and of the way from the mean to the best."""
STRETCH = 0.02
GAIN = 2e-4
"""The least share by which a factor must fall to count as progress."""


class Evolution:
    mean: list[float]
    drift: list[float]
    move: list[float]
    factors: list[float]
    covariance: list[list[float]]
    root: list[list[float]]
    brood: list[list[float]]

    def __init__(self, trials: "Trials") -> None:
        self.trials, self.size = trials, 0

    def improved(self, start: "Candidate", brood: int, generations: int, step: float, patience: int) -> "Candidate":
        """The best surface met. The first steps are a share `step` of its span."""
        best, self.size = start.copy(), start.size()
        for i in range(self.size):
            self.mean[i], self.drift[i] = best.genes[i], 0.0
        self._spread(best, step)
        record, idle = best.factor, 0
        for _ in range(generations):
            self._breed(brood)
            before = best.factor
            for child in range(brood):
                self.factors[child] = self.trials.judge(best, self.brood[child])
                if self.factors[child] < best.factor:
                    best.factor, best.inclination = self.factors[child], self.trials.spencer.inclination
                    for i in range(self.size):
                        best.genes[i] = self.brood[child][i]
            self._learn(best, brood)
            if best.factor == before:
                self._scale(SHRINK)
                for i in range(self.size):
                    self.mean[i] += PULL * (best.genes[i] - self.mean[i])
            idle += 1
            if best.factor * (1 + GAIN) < record:
                record, idle = best.factor, 0
            if idle == patience:
                break
        return best

    def _spread(self, start: "Candidate", step: float) -> None:
        """The first covariance. Neighbouring vertices move together, since smooth changes are likeliest to help."""
        genes, last = start.genes, 1 if start.chords else start.vertices - 1
        span, thickness = genes[last] - genes[0], 0.0
        for i in range(self.size):
            for j in range(self.size):
                self.covariance[i][j] = 0.0
        if start.chords:
            for i in range(3):
                self.covariance[i][i] = (step * (span if i < 2 else genes[2])) ** 2
            return
        for i in range(1, last):
            thickness = max(thickness, self.trials.shapes.top.at(genes[i]) - genes[last + i], 0.5)
        # The wedges at the ends of a long, thin mass are only as wide as it is thick.
        across, down = step * min(span, 6 * thickness), 0.7 * step * thickness
        for i in range(last + 1):
            for j in range(i + 1):
                apart = (i - j) * (i - j) / (1.0 * last * last)
                together = 0.75 / (1 + 8 * apart) ** 2 + 0.25 / (1 + 70 * apart) ** 2 + 0.004 * (i == j)
                self.covariance[i][j] = across * across * together
                if j > 0 and i < last:
                    self.covariance[last + i][last + j] = down * down * together
        self._add_valleys(genes, last, step)

    def _add_valleys(self, genes: list[float], last: int, step: float) -> None:
        """Moves that keep every slope: one segment stretches, with all on one side of it; or the whole grows."""
        xs, ys = self.root[0], self.root[1]
        for i in range(last + 1):
            xs[i] = genes[i] if 0 < i < last else self.trials.shapes.x_along.at(genes[i])
            ys[i] = genes[last + i] if 0 < i < last else self.trials.shapes.top.at(xs[i])
        for segment in range(last):
            for side in range(2):
                for i in range(last + 1):
                    moves = (i > segment) == side
                    self.move[i] = (xs[segment + 1] - xs[segment]) * moves
                    if 0 < i < last:
                        self.move[last + i] = (ys[segment + 1] - ys[segment]) * moves
                self._widen(self.move, step * step * last * STRETCH)
        for end in range(2):
            for i in range(last + 1):
                self.move[i] = xs[i] - xs[end * last]
                if 0 < i < last:
                    self.move[last + i] = ys[i] - ys[end * last]
            self._widen(self.move, step * step)

    def _widen(self, direction: list[float], weight: float) -> None:
        for i in range(self.size):
            scaled = weight * direction[i]
            for j in range(i + 1):
                self.covariance[i][j] += scaled * direction[j]

    def _scale(self, share: float) -> None:
        for i in range(self.size):
            for j in range(i + 1):
                self.covariance[i][j] *= share

    def _breed(self, brood: int) -> None:
        """The mean, the mean carried on its way, and pairs of opposite steps from it."""
        for i in range(self.size):
            for j in range(i + 1):
                rest = self.covariance[i][j]
                for k in range(j):
                    rest -= self.root[k][i] * self.root[k][j]
                self.root[j][i] = sqrt(max(rest, 0.0) + 1e-10) if i == j else rest / self.root[j][j]
            self.brood[0][i], self.brood[1][i] = self.mean[i], self.mean[i] + 2 * self.drift[i]
        for pair in range(1, brood // 2):
            for i in range(self.size):
                self.move[i] = 0.0
            for j in range(self.size):
                draw = sqrt(12.0) * (self.trials.random() - 0.5)
                for i in range(j, self.size):
                    self.move[i] += self.root[j][i] * draw
            for i in range(self.size):
                self.brood[2 * pair][i] = self.mean[i] + self.move[i]
                self.brood[2 * pair + 1][i] = self.mean[i] - self.move[i]

    def _learn(self, best: "Candidate", brood: int) -> None:
        """From the best quarter, the better the more."""
        parents = max(brood // 4, 3)
        learning = min(0.5, LEARNING * 0.75 * (parents + 0.5) / self.size)
        self._scale(1 - learning)
        for i in range(self.size):
            self.move[i] = 0.0
        for rank in range(parents):
            chosen, weight = 0, 2.0 * (parents - rank) / (parents * (parents + 1))
            for child in range(brood):
                if self.factors[child] < self.factors[chosen]:
                    chosen = child
            # A parent with no solution is replaced by the best surface so far, which draws the brood back.
            step, is_solved = self.root[0], self.factors[chosen] < 1e30
            for i in range(self.size):
                step[i] = (self.brood[chosen][i] if is_solved else best.genes[i]) - self.mean[i]
                self.move[i] += weight * step[i]
            self._widen(step, learning * weight)
            self.factors[chosen] = 1e30
        for i in range(self.size):
            self.drift[i] = MOMENTUM * self.drift[i] + self.move[i]
            self.mean[i] += self.move[i]
        self._widen(self.drift, learning * DRIFT_WEIGHT)
