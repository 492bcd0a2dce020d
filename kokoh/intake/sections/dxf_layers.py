"""This module tells the role of each layer of a drawing, from its name or from what the user says."""

import re
from typing import Any

import numpy as np

from kokoh.intake.sections.line_names import LineName, line_named
from kokoh.intake.sections.surveyed import ROLES, Role, Told
from kokoh.intake.site.collector import Collector
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.lines import Array
from kokoh.schemas.problems import InputError
from kokoh.schemas.role_names import role_name
from kokoh.schemas.text import Text, quoted

PiecesByRole = dict[Role | None, list[Array]]

_ANNOTATION = re.compile(
    r"\b(te[kx]s?t?|txt|label|anno\w*|dim\w*|hatch|arsir\w*|elev\w*|grid|tabel|(?<!water )table|band)\b"
)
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
_WHICH_LAYER = Text(
    "The layer {name} mentions the {line}, but may hold something else. Give --layer {role}=NAME, or mark it `unread` "
    "in the mapping.",
    "Layer {name} menyebut {line}, tetapi mungkin berisi hal lain. Isikan --layer {role}=NAMA, atau tandai `unread` "
    "dalam pemetaan.",
)
_ONLY_MENTIONS = Text("it only mentions the {line}", "hanya menyebut {line}")
_HIDDEN = Text("CAD does not show it", "tidak ditampilkan oleh CAD")
_IGNORED = Text("lines on these layers were not read: {names}.", "garis pada layer berikut tidak dibaca: {names}.")
_SKIPPED = Text("{n} entities on {layer} were not read ({kind}).", "{n} entitas pada {layer} tidak dibaca ({kind}).")


class Layers:
    """These are the layers of a drawing, entered in its account, with their pieces of line by role."""

    def __init__(self, parts: dict[str, Any], told: Told, collector: Collector) -> None:
        """`parts` is what `dxf_parts.read_parts` gives. The pieces on layers that have no role are under None."""
        self.collector = collector
        self.told_roles = {name.casefold(): role for name, role in told.layers.items()}
        names = {layer: _line_name(layer) for layer, _ in parts["lines"]}
        self.entries = {layer: self._entered(layer, name) for layer, name in names.items()}
        self._enter_other_layers(parts)
        self._ask_about_mentions(names)
        self._check(told)
        self.pieces: PiecesByRole = {role: [] for role in (*ROLES, None)}
        """Each point of a piece has an x, a y and a z."""
        self.layers: dict[Role | None, list[str]] = {role: [] for role in self.pieces}
        """This holds the layer of each of those pieces."""
        for layer, points in parts["lines"]:
            role = next((role for role in ROLES if role == self.entries[layer].read_as), None)
            self.pieces[role].append(np.array(points))
            self.layers[role].append(layer)

    def _entered(self, layer: str, name: LineName | None) -> AccountEntry:
        account = self.collector.account
        if layer.casefold() in self.told_roles:
            entry = account.enter("layer", layer, None, choices=ROLES)
            return account.amend(entry, read_as=self.told_roles[layer.casefold()], is_answered=True)
        # Once a flag has named a layer for a role, no other layer takes that role by its name.
        if name is None or name.role in self.told_roles.values():
            return account.enter("layer", layer, None, choices=ROLES)
        if name.is_sure:
            return account.enter("layer", layer, name.role, choices=ROLES)
        return account.enter("layer", layer, None, choices=ROLES, why=_ONLY_MENTIONS.format(line=role_name(name.role)))

    def _enter_other_layers(self, parts: dict[str, Any]) -> None:
        """Enter the layers that show no line, and warn of what is passed over on a layer that has a role."""
        for layer, kind, count in parts["skipped"]:
            entry = self.entries.get(layer)
            if entry is None:
                why = _HIDDEN if kind == "hidden" else None
                self.collector.account.enter("layer", layer, None, sample=f"{count} {kind}", why=why)
            has_role = entry.read_as if entry else _line_name(layer)
            if has_role and kind not in parts["decoration"]:
                self.collector.warn(_SKIPPED.format(n=count, layer=quoted(layer), kind=kind))
        for layer in parts["text_layers"]:
            if layer not in self.entries:
                self.collector.account.enter("layer", layer, "labels")

    def _ask_about_mentions(self, names: dict[str, LineName | None]) -> None:
        """Ask about a layer that only mentions a line, unless another layer is that line beyond doubt."""
        taken_roles = {entry.read_as for entry in self.entries.values()}
        for layer, name in names.items():
            entry = self.entries[layer]
            if name and name.role not in taken_roles and name.role != "centre" and not entry.is_answered:
                message = _WHICH_LAYER.format(name=quoted(layer), line=role_name(name.role), role=name.role)
                self.collector.account.ask([entry], message)
        if self.collector.problems:
            raise InputError([])

    def _check(self, told: Told) -> None:
        all_names = _listed(list(self.entries)) or "–"
        layers_with_lines = {layer.casefold() for layer in self.entries}
        for name in told.layers:
            if name.casefold() not in layers_with_lines:
                self.collector.warn(_NO_LAYER.format(name=quoted(name), names=all_names))
        if not any(entry.read_as == "ground" for entry in self.entries.values()):
            raise InputError.of(_NO_GROUND.format(names=all_names))
        ignored_layers = [layer for layer, entry in self.entries.items() if not entry.read_as]
        if ignored_layers:
            self.collector.warn(_IGNORED.format(names=_listed(ignored_layers)))


def _line_name(layer: str) -> LineName | None:
    # A layer of an external reference has the name of its drawing before a bar.
    name = layer.rpartition("|")[2]
    if _ANNOTATION.search(re.sub(r"[\W_\d]+", " ", name.casefold())):
        return None
    return line_named(name)


def _listed(layers: list[str]) -> str:
    return ", ".join(quoted(layer) for layer in layers[:_MOST_LAYERS_LISTED])
