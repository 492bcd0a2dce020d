"""This module tells the role of each layer of a drawing, from its name or from what the user says."""

import re
from typing import Any

import numpy as np

from kokoh.intake.sections.surveyed import ROLE_WORDS, ROLES, Role, Told
from kokoh.intake.site.collector import Collector
from kokoh.schemas.lines import Array
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted

PiecesByRole = dict[Role | None, list[Array]]

_ANNOTATION = re.compile(r"\b(te[kx]s?t?|txt|label|anno\w*|dim\w*|hatch|arsir\w*|elev\w*|grid|tabel|table|band)\b")
"""A layer with one of these words in its name holds no line of a section, whatever else its name says."""
_MOST_LAYERS_LISTED = 20

_NO_GROUND = Text(
    "No layer is named as the ground. Name its layer with --layer ground=NAME. These hold lines: {names}.",
    "Tidak ada layer yang bernama tanah asli. Sebutkan layernya dengan --layer ground=NAMA. Layer yang memuat garis: "
    "{names}.",
)
_NO_LAYER = Text(
    "--layer names {name}, which holds no line. These do: {names}.",
    "--layer menyebut {name}, yang tidak memuat garis. Layer yang memuat garis: {names}.",
)
_IGNORED = Text("lines on these layers were not read: {names}.", "garis pada layer berikut tidak dibaca: {names}.")
_SKIPPED = Text("{n} entities on {layer} were not read ({kind}).", "{n} entitas pada {layer} tidak dibaca ({kind}).")


def pieces_by_role(parts: dict[str, Any], told: Told, collector: Collector) -> PiecesByRole:
    """Return the pieces of line of each role, and warn of whatever is not read.

    `parts` is what `dxf_parts.read_parts` gives. The pieces on layers that have no role are under None.
    """
    role_by_layer = {layer: _role_of(layer, told) for layer, _ in parts["lines"]}
    _check_layers(role_by_layer, told, collector)
    for layer, kind, count in parts["skipped"]:
        if _role_of(layer, told):
            collector.warn(_SKIPPED.format(n=count, layer=quoted(layer), kind=kind))
    pieces: PiecesByRole = {role: [] for role in (*ROLES, None)}
    for layer, points in parts["lines"]:
        pieces[role_by_layer[layer]].append(np.array(points))
    return pieces


def _role_of(layer: str, told: Told) -> Role | None:
    told_roles = {name.casefold(): role for name, role in told.layers.items()}
    if told_role := told_roles.get(layer.casefold()):
        return told_role
    words = re.sub(r"[\W_\d]+", " ", layer.casefold())
    if _ANNOTATION.search(words):
        return None
    for role, pattern in ROLE_WORDS.items():
        # Once the user has named a layer for a role, no other layer takes that role by its name.
        if role not in told_roles.values() and re.search(pattern, words):
            return role
    return None


def _check_layers(role_by_layer: dict[str, Role | None], told: Told, collector: Collector) -> None:
    all_names = _listed(list(role_by_layer)) or "–"
    layers_with_lines = {layer.casefold() for layer in role_by_layer}
    for name in told.layers:
        if name.casefold() not in layers_with_lines:
            collector.warn(_NO_LAYER.format(name=quoted(name), names=all_names))
    if "ground" not in role_by_layer.values():
        raise InputError.of(_NO_GROUND.format(names=all_names))
    ignored_layers = [layer for layer, role in role_by_layer.items() if role is None]
    if ignored_layers:
        collector.warn(_IGNORED.format(names=_listed(ignored_layers)))


def _listed(layers: list[str]) -> str:
    return ", ".join(quoted(layer) for layer in layers[:_MOST_LAYERS_LISTED])
