"""The principal soil of a description. English names it last in its phrase, and Indonesian first."""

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
_SOIL_OF = {word: soil for words in (_ENGLISH, _INDONESIAN) for soil, some in words.items() for word in some.split()}
_HEAD_FIRST = {word for some in _INDONESIAN.values() for word in some.split()}
_SYMBOLS = {"PT": "peat", "O": "organic", "C": "clay", "M": "silt", "S": "sand", "G": "gravel"}
_SYMBOL = re.compile(r"\b(PT|Pt|[OCM][LH]|[SG][WPMC])\b")
_ASIDE = re.compile(
    r"\(|[.;](?!\d)|\b(?:with|containing|contains|including|of|dengan|mengandung|sisipan|lensa|sedikit|terdapat)\b",
    re.I,
)
_ALIKE = re.compile(r"\b(?:and|or|to|as|dan|atau|hingga|sampai|berselingan)\b|[/&,]", re.I)
_ORGANIC = re.compile(r"\b(?:organi[ck]|berorganik|peaty|gambutan|bergambut|gambut)\b", re.I)
_NOT_MUCH = r"(?:non|not|no|tidak|bukan|tanpa|an|in|slightly|low|little|trace|traces of|rare|occasional|sedikit|agak)"
_HARDLY_ORGANIC = re.compile(
    rf"\b{_NOT_MUCH}[ -]+(?:\w+ )?(?:organi[ck]|peaty)|\borgani[ck] (?:odour|odor|smell|rendah)|\bbau organik"
    r"|(?<!high )\borganic (?:matter|material|debris|specks|traces|fragments)",
    re.I,
)
_MADE = re.compile(r"\b(?:made ground|fill|timbunan|urugan|topsoil)\b", re.I)


def soil_named(description: str) -> str | None:
    """Of several that stand alike, as in `CLAY and SAND`, the worst."""
    words = [word for word in re.findall(r"[A-Za-z]+", description) if word.lower() in _SOIL_OF]
    stressed = [] if description.isupper() else [word for word in words if word.isupper()]
    # Past its first sentence, a log describes what the soil holds.
    main = next((part for part in _ASIDE.split(description) if _heads(part)), "")
    named = [_SOIL_OF[word.lower()] for word in stressed if word in main] or _heads(main)
    named = [_SOIL_OF[stressed[0].lower()]] if stressed and not any(word in main for word in stressed) else named
    if not named and (symbol := _SYMBOL.search(description)):
        named = [_SYMBOLS.get(symbol[1].upper()) or _SYMBOLS[symbol[1][0]]]
    soil = min(named, key=WORST_FIRST.index, default=None)
    if soil == "rock" and _MADE.search(description):
        return "gravel"
    is_organic = _ORGANIC.search(_HARDLY_ORGANIC.sub(" ", description))
    return "organic" if is_organic and (soil in ("clay", "silt") or soil is None) else soil


def _heads(clause: str) -> list[str]:
    """That of each phrase. After a comma, an Indonesian log lists what is mixed in."""
    heads: list[str] = []
    for part, mark in zip(_ALIKE.split(clause), ["", *_ALIKE.findall(clause)], strict=True):
        words = [word for word in re.findall(r"[a-z]+", part.lower()) if word in _SOIL_OF]
        if words and not (mark == "," and heads and heads[0] != "rock"):
            heads.append(_SOIL_OF[words[0] if words[0] in _HEAD_FIRST else words[-1]])
    return heads
