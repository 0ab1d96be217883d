"""The fuzz targets hold their own assertions. An input that breaks one is added to its seeds."""

import pytest

from tests.fuzz.targets import NAMES, load


@pytest.mark.parametrize("name", NAMES)
def test_the_invariants_hold_on_the_seeds(name):
    target, seeds = load(name)
    for seed in seeds:
        target(seed)
