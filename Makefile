# `make run` and `make test` need only Python 3.11 or later, and Pango.

PYTHON ?= python3
BIN := .venv/bin
PORT ?= 8000
INSTALL ?= $(BIN)/pip install --quiet

.PHONY: run test test-browser test-faults bench lint lock messages manual

run: .venv/installed
	$(BIN)/catv-inspect demo --port $(PORT)

test: .venv/installed-dev
	$(BIN)/pytest -n auto --dist worksteal --ignore tests/browser --ignore tests/faults $(ARGS)

# Also needs Chromium, and pdfsig and certutil to check the signatures, on PATH.
test-browser: .venv/installed-dev
	$(BIN)/pytest -n auto --dist worksteal tests/browser $(ARGS)

# Also needs PostgreSQL's and Redis's server programs, and Linux. It starts servers of its own.
test-faults: .venv/installed-dev
	$(BIN)/pytest tests/faults $(ARGS)

# Also needs Chromium on PATH, PostgreSQL, Redis and Linux. ARGS names some of the benchmarks, such as ARGS=printing.
bench: .venv/installed-dev
	$(BIN)/python -m benchmarks $(ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

lock: .venv/installed-dev
	$(BIN)/uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --generate-hashes --no-header -o requirements.txt

messages: .venv/installed-dev
	$(BIN)/python -m catv_inspect.messages

manual: .venv/installed
	$(BIN)/python -m catv_inspect.manual

.venv/installed: pyproject.toml requirements.txt
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(INSTALL) --require-hashes -r requirements.txt
	$(INSTALL) --no-deps -e .
	touch $@

.venv/installed-dev: .venv/installed
	$(INSTALL) -e '.[dev]'
	touch $@
