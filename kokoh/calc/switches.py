"""What a cautious twin can change that is no input. As submitted, each is off."""

from kokoh.calc.axes import LAYER
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.values import ValueGroup

switches = ValueGroup("switches")


@switches.flag("Standing water is taken down to the ground", "Genangan diturunkan sampai muka tanah")
def without_standing_water(calc: Calculation) -> bool:
    return False


@switches.flag("The water table is read as a level, where higher", "Muka air dibaca sebagai elevasi, bila lebih tinggi")
def water_as_level(calc: Calculation) -> bool:
    return False


@switches.flag("Other loads stand only where they harm", "Beban lain hanya bekerja bila merugikan")
def loads_only_harm(calc: Calculation) -> bool:
    return False


@ValueGroup("switches", per=(LAYER,)).flag(
    "Strength is gained only above the stress s_u/α", "Kuat geser baru naik di atas tegangan s_u/α"
)
def gain_above_strength(calc: Calculation) -> bool:
    return False


@switches.number("h_d", "m", "Thinnest sand that drains", "Tebal terkecil pasir yang mengalirkan air", RULING)
def draining_thickness(calc: Calculation) -> None:
    return None
