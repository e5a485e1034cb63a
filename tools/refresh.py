"""Run chapters and store their text output, which nbval compares. Images are left out."""

import sys
from pathlib import Path

import nbformat
from chapters import execute, read


def keep_text_only(notebook: nbformat.NotebookNode) -> None:
    for cell in notebook.cells:
        outputs: list[nbformat.NotebookNode] = []
        for output in cell.get("outputs", []):
            if "data" in output:
                text = {kind: v for kind, v in output.data.items() if not kind.startswith("image/")}
                output.update(data=text, metadata={})
            # Where a kernel splits a stream depends on timing.
            if outputs and "name" in output and outputs[-1].get("name") == output.name:
                outputs[-1].text += output.text
            else:
                outputs.append(output)
        if cell.cell_type == "code":
            cell.outputs = outputs
    notebook.metadata.language_info = {"name": "python", "pygments_lexer": "ipython3"}


if __name__ == "__main__":
    for path in map(Path, sys.argv[1:]):
        print(f"Running {path}", flush=True)
        chapter = read(path)
        execute(chapter)
        keep_text_only(chapter)
        nbformat.write(chapter, path)
