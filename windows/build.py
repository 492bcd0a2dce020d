"""This script makes the portable zip for Windows, on Linux: `.venv/bin/python windows/build.py`.

It needs the development environment, micromamba, and MinGW-w64 (Debian's gcc-mingw-w64-x86-64-win32).
"""

import json
import shutil
import subprocess
import sys
import tarfile
import tomllib
from argparse import ArgumentParser
from importlib.metadata import distributions
from pathlib import Path
from tempfile import TemporaryDirectory

from packaging.requirements import Requirement

from kokoh.version import VERSION

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
PYTHON_VERSION = "3.12"
PYTHON_LIBRARY = "python312"
COMPILER = "x86_64-w64-mingw32-gcc"
MOST_BYTES = 350_000_000
PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
CONSTRAINTS = ("--constraint", ROOT / "constraints.txt")

LEFT_OUT = {"celery", "psycopg", "weasyprint"}
"""The first two serve several machines. WeasyPrint needs Pango, which conda-forge lacks for Windows."""
BUILT_HERE = "durable-rules"
WINDOWS_ONLY = ("colorama", "tzdata")
"""pip judges a requirement's markers by the system that it runs on, and so would miss these."""
LIBRARIES_OF_PYTHON = ("ffi-*", "libbz2", "libcrypto-*", "libexpat", "liblzma", "libssl-*", "sqlite3")
UNUSED_IN_PYTHON = ("site-packages", "test", "idlelib", "tkinter", "turtledemo", "ensurepip", "lib2to3", "__pycache__")
MINGW_LICENCE = Path("/usr/share/doc/mingw-w64-common/copyright")


def run(*words: str | Path, cwd: Path | None = None) -> None:
    """Run a program, and stop if it fails."""
    subprocess.run(words, cwd=cwd, check=True, stdout=subprocess.DEVNULL)


def fetch_python(conda: Path) -> None:
    """Fetch conda-forge's Python for Windows, with Microsoft's runtime."""
    source = ("--override-channels", "--channel", "conda-forge", "--platform", "win-64")
    run("micromamba", "create", "--quiet", "--yes", *source, "--prefix", conda, f"python={PYTHON_VERSION}")


def copy_python(conda: Path, python: Path) -> None:
    """Copy what Kokoh needs of Python, arranged so that it runs from any folder."""
    shutil.copytree(conda / "Lib", python / "Lib", ignore=shutil.ignore_patterns(*UNUSED_IN_PYTHON))
    shutil.copytree(conda / "DLLs", python / "DLLs", ignore=shutil.ignore_patterns("_test*", "_tkinter*", "xx*"))
    for file in (conda / "python.exe", *conda.glob("*.dll")):
        shutil.copy(file, python)
    # Conda would find these through PATH. Windows also looks beside the module that needs them.
    for name in LIBRARIES_OF_PYTHON:
        (library,) = conda.glob(f"Library/bin/{name}.dll")
        shutil.copy(library, python / "DLLs")
    # With this file, Python ignores any other Python and its settings on the user's computer.
    (python / f"{PYTHON_LIBRARY}._pth").write_text("Lib\nDLLs\nLib\\site-packages\n")


