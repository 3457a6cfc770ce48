# Shortcuts round CMake. On Debian and Ubuntu each installs the packages that it lacks.

BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
CMAKE_FLAGS ?=
# Ninja keeps all cores busy from one target to the next. An existing build keeps its generator.
CONFIGURE = CMAKE_GENERATOR="$$(command -v ninja >/dev/null && echo Ninja || echo Unix Makefiles)" \
  cmake -S . -B $(BUILD) --log-level=WARNING
MAKEFLAGS += --no-print-directory

.PHONY: all demo test lab test-lab regenerate docs bench install package clean

all:
	@tools/install-packages build
	@$(CONFIGURE) $(CMAKE_FLAGS)
	@cmake --build $(BUILD) -j $(JOBS) --target cpmtrace_program man_page

demo: all
	@$(BUILD)/cpmtrace compare tutorials/examples/ferry.yaml

test:
	@tools/install-packages build test
	@$(CONFIGURE) -DCPMTRACE_BUILD_TESTS=ON $(CMAKE_FLAGS)
	@cmake --build $(BUILD) -j $(JOBS)
	@ctest --test-dir $(BUILD) -j $(JOBS) --output-on-failure

lab: src/web/node_modules/.package-lock.json
	@tools/install-packages lab
	@emcmake cmake -S src/web -B $(BUILD)/lab --log-level=WARNING
	@cmake --build $(BUILD)/lab -j $(JOBS)
	@node src/web/bundle.mjs $(BUILD)/lab $(BUILD)/cpmtrace-lab.html
	@node src/web/site.mjs $(BUILD)/cpmtrace-lab.html $(BUILD)/site

test-lab: all lab
	@tools/install-packages browser
	CPMTRACE=$(BUILD)/cpmtrace CPMTRACE_LAB=$(BUILD)/cpmtrace-lab.html node --test tests/browser/*.test.mjs

src/web/node_modules/.package-lock.json: src/web/package-lock.json
	@tools/install-packages lab
	npm ci --prefix src/web --ignore-scripts --no-audit --no-fund

# Rewrites traces/ and the output and figures that the documents quote.
regenerate: all
	cd tests/e2e && CPMTRACE=$(abspath $(BUILD))/cpmtrace REGENERATE=1 python3 -B -m unittest test_documents

docs:
	@tools/install-packages docs
	@mkdir -p $(BUILD)/docs
	@(cat docs/Doxyfile; echo OUTPUT_DIRECTORY=$(BUILD)/docs) | doxygen -
	@echo "The site is at $(BUILD)/docs/html/index.html"

bench: all
	@tools/install-packages bench
	python3 -B tests/bench/run.py $(BUILD)/cpmtrace $(BENCH_FLAGS)
	python3 -B tests/bench/tables.py $(BUILD)/cpmtrace
	python3 -B tests/bench/lags.py $(BUILD)/cpmtrace
	python3 -B tests/bench/walkthroughs.py $(BUILD)/cpmtrace
	python3 -B tests/bench/exercises.py $(BUILD)/cpmtrace
	python3 -B tests/bench/simulation.py $(BUILD)/cpmtrace
	python3 -B tests/bench/resources.py $(BUILD)/cpmtrace

install: all
	cmake --install $(BUILD) $(if $(PREFIX),--prefix $(PREFIX))

package: all lab
	cd $(BUILD) && cpack

clean:
	rm -rf $(BUILD)
