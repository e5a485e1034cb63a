"""Fold each code cell tagged ``solution`` into the collapsed solution that precedes it.

A directive that spans several cells would do this too, but JupyterLab cannot show one.
"""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx_exercise.nodes import solution_node


def fold_cells(app: Sphinx, doctree: nodes.document) -> None:
    for solution in list(doctree.findall(solution_node)):
        siblings = solution.parent
        for cell in siblings[siblings.index(solution) + 1 :]:
            if "tag_solution" not in cell.get("classes", []):
                break
            siblings.remove(cell)
            solution[-1].append(cell)


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("doctree-read", fold_cells)
    return {"parallel_read_safe": True}
