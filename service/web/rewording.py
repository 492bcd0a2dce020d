"""This module rewords the messages that the readers write for a terminal, so that no page names a flag or a command."""

import re

from kokoh.schemas.text import Language, Text

_IN_WORDS = {
    "--crs": Text("the coordinate system", "sistem koordinatnya"),
    "--datum": Text("the datum", "datumnya"),
    "--exaggeration": Text("the exaggeration", "pembesarannya"),
    "--fill": Text("the fill's material as", "bahan timbunan"),
    "--layer": Text("the layer's role", "peran layernya"),
    "--like": Text("a typical design", "rancangan tipikal"),
    "--sections": Text("cross-sections", "potongan melintang"),
    "--unit": Text("the unit", "satuannya"),
    "kokoh init": Text("the template's download", "unduhan templat"),
    "kokoh convert": Text("a conversion by Kokoh", "konversi oleh Kokoh"),
    "kokoh rules": Text("the manual's list of values", "daftar nilai dalam panduan"),
}
_FOR_A_TERMINAL = re.compile(r"`(kokoh [a-z]+)[^`]*`|(?<![\w“-])(--[a-z]+)(?: \S+=NAM[AE])?")


def for_the_web(message: str, language: Language) -> str:
    """Return a message with each flag and command that it names put into words."""

    def in_words(match: re.Match[str]) -> str:
        words = _IN_WORDS.get(match[1] or match[2])
        return words[language] if words else match[0]

    return _FOR_A_TERMINAL.sub(in_words, message)
