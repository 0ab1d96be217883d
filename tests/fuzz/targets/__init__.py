"""What must hold for any bytes. Each module has `check(data)`, and the `SEEDS` (text or bytes) that it starts from."""

from importlib import import_module
from pkgutil import iter_modules

NAMES = [module.name for module in iter_modules(__path__)]


def load(name):
    target = import_module(f"{__name__}.{name}")
    return target.check, [seed.encode() if isinstance(seed, str) else seed for seed in target.SEEDS]
