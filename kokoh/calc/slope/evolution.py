"""Improves a slip surface by an evolution strategy that adapts its covariance. This module is compiled.

The factor of safety has creases wherever a surface meets a boundary, and holes where Spencer's method has no
solution. A method that only ranks its trials is troubled by neither.

A surface is a row of numbers, its genes (see `shapes`). The strategy keeps a mean surface, and a covariance that says
how far and in which combinations to vary the genes. Each generation:

1. draws a population of children about the mean, and finds their factors;
2. moves the mean to a weighted average of the best quarter, the parents;
3. turns the covariance towards the steps that the parents took, and towards the drift of the mean;
4. if no child was the lowest so far, shrinks the covariance and draws the mean back to the best surface.
"""

from typing import TYPE_CHECKING

from cython.cimports.libc.math import sqrt

if TYPE_CHECKING:
    from kokoh.calc.slope.trials import Candidate, Trials

LEARNING = 1.8
"""This scales the share of the covariance that each generation replaces."""
MOMENTUM = 0.3
"""The drift keeps this share of itself from one generation to the next."""
DRIFT_WEIGHT = 0.4
"""The drift counts this much in the covariance, where all the parents together count 1."""
SHRINK = 0.8
"""The covariance is multiplied by this after a generation that found nothing lower."""
PULL = 0.6
"""After such a generation, the mean moves this share of its distance to the best surface."""
STRETCH = 0.02
"""This weights, in the first covariance, the moves that stretch one segment."""
GAIN = 2e-4
"""A factor must fall by this share to count as progress."""
UNRANKED = 1e30
"""A child with a factor this high has no solution, or is a parent already."""


