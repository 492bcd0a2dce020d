"""Every treatment. Where two change the same ground, the later one holds."""

from kokoh.calc.treatments.columns.treatment import SoilCementColumns
from kokoh.calc.treatments.drains import VerticalDrains
from kokoh.calc.treatments.light_fill import LightFill
from kokoh.calc.treatments.reinforcement import Reinforcement
from kokoh.calc.treatments.replacement import Replacement
from kokoh.calc.treatments.vacuum import Vacuum

TREATMENTS = (SoilCementColumns(), VerticalDrains(), Vacuum(), Replacement(), LightFill(), Reinforcement())
