"""Calculates as much of a section as its rules, its claims and its topics ask for."""

from collections.abc import Callable, Iterable

from kokoh.calc.columns.block import block
from kokoh.calc.columns.chemistry import chemistry
from kokoh.calc.columns.composite import composite
from kokoh.calc.columns.plate import plate
from kokoh.calc.given import given
from kokoh.calc.job import Job
from kokoh.calc.names import NAMES
from kokoh.calc.settlement.comparison import comparison
from kokoh.calc.settlement.drains import drains
from kokoh.calc.settlement.final import untreated, with_creep
from kokoh.calc.settlement.opening import opening
from kokoh.calc.settlement.sinking import sinking
from kokoh.calc.site.investigation import investigation
from kokoh.calc.stability.placed import placed
from kokoh.calc.stability.seismic import coefficient, critical_coefficient, seismic
from kokoh.calc.stability.staged import height_in_one_go, stages
from kokoh.calc.stability.static import second_opinions, static
from kokoh.schemas.submission import Topic

PARTS: dict[str, Callable[[Job], None]] = {
    part.__name__: part
    for part in (
        *(given, composite, block, plate, chemistry),
        *(untreated, with_creep, drains, opening, comparison, sinking),
        *(static, second_opinions, stages, height_in_one_go, coefficient, seismic, critical_coefficient, placed),
        investigation,
    )
}
"""By the names under which `names.yaml` lists their values."""

_FOR_THE_READER: dict[Topic, tuple[str, ...]] = {
    "columns": ("plate",),
    "stability": ("second_opinions", "height_in_one_go"),
    "seismic": ("critical_coefficient",),
    "settlement": ("comparison", "sinking"),
}


def calculate(job: Job, value_ids: Iterable[str]) -> None:
    """It may be called again for more values."""
    wanted = {"given", *(NAMES[key.partition(".")[0]].part for key in value_ids)}
    if job.informative:
        wanted.update(part for topic in job.setting.topics for part in _FOR_THE_READER.get(topic, ()))
    for name, part in PARTS.items():
        if name in wanted:
            part(job)