def install_wheels(packages: Path) -> None:
    """Install the Windows wheels of the dependencies, in the versions that the tests pass with."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    wanted = [line for line in project["dependencies"] if Requirement(line).name not in {*LEFT_OUT, BUILT_HERE}]
    platform = ("--platform", "win_amd64", "--python-version", PYTHON_VERSION, "--only-binary", ":all:")
    run(*PIP, "install", *CONSTRAINTS, *platform, "--no-compile", "--target", packages, *wanted, *WINDOWS_ONLY)
    shutil.rmtree(packages / "bin")
    for tests in sorted(packages.glob("*/**/tests"), reverse=True):
        shutil.rmtree(tests)


def cross_compile(conda: Path, module: Path, sources: list[Path], *flags: str) -> None:
    """Compile C sources to a module for Windows."""
    # As in setup.py, no multiply-add is fused, so that the search takes the same path on every processor.
    common = ("-shared", "-s", "-O2", "-ffp-contract=off", "-fno-math-errno", "-DMS_WIN64=", "-static-libgcc")
    run(COMPILER, *common, f"-I{conda / 'include'}", "-o", module, *sources, conda / f"{PYTHON_LIBRARY}.dll", *flags)


def install_kokoh(conda: Path, packages: Path, work: Path) -> None:
    """Install the files that git knows, and compile the inner loops."""
    source = work / "kokoh"
    for name in subprocess.check_output(["git", "ls-files"], cwd=ROOT, text=True).splitlines():
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, source / name)
    # This step copies the package, and leaves Cython's C in `build`.
    run(sys.executable, "setup.py", "--quiet", "build_py", "--build-lib", packages, cwd=source)
    for file in sorted((source / "build").rglob("*.c")):
        cross_compile(conda, packages / file.relative_to(source / "build").with_suffix(".pyd"), [file])


def install_rule_engine(conda: Path, packages: Path, work: Path, licences: Path) -> None:
    """Compile durable-rules, which has no wheel."""
    run(*PIP, "download", *CONSTRAINTS, "--no-deps", "--no-binary", BUILT_HERE, "--dest", work, BUILT_HERE)
    (archive,) = work.glob("durable_rules-*.tar.gz")
    with tarfile.open(archive) as opened:
        opened.extractall(work, filter="data")
    source = work / archive.name.removesuffix(".tar.gz")
    # Its sources spell this header as only Windows' file system would find it.
    (source / "WinSock2.h").write_text("#include <winsock2.h>\n")
    files = [*source.glob("src/rules/*.c"), *source.glob("src/rulespy/*.c")]
    flags = (f"-I{source}", f"-I{source / 'src/rules'}", "-std=c99", "-fcommon", "-w", "-lws2_32")
    cross_compile(conda, packages / "durable_rules_engine.pyd", files, *flags)
    shutil.copytree(source / "libpy" / "durable", packages / "durable")
    (licences / BUILT_HERE).mkdir(parents=True)
    shutil.copy(source / "LICENSE", licences / BUILT_HERE)


def gather_licences(conda: Path, packages: Path, licences: Path) -> None:
    """Copy the licences of Python, its libraries and the compiler's runtime, and list those of the wheels."""
    for file in conda.glob("conda-meta/*.json"):
        package = json.loads(file.read_text())
        texts = Path(package["extracted_package_dir"], "info", "licenses")
        if texts.exists():
            shutil.copytree(texts, licences / package["name"])
    shutil.copy(MINGW_LICENCE, licences / "mingw-w64.txt")
    lines = [r"The licences of these packages are in their .dist-info folders, in python\Lib\site-packages.", ""]
    lines += sorted(f"{wheel.name} {wheel.version}" for wheel in distributions(path=[str(packages)]))
    (licences / "python-packages.txt").write_text("\n".join(lines), newline="\r\n")


def build(output: Path, work: Path) -> Path:
    """Make the zip in the folder `output`, and return its path."""
    conda = work / "conda"
    product = work / "Kokoh"
    packages = product / "python" / "Lib" / "site-packages"
    fetch_python(conda)
    copy_python(conda, product / "python")
    install_wheels(packages)
    install_kokoh(conda, packages, work)
    install_rule_engine(conda, packages, work, product / "licences")
    gather_licences(conda, packages, product / "licences")
    shutil.copytree(work / "kokoh" / "examples", product / "examples")
    for name in ("Kokoh.cmd", "BACA-SAYA.txt"):
        shutil.copy(HERE / name, product)
    return Path(shutil.make_archive(str(output / f"kokoh-{VERSION}-windows"), "zip", work, product.name))


def main() -> None:
    """Make the zip, and print its path."""
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("output", nargs="?", type=Path, default=ROOT / "dist", help="the folder for the zip")
    output = parser.parse_args().output.resolve()
    if missing := [tool for tool in ("git", "micromamba", COMPILER) if not shutil.which(tool)]:
        sys.exit(f"Install these first: {', '.join(missing)}.")
    with TemporaryDirectory() as work:
        archive = build(output, Path(work))
    if archive.stat().st_size > MOST_BYTES:
        sys.exit(f"{archive} is larger than {MOST_BYTES:,} bytes. Find what has grown.")
    print(archive)


if __name__ == "__main__":
    main()
