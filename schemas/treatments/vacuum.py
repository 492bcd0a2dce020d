"""A vacuum preloads the ground by suction through the drains."""

from typing import Annotated

from kokoh.schemas.checks import Data, Findings, are_known, at_most
from kokoh.schemas.field_types import Day
from kokoh.schemas.fields import Quantity
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.works import Entry, Works

_NEEDS_DRAINS = Text("A vacuum needs drains. Add them.", "Vakum memerlukan PVD. Lengkapilah.")
_ENDS_TOO_SOON = Text("It must end after it starts. Mend the days.", "Harus selesai setelah mulai. Perbaiki harinya.")
_DURATION = Text("the days for which the pumps run", "lama pompa bekerja")


class Vacuum(Works):
    """A vacuum holds a suction in the drains between two days."""

    pressure: Annotated[float, Quantity("kPa", 0, 100, favourable="higher")]
    start: Day
    end: Day
    ramp: Annotated[float, Quantity("days", 0, 365, favourable="lower")] | None = None

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Require drains, and an end that comes after the start."""
        vacuum = entry.fields
        if "drains" not in section:
            yield entry.path, _NEEDS_DRAINS
        if are_known(vacuum, "start", "end") and vacuum["end"] <= vacuum["start"]:
            yield f"{entry.path}.end", _ENDS_TOO_SOON
        elif are_known(vacuum, "start", "end"):
            yield from at_most(f"{entry.path}.ramp", vacuum.get("ramp"), vacuum["end"] - vacuum["start"], _DURATION)
