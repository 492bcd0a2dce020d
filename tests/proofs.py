"""Checks the proof of each bound from its corners' figures alone. It shares no code with the assembly."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from scipy.optimize import linprog

CRUSHING = 1000.0
"""A mechanism that breaks the flow rule must work against a pressure of this many kPa."""
ALONG_AN_EDGE = (np.arange(6) + 0.5) / 6
IN_A_TRIANGLE = np.array(
    [(i + d, j + d, 6 - i - j - 2 * d) for d in (1 / 3, 2 / 3) for i in range(6) for j in range(6) if i + j + 2 * d < 6]
)
"""These are the centroids of its 36 equal parts, in sixths of its corners."""


class Face(NamedTuple):
    """One triangle's side of an edge. Its two corners are in order of x and then y, and its normal points out."""

    triangle: int
    corners: list
    normal: np.ndarray


class Section:
    """The triangles of a body, with their strengths divided by the factor."""

    def __init__(self, body, factor):
        self.slope, self.factor = body.slope, factor
        self.triangles = body.mesh.points[body.mesh.triangles]
        self.soils = [body.slope.regions[index].material for index in body.mesh.region]
        self.sides = self.triangles[..., 0].min(), self.triangles[..., 0].max()
        faces = defaultdict(list)
        for number, points in enumerate(self.triangles):
            for pair in ((0, 1), (1, 2), (2, 0)):
                corners = sorted(pair, key=lambda corner: tuple(points[corner]))
                start, end = points[corners]
                normal = (end - start)[::-1] * (1, -1)
                normal *= np.sign(normal @ (start - points.mean(axis=0))) / np.hypot(*normal)
                faces[(*start, *end)].append(Face(number, corners, normal))
        # The edges run from left to right, and the lower face of each comes first.
        self.edges = [
            (np.reshape(ends, (2, 2)), sorted(faces[ends], key=lambda face: -face.normal[1])) for ends in sorted(faces)
        ]

    def strength(self, triangle, share=1.0):
        soil = self.soils[triangle]
        return share * soil.cohesion / self.factor, share * soil.friction / self.factor

    def water(self, point):
        return 9.81 * max(self.slope.water(point[0]) - point[1], 0)

    def kind_of(self, ends, faces):
        """Return `top`, `fixed`, `roller`, `inner`, or the reinforcement layer that the edge lies along."""
        x, y = ends.T
        if len(faces) == 2:
            for layer in self.slope.reinforcements:
                if np.allclose(y, layer.level) and layer.start < x.mean() < layer.end:
                    return layer
            return "inner"
        if x[0] == x[1] and x[0] in self.sides:
            return "fixed" if self.slope.kh else "roller"
        return "top" if faces[0].normal[1] > 0 else "fixed"

    def traction_on_top(self, ends, normal, point):
        load = sum(strip.pressure for strip in self.slope.loads if strip.start < ends[:, 0].mean() < strip.end)
        return -self.water(point) * normal - (0, load * normal[1])


def faults_of_stresses(body, solved):
    """Return the worst breach of each condition in kPa or kN/m, and the greatest tension of any layer."""
    section, weight = Section(body, solved.factor), solved.multiplier
    faults = defaultdict(list)
    tensors = np.array([[solved.stresses[0], solved.stresses[2]], [solved.stresses[2], solved.stresses[1]]])
    tensors = tensors.transpose(2, 3, 0, 1)
    for number, (points, stresses) in enumerate(zip(section.triangles, tensors, strict=True)):
        gradient = np.linalg.solve(points[1:] - points[0], (stresses[1:] - stresses[0]).reshape(2, 4)).reshape(2, 2, 2)
        body_force = -weight * section.soils[number].unit_weight * np.array([section.slope.kh, 1])
        size = np.ptp(points, axis=0).min()
        faults["inside"].append(size * np.hypot(*(gradient[0, 0] + gradient[1, 1] + body_force)))
        cohesion, friction = section.strength(number)
        for point, stress in zip(points, stresses, strict=True):
            major, minor = -np.linalg.eigvalsh(stress) - weight * section.water(point)
            faults["yield"].append(major - minor - ((major + minor) * friction + 2 * cohesion) / np.hypot(1, friction))

    tensions = defaultdict(lambda: [0.0])
    for ends, faces in section.edges:
        kind = section.kind_of(ends, faces)
        left_over = sum(tensors[face.triangle, face.corners] @ face.normal for face in faces)
        if kind == "top":
            left_over -= [weight * section.traction_on_top(ends, faces[0].normal, end) for end in ends]
        elif kind == "fixed":
            continue
        elif kind == "roller":
            left_over[:, 0] = 0
        elif kind != "inner":
            # What the soil leaves over along a layer is the growth of its tension.
            for share in ALONG_AN_EDGE:
                growth = np.interp(share, (0, 1), left_over[:, 0])
                tensions[kind].append(tensions[kind][-1] + growth * np.ptp(ends[:, 0]) / len(ALONG_AN_EDGE))
            left_over[:, 0] = 0
            for face in faces:
                cohesion, friction = section.strength(face.triangle, kind.interaction)
                for end, (shear, normal) in zip(ends, tensors[face.triangle, face.corners, 1], strict=True):
                    faults["grip"].append(abs(shear) - cohesion + friction * (normal + weight * section.water(end)))
        faults["across"].append(np.abs(left_over).max())
    for layer, forces in tensions.items():
        faults["tension"] += [max(forces) - layer.strength / solved.factor, -min(forces), abs(forces[-1])]
    return {name: max(*amounts, 0.0) for name, amounts in faults.items()}, max(map(max, tensions.values()), default=0)


