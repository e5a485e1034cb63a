"""Write the paper's figures, fig01 to fig18, as PDF and PNG, by running the chapters' own cells."""

import base64
import sys
from pathlib import Path

import nbformat
from chapters import BOOK, execute, figure_name, read

N_FIGURES = 18
FORMATS = {"pdf": "application/pdf", "png": "image/png"}
PRINT_QUALITY = """
%matplotlib inline
%config InlineBackend.figure_formats = {"png", "pdf"}
%config InlineBackend.print_figure_kwargs = {"bbox_inches": "tight", "dpi": 200}
"""


def figures_of(path: Path) -> dict[str, bytes]:
    """The files for the paper's figures in one chapter, by name."""
    notebook = read(path)
    wanted = [cell for cell in notebook.cells if figure_name(cell).startswith("paper-fig-")]
    if not wanted:
        return {}
    print(f"Running {path.name}", flush=True)
    needed = notebook.cells[: notebook.cells.index(wanted[-1]) + 1]
    notebook.cells = [nbformat.v4.new_code_cell(PRINT_QUALITY), *needed]
    execute(notebook)
    files = {}
    for cell in wanted:
        (output,) = (each for each in cell.outputs if each.output_type == "display_data")
        number = int(figure_name(cell).removeprefix("paper-fig-"))
        for suffix, kind in FORMATS.items():
            files[f"fig{number:02d}.{suffix}"] = base64.b64decode(output.data[kind])
    return files


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    missing = {f"fig{n:02d}.{suffix}" for n in range(1, N_FIGURES + 1) for suffix in FORMATS}
    for path in sorted(BOOK.glob("*.ipynb")):
        for name, content in figures_of(path).items():
            (folder / name).write_bytes(content)
            missing.discard(name)
    if missing:
        sys.exit(f"No chapter draws {', '.join(sorted(missing))}")
    print(f"Wrote {N_FIGURES} figures to {folder}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
