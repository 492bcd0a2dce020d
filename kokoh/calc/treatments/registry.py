"""Every treatment: each module here declares one, or each package in its module `treatment`."""

from importlib import import_module
from pkgutil import iter_modules

from kokoh.calc import treatments
from kokoh.calc.treatments.protocol import Treatment

for _found in iter_modules(treatments.__path__, f"{treatments.__name__}."):
    import_module(f"{_found.name}.treatment" if _found.ispkg else _found.name)

TREATMENTS = tuple(kind() for kind in sorted(Treatment.__subclasses__(), key=lambda kind: (kind.rank, kind.__name__)))
