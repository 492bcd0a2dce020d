"""This module reads a designer's model, whose program it tells by the archive's content."""

from pathlib import PurePosixPath

from kokoh.intake.account import Account
from kokoh.intake.archives import Archive
from kokoh.intake.models.analysis import Analysis, tidy_name
from kokoh.intake.models.geostudio import read_geostudio
from kokoh.intake.models.slide import read_slide
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

MODEL_SUFFIXES = (".slim", ".gsz", ".slmd")

_SCENARIOS = Text(
    "This is a Slide file with several scenarios. In Slide, export each scenario as a .slim file.",
    "Ini berkas Slide dengan beberapa skenario. Di Slide, ekspor tiap skenario sebagai berkas .slim.",
)
_NO_MODEL = Text(
    "This archive does not hold one model of Slide (.slim) or GeoStudio (.gsz). Send the file as the program saved it.",
    "Arsip ini tidak memuat satu model Slide (.slim) atau GeoStudio (.gsz). Kirim berkas sebagaimana disimpan "
    "programnya.",
)


def is_model(name: str) -> bool:
    """Return whether a file has the name of a designer's model."""
    return name.lower().endswith(MODEL_SUFFIXES)


def read_model(name: str, content: bytes, account: Account) -> list[Analysis]:
    """Return the analyses of a Slide or GeoStudio model."""
    archive = Archive(content)
    slide_models = [part for part in archive.names if part.lower().endswith(".sli")]
    if len(slide_models) == 1:
        return [read_slide(archive, slide_models[0], tidy_name(PurePosixPath(name).stem), account)]
    # GeoStudio also keeps a copy of the document in the folder of each analysis that it has solved.
    documents = [part for part in archive.names if part.lower().endswith(".xml") and "/" not in part]
    if len(documents) == 1 and not slide_models:
        return read_geostudio(archive, documents[0], account)
    if any(part.lower().endswith(".slsc") for part in archive.names):
        raise InputError.of(_SCENARIOS)
    raise InputError.of(_NO_MODEL)
