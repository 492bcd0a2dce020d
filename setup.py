"""Compiles the inner loops of the slope search and of consolidation: each module that has a `.pxd` beside it."""

import os
import sys
from contextlib import suppress
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup

# A fused multiply-add rounds differently, and the search must take the same path on every processor.
FLAGS = ["/O2", "/fp:strict"] if os.name == "nt" else ["-O3", "-ffp-contract=off", "-fno-math-errno", "-g0"]
DIRECTIVES = {"annotation_typing": False, "infer_types": True, "cdivision": True, "cpow": True} | dict.fromkeys(
    ("boundscheck", "wraparound", "initializedcheck", "auto_pickle"), False
)
MAPPED = ("reports", "rules", "schemas", "service")
"""These top-level folders are installed inside `kokoh`, as pyproject.toml maps them."""

if "editable_wheel" in sys.argv:
    # Editors and type checkers cannot follow the mapping of folders into the package, but do follow links.
    for name in MAPPED:
        with suppress(OSError):
            Path("kokoh", name).symlink_to(Path("..", name), target_is_directory=True)

modules = [path.with_suffix("") for path in sorted(Path("kokoh").rglob("*.pxd"))]
extensions = [
    Extension(".".join(module.parts), [f"{module.as_posix()}.py"], extra_compile_args=FLAGS) for module in modules
]
packages = {"kokoh", *(f"kokoh.{name}" for name in find_packages("kokoh"))}
packages |= {f"kokoh.{name}" for name in find_packages(include=[f"{folder}*" for folder in MAPPED])}
setup(
    packages=sorted(packages),
    ext_modules=cythonize(extensions, build_dir="build", compiler_directives=DIRECTIVES),
    options={"build_ext": {"parallel": True}},
)
