# The library, the examples and the tests on the default configuration. Missions use CMake.
# ONLY=text narrows c-tests, missions and test-leon3 to the files and tests so named.

CFLAGS ?= -O2 -g
STRICT := -std=c99 -Wall -Wextra -pedantic -Werror
INCLUDES := -Iinclude -Iinclude/config -Iinclude/services
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
HEADERS := $(shell find include -name '*.h')
LINK = $(CC) $(STRICT) $(CFLAGS) $(INCLUDES) $(filter %.c %.o,$^) $(filter %.a,$^) -Wl,--gc-sections -o $@

# .ci/fetch puts there the tools that the machine lacks.
export PATH := $(CURDIR)/build/tools/bin:$(PATH)
MAKEFLAGS += --no-print-directory

.PHONY: all satellite minimal demo test c-tests missions interop surface setup-cross test-leon3
.PHONY: test-packaging headers format lint clean FORCE

all: build/libcordet.a
satellite: build/satellite
minimal: build/minimal

build/cordet.o: FORCE
	@cargo rustc --quiet --locked --release --crate-type staticlib --target-dir build/cargo
	@cmake/internal/seal build/cargo/release/libcordet.a $@ build/app_machine.o $(CC)

build/libcordet.a: build/cordet.o
	@rm -f $@ && $(AR) rcs $@ $< build/app_machine.o

build/minimal: examples/minimal/main.c $(HEADERS) build/libcordet.a
	@$(LINK)

build/satellite: $(wildcard examples/satellite/*.[ch] examples/satellite/host/*.[ch]) $(HEADERS) build/libcordet.a
	@$(LINK)

demo: build/satellite
	@build/satellite examples/satellite/demo.txt

test: interop surface
	cargo test --quiet --locked --target-dir build/cargo
	.ci/compile-headers
	@.ci/fetch cmake
	python3 c-tests/run.py --default build/missions

TEST_SOURCES := $(wildcard c-tests/*.c) $(addprefix c-tests/harness/,check.c host.c rig.c wire.c)

build/obj/%.o: %.c $(wildcard c-tests/*.h c-tests/harness/*.h) $(HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(STRICT) -O0 -g $(SANITIZE) $(INCLUDES) -c $< -o $@

build/c-tests: $(TEST_SOURCES:%.c=build/obj/%.o) build/libcordet.a
	@$(LINK) $(SANITIZE)

c-tests: build/c-tests
	build/c-tests $(ONLY)

missions:
	@.ci/fetch cmake
	python3 c-tests/run.py --only '$(ONLY)' build/missions

interop: build/satellite
	@.ci/fetch c-tests/requirements.txt
	python3 -m pytest -q c-tests/interop

surface: build/libcordet.a
	@.ci/fetch c-tests/requirements.txt
	python3 -m pytest -q c-tests/surface

setup-cross:
	.ci/setup-cross
	@.ci/fetch cmake

test-leon3: build/satellite
	@.ci/fetch cmake
	@python3 c-tests/run.py --only '$(ONLY)' --default build/leon3 -DCMAKE_BUILD_TYPE=MinSizeRel \
	    --toolchain '$(CURDIR)/cmake/leon3.cmake' '-DHOST_SATELLITE=$(CURDIR)/$<'

test-packaging:
	@.ci/fetch cmake c-tests/requirements.txt
	python3 -m pytest -q c-tests/packaging

.PHONY: fuzz coverage fuzz-coverage
FUZZ_SECONDS ?= 1200

fuzz:
	c-tests/fuzz/run $(FUZZ_SECONDS)

coverage:
	@.ci/fetch cmake
	python3 c-tests/line_coverage.py tests build/coverage

fuzz-coverage:
	python3 c-tests/line_coverage.py corpus build/fuzz-coverage

.PHONY: bench
bench:
	@.ci/fetch cmake
	@python3 examples/bench/driver --only '$(ONLY)' --page '$(PAGE)' build/bench

headers:
	@.ci/fetch cbindgen
	.ci/headers

format:
	@.ci/lint --fix

lint:
	.ci/lint

clean:
	rm -rf build target
