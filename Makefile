# Needs only Python 3.11+ and make. Every target creates the environment if it is missing.
PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
READY := $(VENV)/.installed
# For example: make refresh CHAPTERS=book/hotspots.ipynb
CHAPTERS ?= $(wildcard book/*.ipynb)
export PATH := $(abspath $(BIN)):$(PATH)

.PHONY: book test unit nbval browser lint lab refresh figures ensemble bench pins clean

book: $(READY)  ## Build the site in _build/html, with warnings as errors
	$(BIN)/jupyter-book build -W -n --keep-going --all .

test: unit nbval  ## Unit tests, then every chapter against its stored output

unit: $(READY)
	$(BIN)/pytest --ignore=tests/site

nbval: $(READY)
	$(BIN)/pytest --nbval --nbval-current-env $(CHAPTERS)

browser: $(READY)  ## Check the built site in Chromium (after make book)
	$(BIN)/pytest tests/site

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

lab: $(READY)  ## Open the chapters in JupyterLab
	$(BIN)/pip install --quiet --constraint requirements.txt jupyterlab jupyterlab-myst
	$(BIN)/jupyter lab book/index.ipynb

refresh: $(READY)  ## Run the chapters and store their text output
	$(BIN)/python tools/refresh.py $(CHAPTERS)

figures: $(READY)  ## Write the paper's 18 figures to _build/figures as PDF and PNG
	$(BIN)/python tools/figures.py _build/figures

ensemble: $(READY)  ## Recompute the realisations behind the comparison with the paper
	$(BIN)/python book/ensemble.py

bench: $(READY)  ## Time the library against the literal equations
	env -u OPENBLAS_CORETYPE -u OPENBLAS_L2_SIZE $(BIN)/python benchmarks/run.py

pins: $(READY)  ## Resolve requirements.txt again from pyproject.toml
	$(BIN)/pip install --quiet uv
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --all-extras \
		--no-header --no-annotate pyproject.toml -o requirements.txt

clean:
	rm -rf _build

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: try make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --editable .
	touch $@
