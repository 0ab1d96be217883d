"""Adds each water pipe's head loss to an IFC2X3 or IFC4 model, or lists its pipes as a schedule to be given flows.

python head_loss.py model.ifc results.ifc [--celsius 20] [--url http://127.0.0.1:8000]
python head_loss.py model.ifc --schedule pipes.csv
"""

import argparse
import json
import re
import sys
import urllib.error
import urllib.request
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import exporters
import ifcopenshell
from results import write_results
from schedule import write_schedule
from segments import Pipe, is_pipe, is_untyped, read_pipes

# Well inside the service's limit on a batch.
BATCH = 2000


def as_item(pipe: Pipe) -> dict[str, Any]:
    item: dict[str, Any] = {
        name: value if isinstance(value, str) else {"value": value, "unit": "m3/s" if name == "flow_rate" else "m"}
        for name, value in pipe.values.items()
    }
    if "material" in item:
        item["material"] = re.sub(r"\W+", "_", item["material"].lower())
    return item


def post(url: str, pipes: list[Pipe], celsius: float) -> Any:
    body = {"defaults": {"temperature": {"value": celsius, "unit": "degC"}}, "items": list(map(as_item, pipes))}
    try:
        request = urllib.request.Request(
            f"{url.rstrip('/')}/headloss/batch", json.dumps(body).encode(), {"Content-Type": "application/json"}
        )
        with urllib.request.urlopen(request, timeout=60) as response:
            return json.load(response)["results"]
    except urllib.error.HTTPError as error:
        is_problem = error.headers.get_content_type() == "application/problem+json"
        sys.exit(json.load(error)["detail"] if is_problem else f"{url} answered {error.code} {error.reason}.")
    except (OSError, ValueError) as error:
        sys.exit(f"No answer from {url}: {getattr(error, 'reason', error)}")


def calculate(url: str, pipes: list[Pipe], celsius: float) -> dict[int, Any]:
    """The results, by each pipe's number in the file. A refusal is added to the pipe's gaps."""
    # The service judges the wall: it may know the name, and laminar flow needs none.
    ready = [pipe for pipe in pipes if set(pipe.gaps) <= {"material"}]
    results = {}
    for start in range(0, len(ready), BATCH):
        batch = ready[start : start + BATCH]
        for pipe, outcome in zip(batch, post(url, batch, celsius), strict=True):
            if "result" in outcome:
                results[pipe.element.id()] = outcome["result"]
                pipe.gaps.clear()
                continue
            for error in outcome["error"]["errors"]:
                is_wall = error["field"] in ("material", "roughness") and "material" in pipe.gaps
                pipe.gaps.setdefault("material" if is_wall else error["field"], error["message"])
    return results


def tell(remarks: Iterable[tuple[Pipe, str, str]], verdict: str) -> None:
    """One line for each kind of remark, in the words of the first pipe that has it."""
    groups = defaultdict(list)
    for pipe, kind, message in remarks:
        groups[kind].append((pipe.element, message))
    for (element, message), *others in groups.values():
        who = f"and {len(others)} more were" if others else "was"
        whose = "For the first: " if any(other != message for _, other in others) else ""
        line = f"{element.Name or 'A pipe'} ({element.GlobalId}) {who} {verdict}. {whose}{message}"
        print("".join(character if character.isprintable() else " " for character in line))


def report(pipes: list[Pipe], results: dict[int, Any], verdict: str) -> None:
    hint = "is no full pipe of water. If it is, name it under [systems] water in an --exporters file."
    tell(((pipe, name, f"{name!r} {hint}") for pipe in pipes if (name := pipe.skipped_for)), "skipped")
    gaps = ((pipe, f"{name}: {gap}") for pipe in pipes for name, gap in pipe.gaps.items())
    tell(((pipe, gap, gap) for pipe, gap in gaps), verdict)
    warnings = [(pipe, kind, message) for pipe in pipes for kind, message in pipe.warnings.items()]
    for pipe in pipes:
        answered = results.get(pipe.element.id(), {}).get("warnings", ())
        warnings += [(pipe, warning["code"], warning["message"]) for warning in answered]
    tell(warnings, "given a warning")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Add the head loss of each water pipe to an IFC2X3 or IFC4 model.")
    parser.add_argument("model", type=Path)
    parser.add_argument("output", type=Path, nargs="?", help="the model with its results; optional with --schedule")
    parser.add_argument("--celsius", type=float, help="the water's temperature (default: 20)")
    parser.add_argument("--url", default="http://127.0.0.1:8000")
    parser.add_argument("--schedule", type=Path, metavar="FILE", help="write the pipes as a CSV for /headloss/batch")
    parser.add_argument("--exporters", type=Path, metavar="FILE", help="your additions to exporters.toml")
    arguments = parser.parse_intermixed_args()
    if not arguments.output and not arguments.schedule:
        parser.error("give an output model, or --schedule FILE, or both")
    others = [path.resolve() for path in (arguments.model, arguments.output, arguments.exporters) if path]
    if arguments.schedule and arguments.schedule.resolve() in others:
        parser.error("--schedule needs a file of its own")
    return arguments


def open_model(path: Path) -> Any:
    """ifcopenshell reads half a file without complaint, and its pipes would then lack their sets and systems."""
    model = ifcopenshell.open(path)
    with path.open("rb") as file:
        is_text = b"ISO-10303-21" in file.read(100)
        file.seek(max(path.stat().st_size - 100_000, 0))
        if is_text and b"END-ISO-10303-21" not in file.read():
            raise ValueError("The file is cut short. Export or copy it again.")
    return model


def read(path: Path, reader: Any) -> Any:
    try:
        return reader(path)
    except (OSError, ValueError, ifcopenshell.Error) as error:
        sys.exit(f"Cannot read {path}: {error}")


def main() -> None:
    arguments = parse_arguments()
    tables = [read(path, exporters.load) for path in (arguments.exporters, exporters.BUILT_IN) if path]
    model = read(arguments.model, open_model)
    pipes = read_pipes(model, tables)
    water = [pipe for pipe in pipes if not pipe.skipped_for]
    results = {}
    try:
        if arguments.schedule:
            write_schedule(arguments.schedule, water, arguments.celsius)
        if arguments.output:
            results = calculate(arguments.url, water, 20 if arguments.celsius is None else arguments.celsius)
            write_results(model, pipes, results)
            model.write(arguments.output)
    except (OSError, RuntimeError) as error:
        sys.exit(f"Cannot write: {error}")

    report(pipes, results, "not calculated" if arguments.output else "left incomplete")
    if unknown := sum(is_untyped(segment) and not is_pipe(segment) for segment in model.by_type("IfcFlowSegment")):
        print(f"Left out {unknown} IfcFlowSegment with no type. If they are pipes, give them an IfcPipeSegmentType.")
    if arguments.schedule:
        print(f"Wrote {len(water)} of {len(pipes)} pipes to {arguments.schedule}, for POST /headloss/batch.")
    if arguments.output:
        print(f"Calculated {len(results)} of {len(pipes)} pipes.")
    if not pipes:
        sys.exit("The model has no IfcPipeSegment, and no IfcFlowSegment with an IfcPipeSegmentType.")
    if not water:
        sys.exit("The model has no water pipes.")
    if not results and not arguments.schedule:
        sys.exit(
            "Run again with --schedule pipes.csv, fill in what is missing, and post that to /headloss/batch. "
            "If the model keeps these values under other names, list them in an --exporters file."
        )


if __name__ == "__main__":
    # A model's names may hold letters that a Windows console cannot show.
    sys.stdout.reconfigure(errors="replace")  # type: ignore[union-attr]
    main()
