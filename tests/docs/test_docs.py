"""Runs each curl command of the README and the docs, and checks the answer that follows it."""

import csv
import json
import os
import re
import subprocess

import pytest

from tests.docs.tables import PAGES, refreshed
from tests.support.api import needs

BLOCK = re.compile(r"^```(\w+)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
NUMBER = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?(?:e[+-]?[0-9]+)?")
# The last digits differ between processors.
TOLERANCE = 1e-9


def requests():
    for page in PAGES:
        blocks = BLOCK.findall(page.read_text(encoding="utf-8"))
        for index, (_, command) in enumerate(blocks):
            if "curl " in command:
                yield pytest.param(command, *blocks[index + 1], id=f"{page.name}-{index}")


def assert_shows(shown, actual):
    """An object may be shown in part, and a list by its first entries. An empty list is empty."""
    if isinstance(shown, dict):
        for name, member in shown.items():
            assert_shows(member, actual[name])
    elif isinstance(shown, list):
        assert len(actual) >= len(shown) > 0 or actual == shown
        for pair in zip(shown, actual, strict=False):
            assert_shows(*pair)
    elif isinstance(shown, str) and NUMBER.fullmatch(shown):
        assert_shows(float(shown.replace(",", ".")), float(actual.replace(",", ".")))
    else:
        assert actual == (pytest.approx(shown, rel=TOLERANCE) if isinstance(shown, float) else shown)


def parsed(language, text):
    if language == "csv":
        return list(csv.DictReader(text.splitlines(), delimiter=";" if ";" in text.partition("\n")[0] else ","))
    return json.loads(text) if language == "json" else text.strip()


@needs("curl")
@pytest.mark.parametrize(("command", "language", "shown"), list(requests()))
def test_the_answer_shown_is_the_real_one(server, command, language, shown):
    command = command.replace("http://127.0.0.1:8000", server.url)
    ended = subprocess.run(command, shell=True, capture_output=True, check=True, env=os.environ | {"no_proxy": "*"})
    assert_shows(parsed(language, shown), parsed(language, ended.stdout.decode("utf-8-sig")))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: f"{page.parent.name}/{page.name}")
def test_tables_are_current_and_links_lead_somewhere(page):
    text = page.read_text(encoding="utf-8")
    assert refreshed(text) == text, "run `make generated`"
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
