# The commands of the README and docs/development.md.

MVN ?= mvn -B -q
JAR := blocks/server/target/cazac.jar
SOURCES := pom.xml $(shell find proto blocks -name target -prune -o -name test -prune -o -print)
SHARE_CLASSES := tools/share-classes || echo "cazac works, but starts more slowly without its class archive."
PYTHON := tools/in-checkout python
BENCH_MODULES := blocks/server,blocks/bench
# These take about half of the Python tests' time, and run beside the others.
LONG_TESTS := $(addprefix grc-adapters/tests/,released test_install.py test_wheel.py test_manual.py)
REFERENCE := ../shared/tools/check_reference.py
ATTACH := ../shared/tools/check_attach.py
REFERENCE_CASES := lte-cell lte-prach set-b/ lte-dmrs lte-srs lte-pucch nr-ssb nr-srs/ nr-prach/ nr-pucch/ sequence plan radio/ sib/ survey/ files/ correlator/

.PHONY: build demo grc test test-released coverage test-lab test-images fuzz lint format generate bench package install uninstall clean

build: $(JAR)

$(JAR): $(SOURCES)
	@tools/install-packages build
	$(MVN) -Dmaven.test.skip -pl blocks/server -am package
	@touch $@
	@$(SHARE_CLASSES)

demo: build
	@tools/install-packages run
	@mkdir -p build/flowgraphs
	@tools/in-checkout grcc -o build/flowgraphs flowgraphs/lte_cell_loopback.grc >build/grcc.log || { cat build/grcc.log; exit 1; }
	$(PYTHON) build/flowgraphs/lte_cell_loopback.py

grc: build
	@tools/install-packages run grc radio
	tools/in-checkout gnuradio-companion flowgraphs/lte_cell_loopback_qt.grc

test:
	@tools/install-packages build run test wheel
	$(MVN) package
	@$(SHARE_CLASSES)
	printf '%s\n' '$(LONG_TESTS)' '$(addprefix --ignore=,$(LONG_TESTS))' | xargs -L 1 -P 2 $(PYTHON) -m pytest
	@if [ -f $(REFERENCE) ]; then echo $(REFERENCE_CASES) | xargs -n 1 -P 2 $(PYTHON) $(REFERENCE) && $(PYTHON) $(ATTACH); \
	else echo "Skipped the reference cases: $(REFERENCE) is not there."; fi

test-released: build
	@tools/install-packages build run test
	$(PYTHON) -m pytest grc-adapters/tests/released

coverage:
	@tools/install-packages build run test
	rm -rf build/coverage blocks/*/target/jacoco.exec
	$(MVN) -Pcoverage -Dmaven.test.failure.ignore -pl blocks/server -am package
	@echo "The report is build/coverage/index.html."

test-lab: build
	@tools/install-packages run test lab
	$(PYTHON) -m pytest -s -o faulthandler_timeout=0 grc-adapters/tests/lab --ignore grc-adapters/tests/lab/test_images.py

test-images: package
	@tools/install-packages run test lab images
	$(PYTHON) -m pytest -s -o faulthandler_timeout=0 grc-adapters/tests/lab/test_images.py

fuzz:
	@tools/install-packages build run test
	$(MVN) -Pfuzz -DskipTests -pl blocks/server -am package
	tools/fuzz

lint:
	@tools/install-packages build run lint
	$(MVN) spotless:check
	$(MVN) -Plint -DskipTests clean package
	$(PYTHON) -m flake8
	"$$(tools/find-python)" -m mypy
	git grep -lE '^#!/bin/(ba)?sh' | xargs shellcheck

format:
	$(MVN) spotless:apply

generate: build
	bin/cazac describe .

# The detectors are timed as they run after their first seconds, with all their loops on vectors.
bench: OLDER = $(if $(BASE),"$$(tools/build-commit '$(BASE)' build/base $(BENCH_MODULES))")
bench:
	@tools/install-packages build run
	@$(if $(BASE),base=$(OLDER))
	$(MVN) -Dmaven.test.skip package
	@$(SHARE_CLASSES)
	CAZAC_SIMD=$${CAZAC_SIMD:-on} "$${JAVA_HOME:+$$JAVA_HOME/bin/}java" -Dbase=$(OLDER) '-Donly=$(ONLY)' \
	  -jar blocks/bench/target/bench.jar build/bench $(PEER)
	$(PYTHON) grc-adapters/bench/commands.py $(OLDER)
ifndef ONLY
	$(PYTHON) grc-adapters/bench/flowgraphs.py
	$(PYTHON) grc-adapters/bench/scan.py
	$(PYTHON) grc-adapters/bench/arrays.py
endif

package: build
	tools/package
	@tools/install-packages wheel
	tools/wheel

install: build
	PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)" tools/install

uninstall:
	PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)" tools/install --remove

clean:
	rm -rf build proto/target blocks/*/target
