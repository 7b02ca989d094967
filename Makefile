# QGIS's Python is the system's, which need not be the first on PATH.
SYSTEM_PYTHON ?= /usr/bin/python3
TOOLS ?= .tools
PYTHON = $(TOOLS)/bin/python
export QT_QPA_PLATFORM ?= offscreen

.PHONY: demo test lint types check setup package wheel benchmark reference translations pictures test-newer

demo:
	@bash .ci/install-system demo
	$(SYSTEM_PYTHON) tests/tools/demo.py build/demo

setup:
	@bash .ci/install-system test
	@test -x $(TOOLS)/bin/mypy || { $(SYSTEM_PYTHON) -m venv --system-site-packages $(TOOLS) && \
		$(PYTHON) -m pip install --quiet -r .ci/requirements.txt; }

test: setup
	$(PYTHON) -m pytest -q tests

lint: setup
	$(TOOLS)/bin/ruff check .
	$(TOOLS)/bin/ruff format --check .

# The checkout's folder may have any name, so mypy sees it through a link with the package's.
types: setup
	@link=$$(mktemp -d) && ln -s "$(CURDIR)" $$link/netadjust && cd $$link && \
		"$(abspath $(TOOLS))/bin/mypy" --config-file netadjust/pyproject.toml --cache-dir /dev/null \
		netadjust/__init__.py netadjust/plugin netadjust/processing_provider; status=$$?; rm -r $$link; exit $$status

check: lint types test

package:
	$(SYSTEM_PYTHON) tests/tools/package.py dist

wheel: setup
	$(PYTHON) -m build --wheel --no-isolation --outdir dist .

benchmark: setup
	$(PYTHON) tests/benchmarks/run.py $(if $(SNAP),--snap "$(SNAP)") $(if $(GAMA),--gama "$(GAMA)") $(ONLY)

reference: setup
	$(PYTHON) tests/tools/reference.py

translations: setup
	$(PYTHON) tests/tools/translations.py

pictures: setup
	$(PYTHON) tests/tools/pictures.py

test-newer:
	bash .ci/test-newer
