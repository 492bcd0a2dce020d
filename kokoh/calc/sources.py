"""How values cite where they come from."""

GUIDELINE = "02/P/BM/2024"
GEOMETRY = "geometry"
STATICS = "statics"
RULING = "ruling"
TERZAGHI = "Terzaghi"
SPENCER = f"{GUIDELINE}, 5.6 a"


def equation(number: int | str) -> str:
    return f"{GUIDELINE}, Eq. {number}"


def clause(place: str) -> str:
    return f"{GUIDELINE}, {place}"
