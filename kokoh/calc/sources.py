"""Names the sources that values cite."""

GUIDELINE = "02/P/BM/2024"
GEOMETRY = "geometry"
STATICS = "statics"
RULING = "ruling"
"""A ruling is Kokoh's own decision, where the codes are silent."""
TERZAGHI = "Terzaghi"
SPENCER = f"{GUIDELINE}, 5.6 a"


def equation(number: int | str) -> str:
    """Return the citation of one of the guideline's equations."""
    return f"{GUIDELINE}, Eq. {number}"


def clause(place: str) -> str:
    """Return the citation of a clause or a table of the guideline, such as `4.8.7` or `Table 8`."""
    return f"{GUIDELINE}, {place}"
