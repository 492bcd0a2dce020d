"""Finds the principal soil of a description. English names it last in its phrase, and Indonesian first."""

import re

WORST_FIRST = ("peat", "organic", "clay", "silt", "sand", "gravel", "rock")
_ENGLISH = {
    "clay": "clay clays mud",
    "silt": "silt silts",
    "peat": "peat peats",
    "sand": "sand sands",
    "gravel": "gravel gravels cobbles boulders",
    "rock": "rock bedrock mudstone claystone siltstone sandstone limestone shale slate chalk granite basalt andesite "
    "breccia conglomerate",
}
_INDONESIAN = {
    "clay": "lempung liat lumpur",
    "silt": "lanau",
    "peat": "gambut",
    "sand": "pasir",
    "gravel": "kerikil kerakal sirtu bongkah",
    "rock": "batu batuan cadas batulempung batulanau batupasir batugamping breksi andesit konglomerat",
}
_SOIL_BY_ENGLISH_WORD = {word: soil for soil, words in _ENGLISH.items() for word in words.split()}
_SOIL_BY_INDONESIAN_WORD = {word: soil for soil, words in _INDONESIAN.items() for word in words.split()}
_SOIL_BY_WORD = _SOIL_BY_ENGLISH_WORD | _SOIL_BY_INDONESIAN_WORD
_SOIL_BY_USCS_LETTER = {"PT": "peat", "O": "organic", "C": "clay", "M": "silt", "S": "sand", "G": "gravel"}
_USCS_SYMBOL = re.compile(r"\b(PT|Pt|[OCM][LH]|[SG][WPMC])\b")
_ASIDE = re.compile(
    r"\(|[.;](?!\d)|\b(?:with|containing|contains|including|of|dengan|mengandung|sisipan|lensa|sedikit|terdapat)\b",
    re.I,
)
"""What follows one of these marks or words describes what the soil holds."""
_CONJUNCTION = re.compile(r"\b(?:and|or|to|as|dan|atau|hingga|sampai|berselingan)\b|[/&,]", re.I)
_ORGANIC = re.compile(r"\b(?:organi[ck]|berorganik|peaty|gambutan|bergambut|gambut)\b", re.I)
_NOT_MUCH = r"(?:non|not|no|tidak|bukan|tanpa|an|in|slightly|low|little|trace|traces of|rare|occasional|sedikit|agak)"
_HARDLY_ORGANIC = re.compile(
    rf"\b{_NOT_MUCH}[ -]+(?:\w+ )?(?:organi[ck]|peaty)|\borgani[ck] (?:odour|odor|smell|rendah)|\bbau organik"
    r"|(?<!high )\borganic (?:matter|material|debris|specks|traces|fragments)",
    re.I,
)
_MADE_GROUND = re.compile(r"\b(?:made ground|fill|timbunan|urugan|topsoil)\b", re.I)


def soil_named(description: str) -> str | None:
    """Return the principal soil. Of several that stand alike, as in `CLAY and SAND`, it is the worst."""
    soils = _soils_in_words(description) or _soils_in_symbol(description)
    soil = min(soils, key=WORST_FIRST.index, default=None)
    if soil == "rock" and _MADE_GROUND.search(description):
        return "gravel"
    is_organic = _ORGANIC.search(_HARDLY_ORGANIC.sub(" ", description))
    if is_organic and soil in ("clay", "silt", None):
        return "organic"
    return soil


def _soils_in_words(description: str) -> list[str]:
    """Return the soils of the first clause that names any. A soil that is stressed in capitals outranks them."""
    main_clause = next((clause for clause in _ASIDE.split(description) if _head_soils(clause)), "")
    stressed_words = _stressed_soil_words(description)
    if not stressed_words:
        return _head_soils(main_clause)
    principal_words = [word for word in stressed_words if word in main_clause] or stressed_words[:1]
    return [_SOIL_BY_WORD[word.lower()] for word in principal_words]


def _stressed_soil_words(description: str) -> list[str]:
    if description.isupper():
        return []
    words = re.findall(r"[A-Za-z]+", description)
    return [word for word in words if word.isupper() and word.lower() in _SOIL_BY_WORD]


def _soils_in_symbol(description: str) -> list[str]:
    """Return the soil of the first group symbol of the Unified Soil Classification System, such as `CH`."""
    match = _USCS_SYMBOL.search(description)
    if not match:
        return []
    symbol = match[1].upper()
    return [_SOIL_BY_USCS_LETTER.get(symbol) or _SOIL_BY_USCS_LETTER[symbol[0]]]


def _head_soils(clause: str) -> list[str]:
    """Return the soil that heads each phrase of a clause."""
    soils: list[str] = []
    conjunctions = ["", *_CONJUNCTION.findall(clause)]
    for conjunction, phrase in zip(conjunctions, _CONJUNCTION.split(clause), strict=True):
        words = [word for word in re.findall(r"[a-z]+", phrase.lower()) if word in _SOIL_BY_WORD]
        # After a comma, an Indonesian log lists what is mixed in.
        is_admixture = conjunction == "," and bool(soils) and soils[0] != "rock"
        if not words or is_admixture:
            continue
        if words[0] in _SOIL_BY_INDONESIAN_WORD:
            soils.append(_SOIL_BY_WORD[words[0]])
        else:
            soils.append(_SOIL_BY_WORD[words[-1]])
    return soils