class Evolution:
    """The strategy's working memory. One instance improves many surfaces, one after another."""

    mean: list[float]
    drift: list[float]
    """The recent movement of the mean."""
    covariance: list[list[float]]
    """Only its lower triangle is kept."""
    root: list[list[float]]
    """Cholesky's factor of the covariance, transposed."""
    children: list[list[float]]
    factors: list[float]
    """The factor of each child."""
    # The rest is scratch space, so that no generation allocates memory.
    move: list[float]
    parent_step: list[float]
    vertex_x: list[float]
    vertex_y: list[float]

    def __init__(self, trials: "Trials") -> None:
        self.trials = trials
        self.size = 0
        """The number of genes of the surface in hand."""

    def improved(
        self, start: "Candidate", population: int, generations: int, step: float, patience: int
    ) -> "Candidate":
        """Return the lowest surface that is met, starting from `start`.

        The first steps are a share `step` of its span. It stops early after `patience` generations without progress.
        """
        best = start.copy()
        self.size = start.size()
        for i in range(self.size):
            self.mean[i] = best.genes[i]
            self.drift[i] = 0.0
        self._start_covariance(best, step)
        factor_at_last_progress = best.factor
        idle_generations = 0
        for _ in range(generations):
            factor_before = best.factor
            self._breed(population)
            self._evaluate_children(best, population)
            self._learn(best, population)
            if best.factor == factor_before:
                self._retreat_to(best)
            idle_generations += 1
            if best.factor * (1 + GAIN) < factor_at_last_progress:
                factor_at_last_progress = best.factor
                idle_generations = 0
            if idle_generations == patience:
                break
        return best

    def _evaluate_children(self, best: "Candidate", population: int) -> None:
        """Find each child's factor, and copy any child that is lower into `best`."""
        for child in range(population):
            self.factors[child] = self.trials.evaluate(best, self.children[child])
            if self.factors[child] < best.factor:
                best.factor = self.factors[child]
                best.inclination = self.trials.spencer.inclination
                for i in range(self.size):
                    best.genes[i] = self.children[child][i]

    def _retreat_to(self, best: "Candidate") -> None:
        self._scale(SHRINK)
        for i in range(self.size):
            self.mean[i] += PULL * (best.genes[i] - self.mean[i])

    def _start_covariance(self, start: "Candidate", step: float) -> None:
        for i in range(self.size):
            for j in range(self.size):
                self.covariance[i][j] = 0.0
        genes = start.genes
        if start.chords:
            # The two ends and the sag of a circle vary independently.
            span = genes[1] - genes[0]
            self.covariance[0][0] = (step * span) ** 2
            self.covariance[1][1] = (step * span) ** 2
            self.covariance[2][2] = (step * genes[2]) ** 2
        else:
            self._add_smooth_moves(genes, start.vertices - 1, step)
            self._add_parallel_moves(genes, start.vertices - 1, step)

    def _add_smooth_moves(self, genes: list[float], last: int, step: float) -> None:
        """Let neighbouring vertices move together, since smooth changes are the likeliest to help."""
        span = genes[last] - genes[0]
        thickness = 0.0
        for i in range(1, last):
            thickness = max(thickness, self.trials.shapes.top.at(genes[i]) - genes[last + i], 0.5)
        # The wedges at the ends of a long, thin mass are only as wide as it is thick.
        step_x = step * min(span, 6 * thickness)
        step_y = 0.7 * step * thickness
        for i in range(last + 1):
            for j in range(i + 1):
                apart = (i - j) * (i - j) / (1.0 * last * last)
                # The three terms are a broad wave, a narrow wave, and a little freedom for each vertex alone.
                correlation = 0.75 / (1 + 8 * apart) ** 2 + 0.25 / (1 + 70 * apart) ** 2 + 0.004 * (i == j)
                self.covariance[i][j] = step_x * step_x * correlation
                if j > 0 and i < last:
                    self.covariance[last + i][last + j] = step_y * step_y * correlation

    def _add_parallel_moves(self, genes: list[float], last: int, step: float) -> None:
        """Add the moves that keep the gradient of every segment."""
        xs, ys = self.vertex_x, self.vertex_y
        for i in range(last + 1):
            if 0 < i < last:
                xs[i] = genes[i]
                ys[i] = genes[last + i]
            else:
                xs[i] = self.trials.shapes.x_at_distance.at(genes[i])
                ys[i] = self.trials.shapes.top.at(xs[i])
        # One segment stretches, and takes along every vertex on one side of it.
        for segment in range(last):
            for side in range(2):
                for i in range(last + 1):
                    is_moved = (i > segment) == side
                    self.move[i] = (xs[segment + 1] - xs[segment]) * is_moved
                    if 0 < i < last:
                        self.move[last + i] = (ys[segment + 1] - ys[segment]) * is_moved
                self._widen(self.move, step * step * last * STRETCH)
        # The whole surface grows about one of its ends.
        for end in range(2):
            for i in range(last + 1):
                self.move[i] = xs[i] - xs[end * last]
                if 0 < i < last:
                    self.move[last + i] = ys[i] - ys[end * last]
            self._widen(self.move, step * step)

    def _widen(self, direction: list[float], weight: float) -> None:
        """Add weight · direction · directionᵀ to the covariance."""
        for i in range(self.size):
            scaled = weight * direction[i]
            for j in range(i + 1):
                self.covariance[i][j] += scaled * direction[j]

    def _scale(self, share: float) -> None:
        for i in range(self.size):
            for j in range(i + 1):
                self.covariance[i][j] *= share

    def _factorise(self) -> None:
        """Find Cholesky's factor. The diagonal is kept above 0, since the covariance may be singular."""
        for i in range(self.size):
            for j in range(i + 1):
                rest = self.covariance[i][j]
                for k in range(j):
                    rest -= self.root[k][i] * self.root[k][j]
                if i == j:
                    self.root[j][i] = sqrt(max(rest, 0.0) + 1e-10)
                else:
                    self.root[j][i] = rest / self.root[j][j]

    def _breed(self, population: int) -> None:
        """Make the children: the mean, the mean carried on along its drift, and pairs of opposite random steps."""
        self._factorise()
        for i in range(self.size):
            self.children[0][i] = self.mean[i]
            self.children[1][i] = self.mean[i] + 2 * self.drift[i]
        for pair in range(1, population // 2):
            for i in range(self.size):
                self.move[i] = 0.0
            for j in range(self.size):
                # A uniform draw that is √12 wide has a variance of 1.
                draw = sqrt(12.0) * (self.trials.random() - 0.5)
                for i in range(j, self.size):
                    self.move[i] += self.root[j][i] * draw
            for i in range(self.size):
                self.children[2 * pair][i] = self.mean[i] + self.move[i]
                self.children[2 * pair + 1][i] = self.mean[i] - self.move[i]

    def _lowest_child(self, population: int) -> int:
        lowest = 0
        for child in range(population):
            if self.factors[child] < self.factors[lowest]:
                lowest = child
        return lowest

    def _learn(self, best: "Candidate", population: int) -> None:
        """Update the mean, the drift and the covariance from the parents. Their weights fall linearly with rank."""
        parents = max(population // 4, 3)
        learning_rate = min(0.5, LEARNING * 0.75 * (parents + 0.5) / self.size)
        self._scale(1 - learning_rate)
        for i in range(self.size):
            self.move[i] = 0.0
        for rank in range(parents):
            child = self._lowest_child(population)
            weight = 2.0 * (parents - rank) / (parents * (parents + 1))
            parent = self.children[child]
            if not self.factors[child] < UNRANKED:
                # A parent with no solution is replaced by the best surface so far, which draws the population back.
                parent = best.genes
            for i in range(self.size):
                self.parent_step[i] = parent[i] - self.mean[i]
                self.move[i] += weight * self.parent_step[i]
            self._widen(self.parent_step, learning_rate * weight)
            self.factors[child] = UNRANKED
        for i in range(self.size):
            self.drift[i] = MOMENTUM * self.drift[i] + self.move[i]
            self.mean[i] += self.move[i]
        self._widen(self.drift, learning_rate * DRIFT_WEIGHT)
