"""Figures as people type them."""

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kokoh.schemas import units
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import slot_at

G = 9.80665
LAYER, COLUMNS = ("sections", 0, "ground", "layers", 0), ("sections", 0, "columns")
FIELDS = {
    key: (*LAYER, key)
    for key in (
        "undrained_strength",
        "unit_weight",
        "thickness",
        "cv",
        "kh",
        "constrained_modulus",
        "sulfate",
        "soil",
        "temperature",
        "water_content",
    )
} | {
    "period": ("project", "construction_period"),
    "scope": ("project", "scope"),
    "road_class": ("project", "road_class"),
    "slope": ("sections", 0, "embankment", "side_slope"),
    "station": ("sections", 0, "station"),
    "probability": (*COLUMNS, "exceedance_probability"),
    "spacing": (*COLUMNS, "centre", "spacing"),
}


def read(field, typed):
    return slot_at(Submission, FIELDS[field]).kind.read(typed)


@pytest.mark.parametrize(
    ("field", "typed", "meant"),
    [
        ("undrained_strength", "0,48 kg/cm²", 0.48 * G * 10),
        ("undrained_strength", "4.8 t/m2", 4.8 * G),
        ("undrained_strength", "0.05MPa", 50),
        ("undrained_strength", "50 KN/M^2", 50),
        ("undrained_strength", "350 psf", 16.758),
        ("undrained_strength", "5 psi", 34.474),
        ("undrained_strength", "0.5 tsf", 47.880),
        ("undrained_strength", "16.800", 16.8),
        ("unit_weight", "1,438 gr/cm3", 1.438 * G),
        ("unit_weight", "1.438 t/m³", 1.438 * G),
        ("unit_weight", "1.438 kg/m3", 1.438 * G),
        ("unit_weight", "125 pcf", 19.636),
        ("thickness", "25 ft", 7.62),
        ("thickness", "90 cm", 0.9),
        ("thickness", "1.200 mm", 1.2),
        ("cv", "5e-4 cm2/det", 5e-8 * 31_557_600),
        ("cv", "1,2 × 10⁻³ cm²/s", 1.2e-7 * 31_557_600),
        ("cv", "3 m2/tahun", 3),
        ("cv", "0.01 m2/hari", 3.6525),
        ("kh", "2 x 10^-7 cm/det", 2e-9),
        ("constrained_modulus", "1.198", 1198),
        ("constrained_modulus", "1,198 kPa", 1198),
        ("constrained_modulus", "1.198 MPa", 1198),
        ("constrained_modulus", "12.345,6", 12345.6),
        ("constrained_modulus", "12,345.6", 12345.6),
        ("constrained_modulus", "12 345", 12345),
        ("sulfate", "0,12 %", 1200),
        ("temperature", "77 °F", 25),
        ("water_content", "85%", 85),
        ("probability", "80 %", 0.8),
        ("period", "6 minggu", 42),
        ("period", "12 bulan", 365.25),
        ("slope", "1:2", 2),
        ("slope", "1V : 1,5H", 1.5),
        ("slope", "3H:2V", 1.5),
        ("slope", "45°", 1),
        ("station", "STA 12+350", 12350),
        ("station", "km 0+025,5", 25.5),
        ("spacing", "1,8 x 2 m", (1.8, 2)),
        ("spacing", "180 cm", 1.8),
    ],
)
def test_a_quantity_is_understood(field, typed, meant):
    assert read(field, typed) == pytest.approx(meant, rel=1e-4)


def test_a_choice_is_understood_in_either_language():
    assert (read("soil", " GAMBUT"), read("road_class", "kelas 2"), read("scope", "kolom, Gempa")) == (
        "peat",
        "II",
        ("columns", "seismic"),
    )


@pytest.mark.parametrize(
    ("field", "typed", "said"),
    [
        ("unit_weight", 1.96, "Did you mean t/m³?"),
        ("undrained_strength", 0.48, "Did you mean kg/cm²?"),
        ("cv", 0.0005, "Did you mean cm²/s?"),
        ("probability", 80, "Did you mean %?"),
        ("sulfate", "1.200", "may mean 1.2 or 1200 ppm"),
        ("constrained_modulus", "75.000", "may mean 75 or 75000 kPa"),
        ("undrained_strength", "17 kN/m3", "not a unit that converts to kPa"),
        ("undrained_strength", "1 ton/ft2", "not a unit"),
        ("thickness", "1.2.3", "not a number"),
        ("thickness", "2-3", "not a unit"),
        ("thickness", True, "A number is needed"),
        ("thickness", float("nan"), "A number is needed"),
        ("slope", "2:1", "which side is vertical"),
        ("station", "12+35", "three digits"),
        ("soil", "lumpur", "Type one of: clay"),
    ],
)
def test_a_doubtful_figure_is_refused_with_its_cure(field, typed, said):
    with pytest.raises(UnreadableError) as refused:
        read(field, typed)
    assert said in refused.value.message.en


_PIECES = st.sampled_from([*"0123456789.,:+-/^ eEx×²⁻%°()VH{}", "10", "000", "kg", "cm", "m", "t", "det", "STA", "999"])


@given(st.sampled_from(sorted(FIELDS)), st.one_of(st.text(), st.lists(_PIECES, max_size=12).map("".join)))
def test_any_text_is_read_within_range_or_refused(field, typed):
    try:
        value = read(field, typed)
    except UnreadableError as refused:
        value = refused.message
    assert not isinstance(value, float) or slot_at(Submission, FIELDS[field]).quantity.admits(value)


def test_each_unit_is_as_pint_defines_it():
    theirs = {"l": "liter", "d": "day", "y": "year", "n": "N", "kn": "kN", "mn": "MN", "g": "gf", "kg": "kgf"}
    theirs |= {"t": "tf", "lb": "lbf", "pa": "Pa", "kpa": "kPa", "mpa": "MPa", "gpa": "GPa", "ksc": "kgf/cm**2"}
    theirs |= {"psf": "lbf/ft**2", "ksf": "kip/ft**2", "tsf": "force_ton/ft**2", "pcf": "lbf/ft**3"}
    registry = pint.UnitRegistry()
    for words, (size, powers) in units._WORDS.items():
        word, plain = words.split()[0], "m**{} * s**{} * N**{}".format(*powers)
        assert registry.Quantity(1.0, theirs.get(word, word)).to(plain).magnitude == pytest.approx(size, rel=1e-12)
