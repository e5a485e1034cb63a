"""The examples on the page "Bring your own array", run as they are printed."""

import json
import re
import shlex
from pathlib import Path

import numpy as np

from anisobook.cli import main

PAGE = (Path(__file__).resolve().parents[2] / "book" / "your-array.md").read_text(encoding="utf-8")


def blocks(language):
    """The plain fenced blocks. The one example that needs enterprise is a code-block instead."""
    return re.findall(rf"^```{language}\n(.*?)^```", PAGE, re.DOTALL | re.MULTILINE)


def test_the_examples(tmp_path, monkeypatch, capsys, write_feather):
    monkeypatch.chdir(tmp_path)
    table, summary = blocks("text")
    Path("pulsars.csv").write_text(table)
    Path("noise.json").write_text(json.dumps({"J1909-3744_efac": 1.2}))
    Path("timing").mkdir()
    for path in [write_feather(), write_feather("J1713+0747", 258.46, 7.79)]:
        path.rename(Path("timing") / path.name)

    printed = []
    for command in blocks("bash"):
        assert main(shlex.split(command)[1:]) == 0
        printed.append(capsys.readouterr())
    assert printed[0].out == summary
    assert [each.err for each in printed] == ["", "", ""]
    listed = set(re.findall(r"`(\w+\.(?:fits|png|ecsv)|summary\.json)`", PAGE))
    assert {path.name for path in Path("results").iterdir()} == listed

    names = {}
    exec("\n".join(blocks("python")), names)
    assert (len(names["array"]), len(names["timed"])) == (4, 2)
    assert np.all(names["weekly"].noise < names["array"].noise)
    assert json.loads(printed[1].out)["snr_full"] > names["snr"] > 0
