"""The list of treatments. Importing a treatment's `checks` declares the values by which rules judge it."""

from kokoh.calc.treatments.columns import chemistry, plate, sides  # noqa: F401
from kokoh.calc.treatments.columns.treatment import SoilCementColumns
from kokoh.calc.treatments.drains import checks as drain_checks  # noqa: F401
from kokoh.calc.treatments.drains.treatment import VerticalDrains
from kokoh.calc.treatments.light_fill import checks as light_fill_checks  # noqa: F401
from kokoh.calc.treatments.light_fill import uplift  # noqa: F401
from kokoh.calc.treatments.light_fill.treatment import LightFill
from kokoh.calc.treatments.piles import checks as pile_checks  # noqa: F401
from kokoh.calc.treatments.piles.treatment import PileGroups
from kokoh.calc.treatments.protocol import Treatment
from kokoh.calc.treatments.reinforcement import checks as reinforcement_checks  # noqa: F401
from kokoh.calc.treatments.reinforcement.treatment import Geosynthetics
from kokoh.calc.treatments.replacement import checks as replacement_checks  # noqa: F401
from kokoh.calc.treatments.replacement.treatment import Replacement
from kokoh.calc.treatments.retaining_walls import bearing, inside  # noqa: F401
from kokoh.calc.treatments.retaining_walls.treatment import RetainingWalls
from kokoh.calc.treatments.stone_columns import checks as stone_checks  # noqa: F401
from kokoh.calc.treatments.stone_columns.treatment import StoneColumnGrid
from kokoh.calc.treatments.vacuum import checks as vacuum_checks  # noqa: F401
from kokoh.calc.treatments.vacuum.treatment import Vacuum

TREATMENTS: tuple[Treatment, ...] = (
    SoilCementColumns(),
    StoneColumnGrid(),
    VerticalDrains(),
    Vacuum(),
    Replacement(),
    LightFill(),
    Geosynthetics(),
    PileGroups(),
    RetainingWalls(),
)
"""Where two change the strength of the same ground, the later holds."""