def _terms(x, y):
    """Return the terms of a quadratic, and their derivatives in x and in y."""
    return np.array([[1, x, y, x * x, x * y, y * y], [0, 1, 0, 2 * x, y, 0], [0, 0, 1, 0, x, 2 * y]])


class _Flow:
    """The one quadratic velocity in a triangle that has its corners' velocities and rates of strain."""

    def __init__(self, points, velocities, strains):
        self.origin = points.mean(axis=0)
        rows = np.concatenate([self._rows(point) for point in points])
        figures = np.c_[velocities, strains.T].ravel()
        self.coefficients = np.linalg.lstsq(rows, figures, rcond=None)[0]
        assert np.allclose(rows @ self.coefficients, figures, atol=1e-6 * np.abs(figures).max() + 1e-12)

    def _rows(self, point):
        value, by_x, by_y = _terms(*(point - self.origin))
        none = np.zeros(6)
        return np.block([[value, none], [none, value], [by_x, none], [none, by_y], [by_y, by_x]])

    def at(self, point):
        """Return the two velocities, and then the rates of ε_x, ε_y and γ."""
        return self._rows(point) @ self.coefficients


class _Tractions:
    """Finds the tractions on the slipping edges that resist a mechanism most, as a linear program."""

    def __init__(self):
        self.work, self.rows, self.limits = [], [], []

    def unknown(self, work):
        self.work.append(work)
        return len(self.work) - 1

    def at_most(self, row, limit):
        self.rows.append(row)
        self.limits.append(limit)

    def within_strength(self, normal, shear, cohesion, friction):
        for sign in (1, -1):
            self.at_most({shear: sign, normal: friction}, cohesion)

    def most_work(self):
        matrix = np.zeros((len(self.rows), len(self.work)))
        for line, row in zip(matrix, self.rows, strict=True):
            line[list(row)] = list(row.values())
        scale = np.abs(self.work).max()
        return -scale * linprog(-np.array(self.work) / scale, matrix, self.limits, bounds=(-CRUSHING, CRUSHING)).fun


def multiplier_of_mechanism(body, solved):
    """Return the most work that the strength can do against the mechanism, over the work of the loads and the water."""
    section = Section(body, solved.factor)
    flows = list(map(_Flow, section.triangles, solved.velocities, solved.strains.transpose(1, 0, 2)))
    resisting = driving = 0.0
    for number, (points, flow) in enumerate(zip(section.triangles, flows, strict=True)):
        area = abs(np.linalg.det(points[1:] - points[0])) / 2 / len(IN_A_TRIANGLE)
        cohesion, friction = section.strength(number)
        apex = cohesion / friction if friction else CRUSHING
        for point in IN_A_TRIANGLE @ points / 6:
            v_x, v_y, e_x, e_y, gamma = flow.at(point)
            shear = np.hypot(e_x - e_y, gamma) / np.hypot(1, friction)
            resisting += area * max(p * (e_x + e_y) + (cohesion - p * friction) * shear for p in (-CRUSHING, apex))
            lifting = section.soils[number].unit_weight * (section.slope.kh * v_x + v_y)
            driving += area * (section.water(point) * (e_x + e_y) - lifting)

    tractions, tensions = _Tractions(), defaultdict(dict)
    for ends, faces in section.edges:
        kind, normal = section.kind_of(ends, faces), faces[0].normal
        length = np.hypot(*(ends[1] - ends[0])) / len(ALONG_AN_EDGE)
        for point in ends[0] + np.outer(ALONG_AN_EDGE, ends[1] - ends[0]):
            moves = [length * flows[face.triangle].at(point)[:2] for face in faces]
            if kind == "top":
                driving += section.traction_on_top(ends, normal, point) @ moves[0]
                continue
            jump = sum(moves[1:]) - moves[0]
            if kind == "roller":
                resisting += CRUSHING * abs(jump[0])
            elif kind in ("inner", "fixed"):
                if np.abs(jump).max() < 1e-9 * np.abs(solved.velocities).max():
                    continue
                driving += section.water(point) * (jump @ normal)
                across, along = tractions.unknown(jump @ normal), tractions.unknown(jump @ (normal[::-1] * (1, -1)))
                for face in faces:
                    tractions.within_strength(across, along, *section.strength(face.triangle))
            else:
                driving += section.water(point) * jump[1]
                across = tractions.unknown(jump[1])
                for face, move, sign in zip(faces, moves, (1, -1), strict=True):
                    along = tractions.unknown(-sign * move[0])
                    tractions.within_strength(across, along, *section.strength(face.triangle, kind.interaction))
                    tensions[kind][along] = sign * length
                tractions.at_most(dict(tensions[kind]), kind.strength / solved.factor)
                tractions.at_most({unknown: -share for unknown, share in tensions[kind].items()}, 0)
    for at_the_free_end in tensions.values():
        tractions.at_most(at_the_free_end, 0)
    return (resisting + tractions.most_work()) / driving
