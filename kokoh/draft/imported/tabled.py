"""This module turns the soils of a table of parameters into layers and a fill, and puts them into a design."""

import re
from math import log
from typing import NamedTuple

from kokoh.draft.imported.earthwork import Data
from kokoh.draft.imported.roles import FILL, is_named_as_fill, likely_soil, soil_guessed
from kokoh.intake.account import Account, Statement
from kokoh.intake.parameters.reading import TabledSoil, settle_thicknesses
from kokoh.intake.site.soil_words import soil_named
from kokoh.schemas.fill import Fill
from kokoh.schemas.problems import InputError
from kokoh.schemas.role_names import role_name
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.walk import slots
from kokoh.schemas.words import folded

_SOILS = ("clay", "silt", "peat", "organic", "sand", "gravel", "rock")
_INDICES = {
    "lambda_star": ("compression_index", log(10)),
    "kappa_star": ("recompression_index", log(10) / 2),
    "mu_star": ("secondary_compression_index", log(10)),
}
"""An index is its modified index times this, times 1 + e. These are the relations of PLAXIS's Soft Soil models."""
_INDEX_TOLERANCE = 0.15
_GRAIN_WEIGHT, _WATER_WEIGHT = 2.65 * 9.81, 9.81
_VOID_RATIOS = (0.3, 15.0)
_TOTAL_STRESS = re.compile(r"undrained\W*([bc])\b", re.IGNORECASE)
"""In PLAXIS's Undrained (B) the cohesion is s_u. In Undrained (C) the stiffness is undrained too."""
_EITHER_OR = (("constrained_modulus", "compression_index"), ("preconsolidation_pressure", "ocr"))

_WEIGHTS = Text("γ_unsat against γ_sat", "γ_unsat terhadap γ_sat")
_INDEX = Text("each index against its modified index", "tiap indeks terhadap indeks termodifikasinya")
_STRENGTH = Text("c against s_u where φ is 0", "c terhadap s_u bila φ nol")
_HAS = Text("{name} has {what} {figure}", "{name} mempunyai {what} {figure}")
_GIVES = Text("its {what} gives {figure}", "{what}-nya memberi {figure}")
_MEND = Text(
    "Mend one, or mark it `unread` in the mapping.", "Perbaiki salah satunya, atau tandai `unread` dalam pemetaan."
)
_SATURATED = Text(
    "A layer has one unit weight, which is γ_sat where the table gives it. The fill has γ_unsat.",
    "Lapisan mempunyai satu berat isi, yaitu γ_sat bila ada dalam tabel. Timbunan memakai γ_unsat.",
)
_FROM_MODIFIED = Text(
    "C_c is 2.3·λ*·(1 + e), C_r is 2.3·κ*·(1 + e)/2, and C_α is 2.3·μ*·(1 + e).",
    "C_c adalah 2,3·λ*·(1 + e), C_r adalah 2,3·κ*·(1 + e)/2, dan C_α adalah 2,3·μ*·(1 + e).",
)
_VOID_RATIO_DERIVED = Text(
    "{name} has no void ratio, so it is estimated from the unit weight. The strain by λ* does not depend on it.",
    "{name} tanpa angka pori, sehingga ditaksir dari berat isinya. Regangan menurut λ* tidak bergantung padanya.",
)
_LEFT_OUT = Text("{name}: {what} is left out.", "{name}: {what} tidak dipakai.")
_UNDRAINED = Text(
    "{name}: its cohesion is read as the undrained strength.",
    "{name}: kohesinya dibaca sebagai kuat geser tak terdrainase.",
)
_REPLACED = Text("{name}: {what} was {old}, and is now {new}.", "{name}: {what} semula {old}, kini {new}.")
_NOT_PLACED = Text(
    "{name} is the name of no layer in the design, and was not used.",
    "{name} bukan nama lapisan dalam rancangan, dan tidak dipakai.",
)
_NO_NAMES = Text(
    "No layer of the design has a name from the table. Name them alike, or give the table's thicknesses and a design "
    "of one section.",
    "Tidak ada lapisan rancangan yang namanya ada dalam tabel. Samakan namanya, atau isikan tebal dalam tabel dan "
    "berikan rancangan dengan satu penampang.",
)
_UNNAMED = Text("Layer {n}", "Lapisan {n}")


class Tabled(NamedTuple):
    """A table gives layers and at most one fill, as a submission's data holds them."""

    layers: list[Data]
    fill: Data | None
    guesses: list[Text]
    """These are the soils that had to be guessed."""
    warnings: list[Text]


