"""Sets Kokoh up in `.venv` beside this file, the first time, and then runs it. It needs only Python and a C compiler.

python3 run.py check examples/columns.yaml -o report.pdf    any `kokoh` command
python3 run.py test                                         the tests; further words go to pytest
python3 run.py lint                                         ruff, and strict mypy
"""

import hashlib
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

OLD_PYTHON = "Kokoh needs Python 3.11 or later. / Kokoh memerlukan Python 3.11 atau yang lebih baru."
NO_VENV = """Python's venv module is missing. Install it: / Modul venv belum terpasang. Pasanglah:
  apt-get install python3-venv"""
NO_COMPILER = """The search and the rule engine need a C compiler and Python's headers. Install them:
Pencarian lereng dan mesin aturan memerlukan kompilator C dan header Python. Pasanglah:
  Debian, Ubuntu: apt-get install gcc python3-dev
  macOS:          xcode-select --install
  Windows:        Microsoft C++ Build Tools"""
NOT_INSTALLED = """The set-up failed; pip says why above. It needs the internet and a working C compiler.
Pemasangan gagal; sebabnya tertulis di atas. Diperlukan internet dan kompilator C yang berfungsi."""


def can_compile() -> bool:
    """Windows finds its compiler by other means, so there pip is left to say."""
    compiler = (os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc").split()[0]
    has_headers = Path(sysconfig.get_paths()["include"], "Python.h").exists()
    return os.name == "nt" or (has_headers and shutil.which(compiler) is not None)


def set_up(for_development: bool) -> None:
    wanted = hashlib.sha256(
        b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt", "setup.py"))
    )
    for types in sorted(ROOT.glob("kokoh/**/*.pxd")):
        wanted.update(types.read_bytes() + types.with_suffix(".py").read_bytes())
    wanted.update(str(ROOT).encode())
    stamps = [VENV / name for name in ("installed-dev", "installed")[: 1 if for_development else 2]]
    if any(stamp.exists() and stamp.read_text() == wanted.hexdigest() for stamp in stamps):
        return
    if not can_compile():
        sys.exit(NO_COMPILER)
    print("Setting up .venv; this takes a few minutes, once. / Menyiapkan .venv; hanya sekali.", file=sys.stderr)
    try:
        if not (PYTHON.exists() and list(PYTHON.parent.glob("pip*"))):
            venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    except (subprocess.CalledProcessError, SystemExit):
        sys.exit(NO_VENV)
    # durable-rules calls a function that Python 3.13 removed.
    mend = "-DPyEval_CallObject=PyObject_CallObject"
    flags = {name: f"{os.environ.get(name, '')} {mend}" for name in ("CPPFLAGS", "CL")}
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-c", "constraints.txt"]
    target = ["--no-compile", "--editable", ".[dev]" if for_development else "."]
    if subprocess.call([*install, *target], cwd=ROOT, env=os.environ | flags, stdout=sys.stderr):
        sys.exit(NOT_INSTALLED)
    # pip would compile on one core, and not the folders that it only points to.
    folders = [*map(str, VENV.glob("[Ll]ib")), "kokoh", "reports", "rules", "schemas", "service"]
    subprocess.call([PYTHON, "-m", "compileall", "-qq", "-j0", "-x", r"site-packages.+\btests\b", *folders], cwd=ROOT)
    stamps[-1].write_text(wanted.hexdigest())


def lint() -> int:
    steps = (["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"])
    return max(subprocess.call([PYTHON, "-m", *words], cwd=ROOT) for words in steps)


def main(words: list[str]) -> int:
    if sys.version_info[:2] < (3, 11):  # noqa: UP036
        sys.exit(OLD_PYTHON)
    set_up(for_development=words[:1] in (["test"], ["lint"]))
    if words == ["lint"]:
        return lint()
    command = [str(PYTHON), "-m", "kokoh", *words]
    if words[:1] == ["test"]:
        os.chdir(ROOT)
        command = [str(PYTHON), "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", *words[1:]]
    if os.name != "nt":
        os.execv(command[0], command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
