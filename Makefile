BUILD ?= $(CURDIR)/.build
export BUILD
PYTHON := scripts/python
WITH_CMA ?= 1
INSTANCES ?=
BENCH_PYTHON := $(BUILD)/bench/bin/python

.PHONY: help demo test lint zip bench bench-arrival bench-windows bench-cases bench-bases bench-flights bench-scale bench-waiting reproduce test-debian13 test-conda docs translations clean

help: ## list the targets
	@sed -n 's/^\([a-z0-9-]*\):.*## /\1\t/p' Makefile | expand -t 16

demo: ## plan the sample through QGIS, into demo/
	@scripts/setup run
	@$(PYTHON) scripts/demo.py demo

test: ## run the tests; pass options for pytest as ARGS
	@scripts/setup dev
	$(PYTHON) -m pytest -q -n 2 $(ARGS)

lint: ## ruff, mypy, import-linter, flake8-qgis and bandit
	@scripts/setup dev
	$(BUILD)/venv/bin/ruff check --no-cache .
	$(BUILD)/venv/bin/ruff format --no-cache --check .
	cd "$(BUILD)/plugins" && "$(CURDIR)/$(PYTHON)" -m mypy --config-file "$(CURDIR)/pyproject.toml" -p rescue_planner
	$(PYTHON) $(BUILD)/venv/bin/lint-imports --no-cache
	$(PYTHON) -m flake8 --select=QGS1,QGS4 --extend-ignore=QGS105 __init__.py algorithms plugin qgis_io
	$(BUILD)/venv/bin/bandit -q -r __init__.py algorithms core dataframes exports plugin qgis_io resources

zip: ## write dist/rescue_planner.zip; WITH_CMA=0 leaves cma out
	@scripts/setup run
	@$(PYTHON) scripts/build.py zip "$(BUILD)" --with-cma $(WITH_CMA)

$(BUILD)/bench.installed: requirements/bench.txt
	@scripts/setup run
	/usr/bin/python3 -m venv "$(BUILD)/bench"
	$(BENCH_PYTHON) -m pip install -q -r $< && touch $@

bench: $(BUILD)/bench.installed ## beside PyVRP, OR-Tools and pyvisgraph, on the folder INSTANCES
	PYTHONPATH="$(BUILD)/plugins" OPENBLAS_NUM_THREADS=1 $(BENCH_PYTHON) -B benchmarks/run.py $(INSTANCES) $(ARGS)

bench-arrival: ## the sum of arrival times through the plugin, on the folder INSTANCES
	$(MAKE) bench ARGS="--groups arrival --solvers plugin $(ARGS)"

bench-windows: ## several trips with time windows, beside PyVRP, on the folder INSTANCES
	$(MAKE) bench ARGS="--groups windows $(ARGS)"

bench-cases: ## the panel's defaults, pilots, carriers and the launch gap, on the cases in INSTANCES
	@scripts/setup run
	OPENBLAS_NUM_THREADS=1 $(PYTHON) benchmarks/run.py $(INSTANCES) --groups defaults pilots carriers launch-gap $(ARGS)

bench-bases: ## min-max from several bases, beside PyVRP, on generated cases
	$(MAKE) bench ARGS="--groups bases bases-held-out --solvers ours pyvrp $(ARGS)"

bench-flights: ## the flight model against the measured flights in the folder INSTANCES
	@scripts/setup run
	$(PYTHON) benchmarks/flights.py $(INSTANCES)

bench-scale: ## whole runs on generated cities, and proofs on small scenes
	@scripts/setup run
	$(PYTHON) benchmarks/scale.py $(ARGS)

bench-waiting: ## the time besides the search, on the cases in INSTANCES; ARGS="--beside CHECKOUT" compares
	@scripts/setup run
	$(PYTHON) benchmarks/waiting.py $(INSTANCES) $(ARGS)

reproduce: ## the paper's table and claims, over 20 seeds
	@scripts/setup run
	OPENBLAS_NUM_THREADS=1 $(PYTHON) benchmarks/reproduce.py $(ARGS)

test-debian13: ## the tests on Debian 13's QGIS 3.40, in a chroot; needs root
	scripts/second-stack make test

test-conda: ## the tests on conda-forge's QGIS 3.44, installed at CONDA_ENV; takes ARGS
	scripts/conda-stack scripts/setup dev
	scripts/conda-stack $(PYTHON) -m pytest -q -n 2 $(ARGS)

docs: ## rewrite the parameter reference and the example model from the algorithms
	@scripts/setup run
	$(PYTHON) scripts/make_reference.py
	$(PYTHON) scripts/make_model.py

translations: ## bring i18n/*.ts up to date with the source
	$(PYTHON) scripts/update_translations.py

clean:
	rm -rf .build build dist demo i18n/*.qm
