"""The hand method's one-dimensional compression of the layers, summed over sublayers."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.effects import Stress
from kokoh.calc.section.profile import Profile, Sublayer
from kokoh.calc.tracing.calculation import Derivation, Rows
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.lines import Array
from kokoh.schemas.rows import column
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text, joined

METHOD = Text(
    "The sum of s = ε·h, with ε = Δσ/M, or ε = [C_r·log(σ′_1/σ′_0) + C_c·log(σ′_2/σ′_p)]/(1 + e_0), where σ′_1 is the "
    "lesser and σ′_2 the greater of σ′_0 + Δσ and σ′_p; ε is at most e_0/(1 + e_0)",
    "Jumlah s = ε·h, dengan ε = Δσ/M, atau ε = [C_r·log(σ′_1/σ′_0) + C_c·log(σ′_2/σ′_p)]/(1 + e_0); σ′_1 adalah yang "
    "lebih kecil dan σ′_2 yang lebih besar dari σ′_0 + Δσ dan σ′_p; ε paling besar e_0/(1 + e_0)",
)

_UNDERCONSOLIDATED = Text(
    "With an OCR under 1, σ′_0 is that share of the soil's own weight, and Δσ includes the rest",
    "Bila OCR kurang dari 1, σ′_0 adalah bagian itu dari berat sendiri tanah, dan sisanya termasuk dalam Δσ",
)
_FLOATS = Text(
    "Layer {n} is lighter than water, so its effective stress is not positive. Check its unit weight.",
    "Lapisan {n} lebih ringan dari air, sehingga tegangan efektifnya tidak positif. Periksa berat isinya.",
)

_COUNTS = (1, 2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 256)
"""A layer is tried in each of these numbers of sublayers. The last is the reference."""
_SHARES = np.concatenate([np.linspace(0, 1, count + 1) for count in _COUNTS])
_CONVERGED = 0.002
_JUST_INSIDE = 1e-7


class CompressionRow(NamedTuple):
    """One sublayer of the sum."""

    depth: Annotated[float, column("z", "m")]
    thickness: Annotated[float, column("h", "m")]
    present: Annotated[float, column("σ′_0", "kPa")]
    past: Annotated[float, column("σ′_p", "kPa")]
    added: Annotated[float, column("Δσ", "kPa")]
    strain: Annotated[float, column("ε")]
    settlement: Annotated[float, column("s", "m")]


def is_compressible(sublayer: Sublayer) -> bool:
    """Return whether a sublayer gives a modulus or a compression index."""
    return bool(sublayer.properties.constrained_modulus or sublayer.properties.compression_index)


def carried_share(layer: Layer) -> float:
    """Return the share of its own weight that a layer's grains carry. With an OCR under 1, its water has the rest."""
    return min(layer.ocr or 1.0, 1.0)


def greatest_strain(layer: Layer) -> float:
    """Return the strain at which a layer has no voids left."""
    if not layer.void_ratio:
        return 1.0
    return layer.void_ratio / (1 + layer.void_ratio)


def require_stiffness(profile: Profile, sublayers: Sequence[Sublayer]) -> None:
    """End the formula if any of the sublayers lacks what its compression needs."""
    lacking = [missing for sublayer in sublayers for missing in lacking_stiffness(profile, sublayer)]
    if lacking:
        raise MissingError(*lacking)


def lacking_stiffness(profile: Profile, sublayer: Sublayer) -> Iterator[Missing]:
    """Yield what a sublayer lacks for its compression to be computed."""
    layer = sublayer.properties
    if sublayer.is_fine and not is_compressible(sublayer):
        if layer.void_ratio:
            yield sublayer.missing("compression_index")
        else:
            yield sublayer.missing("compression_index", "constrained_modulus")
    if not layer.compression_index:
        return
    ends = np.array([sublayer.top + _JUST_INSIDE, sublayer.bottom])
    present = profile.effective_stress(ends)
    if layer.void_ratio is None:
        yield sublayer.missing("void_ratio")
    if present.min() <= 0:
        yield Missing(reason=_FLOATS.format(n=sublayer.number))
    elif layer.recompression_index is None and (profile.preconsolidation(layer, ends) > present).any():
        yield sublayer.missing("recompression_index")


