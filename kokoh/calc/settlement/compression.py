"""One-dimensional compression of the layers, summed over sublayers."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.effects import Stress
from kokoh.calc.section.profile import Profile, Sublayer
from kokoh.calc.tracing.calculation import Derivation, Rows
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.lines import Array
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text, joined

METHOD = Text(
    "The sum of s = ε·h, with ε = Δσ/M, or ε = [C_r·log(σ′_1/σ′_v0) + C_c·log(σ′_2/σ′_p)]/(1 + e_0), where σ′_1 is the "
    "lesser and σ′_2 the greater of σ′_v0 + Δσ and σ′_p; ε is at most e_0/(1 + e_0)",
    "Jumlah s = ε·h, dengan ε = Δσ/M, atau ε = [C_r·log(σ′_1/σ′_v0) + C_c·log(σ′_2/σ′_p)]/(1 + e_0); σ′_1 adalah yang "
    "lebih kecil dan σ′_2 yang lebih besar dari σ′_v0 + Δσ dan σ′_p; ε paling besar e_0/(1 + e_0)",
)

_COUNTS = (1, 2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 256)
"""The last is the reference."""
_SHARES = np.concatenate([np.linspace(0, 1, count + 1) for count in _COUNTS])
_CONVERGED = 0.002
_FLOATS = Text(
    "Layer {n} is lighter than water, so its effective stress is not positive. Check its unit weight.",
    "Lapisan {n} lebih ringan dari air, sehingga tegangan efektifnya tidak positif. Periksa berat isinya.",
)


def is_compressible(stratum: Sublayer) -> bool:
    return bool(stratum.properties.constrained_modulus or stratum.properties.compression_index)


def require_stiffness(ground: Profile, strata: Sequence[Sublayer]) -> None:
    if gaps := [gap for stratum in strata for gap in _stiffness_gaps(ground, stratum)]:
        raise MissingError(*gaps)


def _stiffness_gaps(ground: Profile, stratum: Sublayer) -> Iterator[Missing]:
    layer = stratum.properties
    if stratum.is_fine and not is_compressible(stratum):
        yield stratum.missing("compression_index", *([] if layer.void_ratio else ["constrained_modulus"]))
    if layer.compression_index:
        ends = np.array([stratum.top + 1e-7, stratum.bottom])
        present = ground.effective_stress(ends)
        if layer.void_ratio is None:
            yield stratum.missing("void_ratio")
        if present.min() <= 0:
            yield Missing(reason=_FLOATS.format(n=stratum.number))
        elif layer.recompression_index is None and (ground.preconsolidation(layer, ends) > present).any():
            yield stratum.missing("recompression_index")


class CompressionGrid:
    """One stratum, cut up."""

    def __init__(self, ground: Profile, stratum: Sublayer, edges: Array) -> None:
        self.stratum = stratum
        self.depth, self.thickness = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
        self.present = ground.effective_stress(self.depth)
        self.past = ground.preconsolidation(stratum.properties, self.depth)

    @property
    def is_compressible(self) -> bool:
        return is_compressible(self.stratum)

    @classmethod
    def even(cls, ground: Profile, stratum: Sublayer, count: int) -> "CompressionGrid":
        return cls(ground, stratum, np.linspace(stratum.top, stratum.bottom, count + 1))

    @classmethod
    def converged(cls, ground: Profile, stratum: Sublayer, loads: Sequence[Stress]) -> "CompressionGrid":
        """As few as agree with a far finer sum. They are thinner near the surface, where strain changes fastest."""
        top, bottom = np.sqrt([stratum.top, stratum.bottom])

        def edges(shares: Array) -> Array:
            is_graded = stratum.properties.compression_index
            return (top + (bottom - top) * shares) ** 2 if is_graded else stratum.top + stratum.thickness * shares

        # All the trials in one row, with a dummy sublayer between each and the next.
        every = cls(ground, stratum, edges(_SHARES))
        each = np.array([every.strain(load(every.depth)) for load in loads]) * np.maximum(every.thickness, 0.0)
        sums = np.add.reduceat(each, np.flatnonzero(_SHARES == 0), axis=1)
        agrees = (np.abs(sums - sums[:, -1:]) <= _CONVERGED * np.abs(sums[:, -1:])).all(axis=0)
        return cls(ground, stratum, edges(np.linspace(0, 1, _COUNTS[agrees.argmax()] + 1)))

    def strain(self, added: Array) -> Array:
        layer = self.stratum.properties
        if layer.compression_index and layer.void_ratio:
            final = self.present + added
            reloading = (layer.recompression_index or 0.0) * np.log10(np.minimum(final, self.past) / self.present)
            virgin = layer.compression_index * np.log10(np.maximum(final, self.past) / self.past)
            strain = (reloading + virgin) / (1 + layer.void_ratio)
        else:
            strain = added / (layer.constrained_modulus or np.inf)
        return np.asarray(np.minimum(strain, layer.void_ratio / (1 + layer.void_ratio) if layer.void_ratio else 1.0))

    def settlement(self, added: Array) -> float:
        return float(self.strain(added) @ self.thickness)


class _CompressionRow(NamedTuple):
    depth: Annotated[float, column("z", "m")]
    thickness: Annotated[float, column("h", "m")]
    present_stress: Annotated[float, column("σ′_v0", "kPa")]
    preconsolidation: Annotated[float, column("σ′_p", "kPa")]
    added_stress: Annotated[float, column("Δσ", "kPa")]
    strain: Annotated[float, column("ε")]
    settlement: Annotated[float, column("s", "m")]


def table_of(parts: Sequence[CompressionGrid], load: Stress) -> Rows:
    rows = []
    for part in parts:
        added = load(part.depth)
        strain = part.strain(added)
        rows += np.array(
            [part.depth, part.thickness, part.present, part.past, added, strain, strain * part.thickness]
        ).T.tolist()
    return Rows.of(_CompressionRow, map(_CompressionRow._make, rows))


def settlements(parts: Sequence[CompressionGrid], load: Stress) -> Array:
    """Of each. The stress is found for all the sublayers at once."""
    ends = np.cumsum([len(part.depth) for part in parts])
    added = np.split(load(np.concatenate([part.depth for part in parts])), ends) if parts else []
    return np.array([part.settlement(stress) for part, stress in zip(parts, added, strict=False)])


def by_layer(parts: Sequence[CompressionGrid], number: int, load: Stress, stress: Text) -> Derivation | None:
    """The settlement of one layer. `stress` says where Δσ comes from."""
    own = [part for part in parts if part.stratum.number == number and part.is_compressible]
    if not own:
        return None
    return Derivation(float(settlements(own, load).sum()), joined([METHOD, stress], ". "), lambda: table_of(own, load))
