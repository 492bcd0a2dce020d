"""Every treatment. Where two change the same ground, the later one holds."""

from kokoh.calc.treatments.columns.treatment import SoilCementColumns
from kokoh.calc.treatments.drains import VerticalDrains

TREATMENTS = (SoilCementColumns(), VerticalDrains())