def tabled(soils: list[TabledSoil], account: Account, language: str) -> Tabled:
    """Return the layers and the fill. A soil is fill if its name says so and it has no depth in the ground."""
    entries = []
    for number, soil in enumerate(soils, 1):
        soil.texts.setdefault("name", "")
        if not soil.name:
            soil.texts["name"] = getattr(_UNNAMED.format(n=number), language)
        role = _named_soil(soil) or _likely_soil(soil)
        if is_named_as_fill(soil.name) and "bottom" not in soil.figures:
            role = FILL
        entries.append(account.enter("object", soil.name, role, choices=(FILL, *_SOILS), place=soil.place))
    fill_entry = account.only(FILL, entries)
    ground = [(soil, entry) for soil, entry in zip(soils, entries, strict=True) if entry.read_as not in (FILL, None)]
    settle_thicknesses([soil for soil, _ in ground], account)

    warnings: list[Text] = []
    guesses = []
    layers = []
    for soil, entry in ground:
        layers.append({"name": soil.name, "soil": entry.read_as, **_layer_figures(soil, account, warnings)})
        if not entry.is_answered and not _named_soil(soil):
            guesses.append(soil_guessed(soil.name, str(entry.read_as)))
    fill = None
    if fill_entry:
        fill = _fill_figures(soils[entries.index(fill_entry)], warnings)
    return Tabled(layers, fill, guesses, list(dict.fromkeys(warnings)))


def _named_soil(soil: TabledSoil) -> str | None:
    return soil_named(soil.texts.get("soil", "")) or soil_named(soil.name.replace("_", " "))


def _likely_soil(soil: TabledSoil) -> str:
    figures = soil.figures
    if figures.keys() & {"undrained_strength", "compression_index", "lambda_star", "cv"}:
        return "clay"
    weight = figures.get("saturated_unit_weight") or figures.get("unit_weight", 0.0)
    return likely_soil(weight, figures.get("cohesion"), figures.get("friction_angle", 0.0))


def _fill_figures(soil: TabledSoil, warnings: list[Text]) -> Data:
    figures = dict(soil.figures)
    weights = [figures.pop(role, None) for role in ("unit_weight", "unsaturated_unit_weight", "saturated_unit_weight")]
    if any(weights):
        figures["unit_weight"] = next(filter(None, weights))
    if "permeability" in figures:
        figures.setdefault("kv", figures.pop("permeability"))
    if "undrained_strength" in figures and not figures.get("friction_angle"):
        figures |= {"cohesion": figures.pop("undrained_strength"), "friction_angle": 0.0}
    for role in figures.keys() - slots(Fill).keys():
        warnings.append(_LEFT_OUT.format(name=quoted(soil.name), what=role_name(role)))
    return {key: figures[key] for key in slots(Fill) if key in figures}


def _layer_figures(soil: TabledSoil, account: Account, warnings: list[Text]) -> Data:
    """Return the fields of a layer. The soil's figures are changed on the way."""
    figures = soil.figures
    _settle_unit_weight(soil, account, warnings)
    _settle_strength(soil, account, warnings)
    _settle_indices(soil, account, warnings)
    if "permeability" in figures:
        figures.setdefault("kh", figures["permeability"])
        figures.setdefault("kv", figures.pop("permeability"))
    for weaker, stronger in _EITHER_OR:
        if weaker in figures and stronger in figures:
            _leave_out(soil, weaker, warnings)
    return {key: float(f"{figures[key]:.6g}") for key in slots(Layer) if key in figures}


def _leave_out(soil: TabledSoil, role: str, warnings: list[Text]) -> None:
    if soil.figures.pop(role, None):
        warnings.append(_LEFT_OUT.format(name=quoted(soil.name), what=role_name(role)))


def _statement(soil: TabledSoil, role: str) -> Statement:
    figure = soil.figures[role]
    return Statement(figure, _HAS.format(name=quoted(soil.name), what=role_name(role), figure=figure))


def _settle_unit_weight(soil: TabledSoil, account: Account, warnings: list[Text]) -> None:
    figures = soil.figures
    lighter = next((role for role in ("unit_weight", "unsaturated_unit_weight") if role in figures), None)
    if lighter and "saturated_unit_weight" in figures:
        # The saturated soil may be heavier by any amount, but never lighter.
        saturated = _statement(soil, "saturated_unit_weight")
        capped = saturated._replace(value=min(saturated.value, figures[lighter]))
        account.hold(_WEIGHTS, _statement(soil, lighter), capped, tolerance=0.1, cure=_MEND, place=soil.place)
        warnings.append(_SATURATED)
    if heaviest := figures.get("saturated_unit_weight") or figures.get(lighter or ""):
        figures["unit_weight"] = heaviest


