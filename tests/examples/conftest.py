import csv
import runpy
import sys
from types import SimpleNamespace

import ifcopenshell
import pytest
from ifcopenshell.util.element import get_pset

from tests.support.server import ROOT


@pytest.fixture
def run_ifc(server, tmp_path, monkeypatch, capsys):
    """Runs the IFC example's command line in this process, which saves a second for each model."""
    script = ROOT / "examples" / "ifc" / "head_loss.py"
    monkeypatch.syspath_prepend(script.parent)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("no_proxy", "*")

    def run(model, arguments="results.ifc --schedule pipes.csv", exporters=None):
        model.file.write("model.ifc")
        command = [str(script), "model.ifc", "--url", server.url, *arguments.split()]
        if exporters:
            (tmp_path / "mine.toml").write_text(exporters)
            command += ["--exporters", "mine.toml"]
        monkeypatch.setattr(sys, "argv", command)
        ended = SimpleNamespace(failure=None, results={}, rows={})
        try:
            runpy.run_path(str(script), run_name="__main__")
        except SystemExit as stop:
            ended.failure = stop.code
        ended.printed = capsys.readouterr().out
        if (tmp_path / "results.ifc").exists():
            ended.model = ifcopenshell.open("results.ifc")
            segments = ended.model.by_type("IfcFlowSegment")
            ended.results = {pipe.Name: found for pipe in segments if (found := get_pset(pipe, "Gradeline_Results"))}
        if (tmp_path / "pipes.csv").exists():
            with open("pipes.csv", encoding="utf-8-sig", newline="") as file:
                ended.rows = {row["name"]: row for row in csv.DictReader(file)}
        return ended

    return run
