"""This module enters the settings of a drawing in its account: what holds for the whole drawing, such as its unit."""

from kokoh.intake.account import Account
from kokoh.intake.sections.surveyed import Told
from kokoh.schemas.fields import Quantity
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.text import Text

METRES_PER_UNIT = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
_CHOICES = {"unit": tuple(METRES_PER_UNIT), "stations": ("kilometres", "hundreds"), "view": ("section", "plan")}
_FIGURES = {
    "scale": Quantity("", 1, 20_000),
    "exaggeration": Quantity("", 0.1, 100),
    "datum": Quantity("m", -1000, 9000),
}
_ALWAYS_SHOWN = ("unit", "scale", "exaggeration", "datum")


class DrawingSettings:
    """A setting is told by a flag or by the mapping. The reader works out the rest, and records what it took."""

    def __init__(self, told: Told, account: Account) -> None:
        self.account = account
        self._told = {}
        flags = {"unit": told.unit, "exaggeration": told.exaggeration, "datum": told.datum}
        for name in (*_ALWAYS_SHOWN, "stations", "view"):
            if name not in _ALWAYS_SHOWN and not account.answer(name).read_as:
                continue
            entry = account.enter("setting", name, None, choices=_CHOICES.get(name, ()))
            if flags.get(name) is not None:
                entry = account.amend(entry, read_as=str(flags[name]).removesuffix(".0"), is_answered=True)
            if entry.read_as:
                self._told[name] = entry.read_as

    def word(self, name: str) -> str | None:
        """Return a setting as the user has told it."""
        return self._told.get(name)

    def figure(self, name: str) -> float | None:
        """Return a setting that the user has told as a figure. A scale may be typed as `1:200`."""
        typed = self._told.get(name)
        if typed is None or (name, typed) == ("datum", "drawn"):
            return None
        try:
            return _FIGURES[name].read(typed.rpartition(":")[2])
        except UnreadableError as error:
            raise self.question(Text(f"{name}:", f"{name}:") + error.message, name) from None

    def record(self, name: str, value: str | float) -> None:
        """Record what the reader has taken for a setting that the user has not told."""
        if name not in self._told:
            shown = value if isinstance(value, str) else f"{value:.6g}"
            self.account.enter("setting", name, shown, choices=_CHOICES.get(name, ()))

    def record_source(self, name: str, source: Text) -> None:
        """Record where a setting comes from that has no one value for the whole drawing."""
        self.account.enter("setting", name, None, why=source)

    def question(self, message: Text, *names: str) -> InputError:
        """Return the error that asks for these settings."""
        entries = [self.account.enter("setting", name, None, choices=_CHOICES.get(name, ())) for name in names]
        return self.account.question(entries, message)