def _settle_strength(soil: TabledSoil, account: Account, warnings: list[Text]) -> None:
    """Read a cohesion with no friction as the undrained strength."""
    figures = soil.figures
    total_stress = _TOTAL_STRESS.search(soil.texts.get("drainage_type", ""))
    if total_stress and total_stress[1].lower() == "c":
        _leave_out(soil, "youngs_modulus", warnings)
        _leave_out(soil, "poisson_ratio", warnings)
    if total_stress:
        _leave_out(soil, "friction_angle", warnings)
    if total_stress or figures.get("friction_angle") == 0:
        figures.pop("friction_angle", None)
        if figures.get("cohesion") and "undrained_strength" in figures:
            first, second = _statement(soil, "cohesion"), _statement(soil, "undrained_strength")
            account.hold(_STRENGTH, first, second, tolerance=0.5, cure=_MEND, place=soil.place)
        elif figures.get("cohesion"):
            figures["undrained_strength"] = figures["cohesion"]
            warnings.append(_UNDRAINED.format(name=quoted(soil.name)))
        figures.pop("cohesion", None)
    if "undrained_strength" not in figures:
        _leave_out(soil, "strength_gradient", warnings)


def _settle_indices(soil: TabledSoil, account: Account, warnings: list[Text]) -> None:
    """Turn λ*, κ* and μ* into C_c, C_r and C_α. Where the table gives both kinds, they must agree."""
    figures = soil.figures
    modified_roles = [role for role in _INDICES if figures.get(role)]
    if not modified_roles:
        return
    if "void_ratio" not in figures:
        figures["void_ratio"] = _saturated_void_ratio(figures.get("unit_weight"))
        warnings.append(_VOID_RATIO_DERIVED.format(name=quoted(soil.name)))
    warnings.append(_FROM_MODIFIED)
    for role in modified_roles:
        key, factor = _INDICES[role]
        index = factor * figures[role] * (1 + figures["void_ratio"])
        if key in figures:
            derived = Statement(index, _GIVES.format(what=role_name(role), figure=index))
            tolerance = _INDEX_TOLERANCE * index
            account.hold(_INDEX, _statement(soil, key), derived, tolerance=tolerance, cure=_MEND, place=soil.place)
        figures.setdefault(key, index)


def _saturated_void_ratio(unit_weight: float | None) -> float:
    """Return e from γ = (G_s + e)·γ_w/(1 + e), for the usual G_s of 2.65."""
    least, greatest = _VOID_RATIOS
    if unit_weight is None:
        return 1.0
    if unit_weight <= _WATER_WEIGHT:
        return greatest
    return round(min(max((_GRAIN_WEIGHT - unit_weight) / (unit_weight - _WATER_WEIGHT), least), greatest), 2)


def new_section(table: Tabled) -> Data:
    """Return a section that holds the table, with None for what a table cannot give."""
    embankment: Data = dict.fromkeys(("height", "crest_width", "side_slope", "surcharge"))
    embankment["fill"] = {"unit_weight": None, "friction_angle": None} | (table.fill or {})
    layers = [_with_wanted(layer) for layer in table.layers]
    return {"id": "P-1", "embankment": embankment, "ground": {"water_table": None, "layers": layers}}


def _with_wanted(layer: Data) -> Data:
    return {"name": None, "soil": None, "thickness": None, "unit_weight": None} | layer


def put_into(sections: list[Data], table: Tabled) -> bool:
    """Give the table's figures to the layers of the same names. With no name in common, they replace the layers.

    Return whether they replaced them. Each figure that changes is added to the table's warnings.
    """
    by_name = {folded(layer["name"]): layer for layer in table.layers}
    used = set()
    for section in sections:
        for layer in section["ground"]["layers"]:
            name = folded(layer.get("name", ""))
            if name in by_name:
                used.add(name)
                _update_layer(layer, by_name[name], table.warnings)
        if table.fill and "embankment" in section:
            _update(section["embankment"]["fill"], table.fill, role_name(FILL), table.warnings)
    if used or not table.layers:
        unused = [layer["name"] for name, layer in by_name.items() if name not in used]
        table.warnings.extend(_NOT_PLACED.format(name=quoted(name)) for name in unused)
        return False
    if len(sections) > 1 or not all("thickness" in layer for layer in table.layers):
        raise InputError.of(_NO_NAMES)
    sections[0]["ground"]["layers"] = [_with_wanted(layer) for layer in table.layers]
    return True


def _update_layer(layer: Data, tabled_layer: Data, warnings: list[Text]) -> None:
    """The layer keeps its name, its soil and its geometry."""
    figures = {key: figure for key, figure in tabled_layer.items() if key not in ("name", "soil", "thickness")}
    name = quoted(layer["name"])
    for pair in _EITHER_OR:
        for key, other in (pair, pair[::-1]):
            if key in figures and layer.pop(other, None):
                warnings.append(_LEFT_OUT.format(name=name, what=role_name(other)))
    _update(layer, figures, name, warnings)


def _update(holder: Data, figures: Data, name: object, warnings: list[Text]) -> None:
    for key, figure in figures.items():
        if holder.get(key, figure) != figure:
            warnings.append(_REPLACED.format(name=name, what=role_name(key), old=holder[key], new=figure))
        holder[key] = figure
