"""Set the paper's quoted numbers (paper_values.csv) beside ours, and judge each by one rule."""

import csv
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

QUOTED = Path(__file__).with_name("paper_values.csv")
SIGNS = {"above": "> ", "below": "< "}


class Row(NamedTuple):
    group: str
    description: str
    paper: str
    ours: str
    spread: str
    verdict: str


def verdict(paper: str, claim: str, realisations: np.ndarray) -> str:
    """Consistent if the paper's value, give or take its rounding, is in the ensemble's range."""
    if claim == "calibrated":
        return claim
    slack = 0.5 * 10.0 ** -_decimals(paper)
    low, high = float(paper) - slack, float(paper) + slack
    if claim in SIGNS:
        low, high = (float(paper), np.inf) if claim == "above" else (-np.inf, float(paper))
    return "consistent" if realisations.max() >= low and realisations.min() <= high else "different"


def compare(ours: Mapping[str, float], ensemble: Mapping[str, np.ndarray]) -> dict[str, Row]:
    """A row for each quoted number, keyed by the name of its quantity."""
    rows = {}
    for quoted in csv.DictReader(QUOTED.read_text(encoding="utf-8").splitlines()):
        name, paper, claim = quoted["quantity"], quoted["paper"], quoted["claim"]
        value, realisations = _look_up(ours, name), _look_up(ensemble, name)
        whole = np.all(realisations == np.round(realisations)) or value > 100
        digits = 0 if whole else min(_decimals(paper) + 1, 2 + (value < 0.01))
        rows[name] = Row(
            quoted["group"],
            quoted["description"],
            SIGNS.get(claim, "") + paper,
            f"{value:.{digits}f}",
            f"{realisations.min():.{digits}f} to {realisations.max():.{digits}f}",
            verdict(paper, claim, realisations),
        )
    return rows


def table(rows: Mapping[str, Row], group: str) -> str:
    """One group of rows as a Markdown table."""
    lines = ["| quantity | paper | ours | ensemble | verdict |", "|---|--:|--:|--:|---|"]
    for row in rows.values():
        if row.group == group:
            stress = "**" if row.verdict == "different" else ""
            lines.append("| " + " | ".join([*row[1:5], stress + row.verdict + stress]) + " |")
    return "\n".join(lines)


def _decimals(number: str) -> int:
    return len(number.partition(".")[2])


def _look_up(values: Mapping[str, Any], name: str) -> Any:
    top, _, bottom = name.partition("/")
    return values[top] / values[bottom] if bottom else values[top]
