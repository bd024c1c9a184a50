# Each target sets up .venv for itself. Pass options on with ARGS:
#   make crosscheck ARGS="--profile paper"

PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: crosscheck test lint lean record report wheel bench lock

crosscheck: .venv/.runtime
	@$(BIN)/pycheck crosscheck --strict $(ARGS)

test: .venv/.development
	$(BIN)/python -m pytest $(ARGS)

lint: .venv/.development
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/python -m mypy
	$(BIN)/lint-imports --no-cache --no-logo

# The only target that downloads Mathlib, and with elan Lean's toolchain.
lean:
	@command -v lake >/dev/null || { echo "error: lake is not on the PATH; install elan" >&2; exit 2; }
	lake exe cache get
	lake build

record: .venv/.runtime
	@$(BIN)/pycheck record $(ARGS)

report: .venv/.runtime
	@$(BIN)/pycheck report --strict -o site $(ARGS)

wheel: .venv/.runtime
	.ci/try_wheel

bench: .venv/.development
	$(BIN)/python -m benchmarks $(ARGS)

lock: | $(BIN)/pip
	$(INSTALL) --dry-run --ignore-installed --report .venv/resolved.json '.[dev,dask]'
	$(BIN)/python .ci/write_lock.py .venv/resolved.json requirements.lock

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or \
		sys.exit("error: Python 3.11 or later is needed; run make PYTHON=/path/to/python")'
	@$(PYTHON) -m venv $(CLEAR) .venv

.venv/.runtime: requirements.lock pyproject.toml | $(BIN)/pip
	@echo "Setting up .venv" >&2
	@$(INSTALL) --constraint requirements.lock hatchling editables >&2
	@$(INSTALL) --constraint requirements.lock --no-build-isolation --editable . >&2
# Python 3.11 reads this link in the locale's encoding, so an accent in it would be fatal under C.
	@for link in .venv/lib/*/site-packages/*pycheck*.pth; do echo ../../../.. > "$$link"; done
	@pwd -P > $@

.venv/.development: .venv/.runtime
	@echo "Adding the development tools to .venv" >&2
	@$(INSTALL) --requirement requirements.lock >&2
	@touch $@

# LeanDojo is large and needs Python below 3.13, so it stays out of the lock.
.venv/.dojo: .venv/.development
	@echo "Adding the extra dojo to .venv" >&2
	@$(INSTALL) --constraint requirements.lock "$$($(BIN)/python -c 'import tomllib; \
		print(*tomllib.load(open("pyproject.toml", "rb"))["project"]["optional-dependencies"]["dojo"])')" >&2
	@touch $@

# A .venv that was copied or moved with the project would run the code at its old place.
ifeq ($(shell test -f .venv/.runtime && test "$$(cat .venv/.runtime)" != "$$(pwd -P)" && echo moved),moved)
.PHONY: $(BIN)/pip .venv/.runtime
CLEAR := --clear
endif
