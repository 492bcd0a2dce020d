"""This script sets Kokoh up in `.venv` beside it, the first time, and runs it. It needs only Python and a C compiler.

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
IS_WINDOWS = os.name == "nt"
PYTHON = VENV / ("Scripts/python.exe" if IS_WINDOWS else "bin/python")
# Each stamp holds the fingerprint of what was installed.
STAMP = VENV / "installed"
DEVELOPMENT_STAMP = VENV / "installed-dev"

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
    """Return whether a C compiler and Python's headers are at hand."""
    if IS_WINDOWS:
        # Windows finds its compiler by other means, so pip is left to report a missing one.
        return True
    compiler = (os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc").split()[0]
    has_headers = Path(sysconfig.get_paths()["include"], "Python.h").exists()
    return has_headers and shutil.which(compiler) is not None


def fingerprint() -> str:
    """Return a hash of all that calls for a new installation: the requirements, the compiled code and this folder."""
    digest = hashlib.sha256()
    for name in ("pyproject.toml", "constraints.txt", "setup.py"):
        digest.update((ROOT / name).read_bytes())
    for declarations in sorted(ROOT.glob("kokoh/**/*.pxd")):
        digest.update(declarations.read_bytes())
        digest.update(declarations.with_suffix(".py").read_bytes())
    digest.update(str(ROOT).encode())
    return digest.hexdigest()


def create_venv() -> None:
    """Create the virtual environment, unless it is there with its pip."""
    if PYTHON.exists() and list(PYTHON.parent.glob("pip*")):
        return
    try:
        venv.create(VENV, with_pip=True, symlinks=not IS_WINDOWS)
    except (subprocess.CalledProcessError, SystemExit):
        sys.exit(NO_VENV)


def install(requirement: str) -> None:
    """Install Kokoh and what it needs into the virtual environment."""
    # durable-rules calls a function that Python 3.13 removed.
    define = "-DPyEval_CallObject=PyObject_CallObject"
    compiler_flags = {name: f"{os.environ.get(name, '')} {define}" for name in ("CPPFLAGS", "CL")}
    command = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-c", "constraints.txt"]
    command += ["--no-compile", "--editable", requirement]
    if subprocess.call(command, cwd=ROOT, env=os.environ | compiler_flags, stdout=sys.stderr):
        sys.exit(NOT_INSTALLED)
    # pip would compile on one core, and not the folders that it only points to.
    folders = [*map(str, VENV.glob("[Ll]ib")), "kokoh", "reports", "rules", "schemas", "service"]
    options = ["-qq", "-j0", "-x", r"site-packages.+\btests\b"]
    # The warnings would be about other people's code, and look like a failed set-up.
    subprocess.call([PYTHON, "-W", "ignore", "-m", "compileall", *options, *folders], cwd=ROOT)


def set_up(for_development: bool) -> None:
    """Install Kokoh unless the installation is current. One for development also serves for running it."""
    if for_development:
        requirement = ".[dev]"
        stamp = DEVELOPMENT_STAMP
    else:
        requirement = "."
        stamp = STAMP
    current = fingerprint()
    if any(path.exists() and path.read_text() == current for path in (DEVELOPMENT_STAMP, stamp)):
        return
    if not can_compile():
        sys.exit(NO_COMPILER)
    print("Setting up .venv; this takes a few minutes, once. / Menyiapkan .venv; hanya sekali.", file=sys.stderr)
    create_venv()
    install(requirement)
    stamp.write_text(current)


def lint() -> int:
    """Run ruff and mypy, and return the worst of their exit codes."""
    commands = (["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"])
    return max(subprocess.call([PYTHON, "-m", *command], cwd=ROOT) for command in commands)


def main(words: list[str]) -> int:
    """Set Kokoh up if need be, run the command, and return its exit code."""
    if sys.version_info[:2] < (3, 11):  # noqa: UP036
        sys.exit(OLD_PYTHON)
    set_up(for_development=words[:1] in (["test"], ["lint"]))
    if words == ["lint"]:
        return lint()
    command = [str(PYTHON), "-m", "kokoh", *words]
    if words[:1] == ["test"]:
        os.chdir(ROOT)
        command = [str(PYTHON), "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", *words[1:]]
    if not IS_WINDOWS:
        os.execv(command[0], command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
