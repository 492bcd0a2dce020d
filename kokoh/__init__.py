"""Kokoh checks road embankments on soft soil.

result = kokoh.check("design.yaml")
result.verdict, result.sections[0].values["fs_slope"].value
"""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import TYPE_CHECKING, Any

from kokoh.schemas.problems import InputError
from kokoh.version import VERSION as __version__  # noqa: N811

if TYPE_CHECKING:
    from kokoh.schemas.result import Result

__all__ = ["InputError", "__version__", "check"]


def check(
    submission: str | PathLike[str] | Mapping[str, Any],
    *,
    rules: Iterable[str | PathLike[str]] = (),
    remedies: bool = True,
    margins: bool = False,
    workers: int = 1,
    finite_elements: bool = False,
) -> "Result":
    """Check a design, given as the path of a file or as a mapping. Unusable input raises `InputError`.

    `rules` are files that add or tighten rules. With more than one of `workers`, call this under
    `if __name__ == "__main__":`, as for any use of multiprocessing.
    """
    # Imported here so that `kokoh --help` loads no NumPy.
    from pathlib import Path

    from kokoh.checker import Options, prepare, run
    from kokoh.intake.source import Source, read_bytes

    source = submission if isinstance(submission, Mapping) else Source.at(Path(submission))
    added = tuple((Path(file).name, read_bytes(Path(file))) for file in rules)
    return run(prepare(source, Options(added, remedies, margins, finite_elements)), workers)
