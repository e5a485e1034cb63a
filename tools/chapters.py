"""Running a chapter in a fresh kernel."""

from pathlib import Path

import nbformat
from nbclient import NotebookClient

BOOK = Path(__file__).resolve().parents[1] / "book"


def read(path: Path) -> nbformat.NotebookNode:
    return nbformat.read(path, as_version=4)


def execute(notebook: nbformat.NotebookNode) -> None:
    """Fill in the notebook's outputs. A cell that fails raises."""
    resources = {"metadata": {"path": str(BOOK)}}
    NotebookClient(notebook, timeout=900, record_timing=False, resources=resources).execute()


def figure_name(cell: nbformat.NotebookNode) -> str:
    return cell.metadata.get("mystnb", {}).get("figure", {}).get("name", "")
