"""This module tells which soil parameter a heading names, as PLAXIS prints it or as an Indonesian report words it."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from kokoh.schemas.units import is_unit

TEXT_ROLES = ("name", "soil", "drainage_type")

_SPELT_OUT = str.maketrans(
    {"γ": "gamma", "ɣ": "gamma", "φ": "phi", "ϕ": "phi", "ø": "phi", "∅": "phi", "ν": "nu", "υ": "nu", "λ": "lambda"}
    | {"κ": "kappa", "μ": "mu", "α": "alpha", "σ": "sigma", "ψ": "psi", "*": "star", "∗": "star"}
)
_LONGEST_HEADING = 120
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_IN_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_LOOKS_LIKE_A_UNIT = re.compile(r"[^\W\d]{1,8}[\d²³^]{0,2}(?:/[^\W\d]{1,8}[\d²³^]{0,2}){1,2}")

# A symbol is compared without its case, primes, spaces and punctuation, and with its Greek letters spelt out.
_SYMBOLS = {
    "thickness": "h t",
    "depth": "z",
    "unit_weight": "gamma gammab gamman gammat gammam gammawet gammabulk gammabasah",
    "unsaturated_unit_weight": "gammaunsat yunsat gunsat",
    "saturated_unit_weight": "gammasat ysat gsat",
    "cohesion": "c cref ceff",
    "undrained_strength": "cu su suref curef",
    "strength_gradient": "suinc cinc cuinc",
    "friction_angle": "phi phieff phiref",
    "youngs_modulus": "e eref es",
    "poisson_ratio": "nu v",
    "constrained_modulus": "eoed",
    "void_ratio": "e0 eo einit",
    "compression_index": "cc",
    "recompression_index": "cr cs",
    "secondary_compression_index": "calpha ca",
    "lambda_star": "lambdastar",
    "kappa_star": "kappastar",
    "mu_star": "mustar",
    "preconsolidation_pressure": "pc sigmap sigmac",
    "ocr": "ocr",
    "cv": "cv",
    "ch": "ch",
    "kh": "kx kh",
    "kv": "ky kv",
    "permeability": "k kxky",
    "spt_n": "nspt spt sptn",
    "cone_resistance": "qc",
    "water_content": "w wn wc",
    "liquid_limit": "ll wl",
    "plasticity_index": "pi ip",
    "": "gammad gammadry gammaw eu e50 e50ref eur eurref eoedref einc nuur nuu psi phiu qu ck gs pl pop rinter",
}
_ROLE_BY_SYMBOL = {symbol: role for role, symbols in _SYMBOLS.items() for symbol in symbols.split()}
"""The empty role is for symbols that are near those of a parameter, and stand for something else."""
_CASED_SYMBOLS = {"e": "void_ratio", "N": "spt_n", "n": "", "t": "thickness", "T": ""}

# The first pattern that fits the words of a heading gives its role.
_WORDS = {
    "": r"kering|\bdry\b|dilat|interface|berat jenis|specific gravity|secant|tangent|unloading|residu|remoul?d|"
    r"(berat isi|weight of) (air|water)|undrained (young|modulus|poisson)|tekan bebas|unconfined|increase|change",
    "drainage_type": r"drainage|drainase|type of (material )?behaviou?r|material type|tipe material",
    "soil": r"jenis tanah|tipe tanah|soil type|deskripsi|description",
    "thickness": r"tebal|thickness",
    "bottom": r"\b(sampai|hingga|to|bottom)$",
    "top": r"\b(dari|from|top)$",
    "depth": r"kedalaman|depth",
    "unsaturated_unit_weight": r"(weight|berat).*(above|unsat|(tak|tidak) jenuh)|unsaturated.*weight",
    "saturated_unit_weight": r"(weight|berat).*(below|saturated|jenuh)|saturated.*weight",
    "unit_weight": r"berat (isi|volume)|unit weight",
    "undrained_strength": r"undrained (shear )?(strength|cohesion)|(kuat geser|kohesi) (tak|tidak|nir|undrained)",
    "friction_angle": r"sudut (geser|gesek)|friction",
    "cohesion": r"kohesi|cohesion",
    "constrained_modulus": r"constrained modulus|oedometer modulus|modulus (terkekang|oedometer)",
    "youngs_modulus": r"young|modulus elasti|elastic modulus",
    "poisson_ratio": r"poisson",
    "void_ratio": r"angka pori|void ratio",
    "lambda_star": r"modified compression",
    "kappa_star": r"modified swelling",
    "mu_star": r"modified creep",
    "secondary_compression_index": r"sekunder|secondary",
    "recompression_index": r"rekompresi|recompression|swelling|pengembangan|(indeks|indek) muai",
    "compression_index": r"indeks (kompresi|pemampatan)|compression index",
    "ocr": r"over-?consolidation ratio|rasio (over|konsolidasi)",
    "preconsolidation_pressure": r"pra-?konsolidasi|pre-?consolidation",
    "ch": r"(konsolidasi|consolidation).*hori[sz]ontal|horizontal.*consolidation",
    "cv": r"koef.*konsolidasi|coefficient.*consolidation|consolidation coefficient",
    "kh": r"permeabili.*(hori[sz]ontal|hor\.)|horizontal permeability",
    "kv": r"permeabili.*(verti[ck]al|ver\.)|vertical permeability",
    "permeability": r"permeabili",
    "spt_n": r"\bspt\b",
    "cone_resistance": r"tahanan konus|cone resistance",
    "water_content": r"kadar air|water content",
    "liquid_limit": r"batas cair|liquid limit",
    "plasticity_index": r"indeks plastisitas|plasticity index",
    "name": r"^(nama( lapisan| tanah| material)?|(no\.? )?lapis(an)?( tanah)?|layer( name)?|name|material( set)?|"
    r"identification|parameters?( tanah)?|tanah|soil)$",
}
ROLES = tuple(role for role in dict.fromkeys([*_WORDS, *_SYMBOLS]) if role)


class Heading(NamedTuple):
    """A heading has the name by which the account knows it, a role or none, and a unit that may be empty."""

    name: str
    role: str | None
    unit: str


def heading_of(texts: Sequence[str]) -> Heading:
    """Return the heading that some cells make, such as a description, a symbol and a unit.

    A symbol says more than words do, so `Kohesi` with `c_u` is the undrained strength.
    """
    texts = [text[:_LONGEST_HEADING].translate(_WIDE_BRACKETS) for text in texts]
    unit = ""
    names: list[str] = []
    pieces: list[str] = []
    for text in texts:
        if (names or len(texts) > 1) and _is_a_unit(text.strip("()[]")):
            unit = text.strip("()[]")
            continue
        names.append(text)
        for piece in _pieces_of(text):
            if pieces and _is_a_unit(piece):
                unit = piece
            else:
                pieces.append(piece)
    roles = [role for role in map(_role_of_symbol, pieces) if role is not None]
    words = [role for role in map(_role_of_words, pieces) if role is not None]
    # Words such as `dry` overrule a bare symbol, and the later of two headings is the more particular.
    role = next(iter([*roles[::-1], *words[::-1]]), "")
    if "" in words and role in ("unit_weight", "youngs_modulus", "friction_angle", "cohesion", "poisson_ratio"):
        role = ""
    elif role == "cohesion" and "undrained_strength" in words:
        role = "undrained_strength"
    return Heading(" ".join(names), role or None, unit)


def _pieces_of(text: str) -> list[str]:
    """Return the words of a heading, then any symbol or unit that ends them, then whatever stands in brackets."""
    outside = " ".join(_IN_BRACKETS.sub(" ", text).split())
    pieces = [outside]
    words, _, last_word = outside.rpartition(" ")
    is_one_symbol = _role_of_symbol(outside) is not None
    if words and not is_one_symbol and (_is_a_unit(last_word) or _role_of_symbol(last_word) is not None):
        pieces = [*_pieces_of(words.rstrip(",")), last_word]
    return [piece.strip() for piece in (*pieces, *_IN_BRACKETS.findall(text)) if piece.strip()]


def _is_a_unit(text: str) -> bool:
    """Return whether a text is a unit, or is written as one. A symbol such as `Cc` is none."""
    if _role_of_symbol(text) is not None:
        return False
    return is_unit(text) or bool(_LOOKS_LIKE_A_UNIT.fullmatch(text))


def _role_of_symbol(text: str) -> str | None:
    if text in _CASED_SYMBOLS:
        return _CASED_SYMBOLS[text]
    spelt = unicodedata.normalize("NFKC", text).lower().translate(_SPELT_OUT)
    return _ROLE_BY_SYMBOL.get(re.sub(r"[^a-z0-9]", "", spelt))


def _role_of_words(text: str) -> str | None:
    return next((role for role, pattern in _WORDS.items() if re.search(pattern, text.lower())), None)
