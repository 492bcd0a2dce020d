"""This module decides what each material of a model is: the new fill, or a soil of the ground."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple, get_args

from kokoh.draft.imported.stacking import Strip
from kokoh.intake.account import Account
from kokoh.intake.models.analysis import Material
from kokoh.intake.site.soil_words import soil_named
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.submission import Soil
from kokoh.schemas.text import Text, joined, quoted
from kokoh.schemas.words import word_for

FILL = "fill"
NO_FILL = "none"
"""The user names this in place of a material, to say that the model has no new fill."""

_FILL_WORDS = re.compile(r"fill\b|embankment|timbunan|urugan|preload|surcharge|\bberm|counterweight", re.IGNORECASE)
_OLD_WORDS = re.compile(r"\b(old|lama|e[kx]s?isting|made ground|landfill)\b", re.IGNORECASE)
_LIGHTEST_SAND = 17.0
_LEAST_ANGLE_OF_SAND = 30.0
_MOST_NAMED = 4

_WHICH_FILL = Text(
    "which material is the new fill. Until then all is ground, and nothing settles. Say what {first} is read as, or "
    "import again with --fill NAME or --fill none",
    "material mana yang merupakan timbunan baru. Sementara ini semuanya dianggap tanah dasar, tanpa penurunan. "
    "Tentukan peran {first}, atau impor ulang dengan --fill NAMA atau --fill none",
)
_SEVERAL_FILLS = Text("{names} are all taken as new fill", "{names} semuanya dianggap timbunan baru")
_SOIL_GUESSED = Text("{name} is taken as {soil}, from its strength", "{name} dianggap {soil}, menurut kuat gesernya")


class Roles(NamedTuple):
    """Each material is fill or has a soil. What had to be assumed is left for the user to confirm."""

    fills: set[Material]
    soils: dict[Material, str]
    to_confirm: list[Text]


def is_named_as_fill(name: str) -> bool:
    """Return whether a name says that a material is new fill."""
    words = name.replace("_", " ")
    return bool(_FILL_WORDS.search(words)) and not _OLD_WORDS.search(words)


def likely_soil(unit_weight: float, cohesion: float | None, friction_angle: float) -> str:
    """Return sand for what is heavy and purely frictional, and else clay, of which more is asked before it passes."""
    if not cohesion and friction_angle >= _LEAST_ANGLE_OF_SAND and unit_weight >= _LIGHTEST_SAND:
        return "sand"
    return "clay"


def soil_guessed(name: str, soil: str) -> Text:
    """Return the words that leave a guessed soil to be confirmed."""
    return _SOIL_GUESSED.format(name=quoted(name), soil=word_for(soil))


def roles_of(strips: Sequence[Strip], fill_names: Collection[str], account: Account) -> Roles:
    """Return the roles that the names of the materials give, as `fill_names` and the user's mapping overrule them."""
    materials = list(dict.fromkeys(trapezoid.material for strip in strips for trapezoid in strip.trapezoids))
    highest = max(strips, key=lambda strip: strip.trapezoids[0].top.middle).trapezoids[0].material
    # Fill that covers the model from side to side is made ground, and no embankment.
    blankets = _materials_in(strips[0]) & _materials_in(strips[-1])
    told_names = {name.casefold() for name in fill_names}
    roles = Roles(fills=set(), soils={}, to_confirm=[])
    is_fill_answered = bool(fill_names)
    entries = {}
    for material in materials:
        is_fill = material.name.casefold() in told_names
        if not fill_names:
            is_fill = is_named_as_fill(material.name) and not (material in blankets and len(strips[0].trapezoids) > 1)
        entries[material] = _enter(material, is_fill, roles, account)
        if entries[material].is_answered and (material == highest or material in roles.fills):
            is_fill_answered = True

    if not is_fill_answered and not roles.fills:
        account.amend(entries[highest], is_asked=True)
        roles.to_confirm.insert(0, _WHICH_FILL.format(first=quoted(highest.name)))
    elif not is_fill_answered and len(roles.fills) > 1:
        names = [quoted(material.name) for material in materials if material in roles.fills][:_MOST_NAMED]
        roles.to_confirm.insert(0, _SEVERAL_FILLS.format(names=joined(Text(name, name) for name in names)))
    return roles


def _materials_in(strip: Strip) -> set[Material]:
    return {trapezoid.material for trapezoid in strip.trapezoids}


def _enter(material: Material, is_fill: bool, roles: Roles, account: Account) -> AccountEntry:
    """Enter a material in the account and in the roles, and return its entry."""
    named_soil = soil_named(material.name.replace("_", " "))
    if material.is_impenetrable:
        named_soil = "rock"
    soil = named_soil or likely_soil(material.unit_weight, material.cohesion, material.friction_angle)
    sample = f"γ {material.unit_weight:.4g}"
    if material.cohesion is not None:
        sample += f", c {material.cohesion:.4g}, φ {material.friction_angle:.4g}"
    role = FILL if is_fill else soil
    entry = account.enter("object", material.name, role, choices=(FILL, *get_args(Soil)), sample=sample)
    if entry.read_as is None:
        # A region cannot be left out of the ground.
        entry = account.amend(entry, read_as=role, is_answered=False)
    roles.soils[material] = soil
    if entry.read_as == FILL:
        roles.fills.add(material)
    elif entry.is_answered:
        roles.soils[material] = str(entry.read_as)
    elif not named_soil:
        roles.to_confirm.append(soil_guessed(material.name, soil))
    return entry
