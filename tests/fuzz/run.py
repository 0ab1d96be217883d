"""python -m tests.fuzz.run TARGET SECONDS. An input that fails is kept in build/, to be made a seed."""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["service"]):
    from tests.fuzz.targets import load
    from tests.support.api import app


def main(name, seconds):
    target, seeds = load(name)
    app()
    Path("build").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as corpus:
        for index, seed in enumerate(seeds):
            Path(corpus, str(index)).write_bytes(seed)
        limits = [
            f"-max_total_time={seconds}",
            f"-max_len={max(400, 2 * max(map(len, seeds)))}",
            "-timeout=5",
            "-verbosity=0",
            "-print_final_stats=1",
        ]
        atheris.Setup([sys.argv[0], corpus, f"-artifact_prefix=build/{name}-", *limits], target)
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