class CompressionGrid:
    """One layer, or a part of one, cut up for the sum."""

    def __init__(self, profile: Profile, sublayer: Sublayer, edges: Array) -> None:
        self.sublayer = sublayer
        self.depth = (edges[1:] + edges[:-1]) / 2
        self.thickness = np.diff(edges)
        share, own_weight = carried_share(sublayer.properties), profile.effective_stress(self.depth)
        self.present = share * own_weight
        self.past = share * profile.preconsolidation(sublayer.properties, self.depth)
        self.excess = own_weight - self.present
        """Soil that still consolidates under its own weight has this excess pressure."""

    @property
    def is_compressible(self) -> bool:
        """Whether its layer gives a modulus or a compression index."""
        return is_compressible(self.sublayer)

    @classmethod
    def even(cls, profile: Profile, sublayer: Sublayer, count: int) -> "CompressionGrid":
        """Return it in that many equal parts."""
        return cls(profile, sublayer, np.linspace(sublayer.top, sublayer.bottom, count + 1))

    @classmethod
    def converged(cls, profile: Profile, sublayer: Sublayer, loads: Sequence[Stress]) -> "CompressionGrid":
        """Return it in as few parts as agree with a far finer sum, under each of the loads."""
        # All the trials stand in one row, with a dummy part between each and the next.
        trials = cls(profile, sublayer, _edges(sublayer, _SHARES))
        strains = np.array([trials.strain(load(trials.depth)) for load in loads])
        sums = np.add.reduceat(strains * np.maximum(trials.thickness, 0.0), np.flatnonzero(_SHARES == 0), axis=1)
        reference = sums[:, -1:]
        agrees = (np.abs(sums - reference) <= _CONVERGED * np.abs(reference)).all(axis=0)
        return cls(profile, sublayer, _edges(sublayer, np.linspace(0, 1, _COUNTS[agrees.argmax()] + 1)))

    def strain(self, added: Array) -> Array:
        """Return the final strain of each part under that added stress."""
        layer = self.sublayer.properties
        if layer.compression_index and layer.void_ratio:
            final = self.present + self.excess + added
            reloading = (layer.recompression_index or 0.0) * np.log10(np.minimum(final, self.past) / self.present)
            virgin = layer.compression_index * np.log10(np.maximum(final, self.past) / self.past)
            strain = (reloading + virgin) / (1 + layer.void_ratio)
        else:
            strain = (self.excess + added) / (layer.constrained_modulus or np.inf)
        return np.asarray(np.minimum(strain, greatest_strain(layer)))

    def settlement(self, added: Array) -> float:
        """Return its final settlement under that added stress."""
        return float(self.strain(added) @ self.thickness)


def _edges(sublayer: Sublayer, shares: Array) -> Array:
    """With C_c the parts are thinner near the surface, where the strain changes fastest."""
    if not sublayer.properties.compression_index:
        return sublayer.top + sublayer.thickness * shares
    top, bottom = np.sqrt([sublayer.top, sublayer.bottom])
    return np.asarray((top + (bottom - top) * shares) ** 2)


def table_of(grids: Sequence[CompressionGrid], load: Stress) -> Rows:
    """Return the table of the sum."""
    rows: list[CompressionRow] = []
    for grid in grids:
        added = load(grid.depth)
        strain = grid.strain(added)
        columns = [
            grid.depth,
            grid.thickness,
            grid.present,
            grid.past,
            added + grid.excess,
            strain,
            strain * grid.thickness,
        ]
        rows += map(CompressionRow._make, np.array(columns).T.tolist())
    return Rows.of(CompressionRow, rows)


def settlements(grids: Sequence[CompressionGrid], load: Stress) -> Array:
    """Return the settlement of each grid. The stress is found for all of them at once."""
    if not grids:
        return np.zeros(0)
    ends = np.cumsum([len(grid.depth) for grid in grids])
    stresses = np.split(load(np.concatenate([grid.depth for grid in grids])), ends[:-1])
    return np.array([grid.settlement(added) for grid, added in zip(grids, stresses, strict=True)])


def by_layer(grids: Sequence[CompressionGrid], number: int, load: Stress, stress: Text) -> Derivation | None:
    """Return the settlement of one layer. `stress` says where Δσ comes from."""
    of_layer = [grid for grid in grids if grid.sublayer.number == number and grid.is_compressible]
    if not of_layer:
        return None
    method = [METHOD, stress]
    if of_layer[0].excess.any():
        method.append(_UNDERCONSOLIDATED)
    return Derivation(float(settlements(of_layer, load).sum()), joined(method, ". "), lambda: table_of(of_layer, load))
