# The library, the examples and the tests on the default configuration. Missions use CMake.

CFLAGS ?= -O2 -g
STRICT := -std=c99 -Wall -Wextra -pedantic -Werror
INCLUDES := -Iinclude -Iinclude/config -Iinclude/services
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
HEADERS := $(shell find include -name '*.h')
LINK = $(CC) $(STRICT) $(CFLAGS) $(INCLUDES) $(filter %.c %.o,$^) $(filter %.a,$^) -Wl,--gc-sections -o $@

.PHONY: all satellite minimal c-tests missions bench headers format clean FORCE
MAKEFLAGS += --no-print-directory

all: build/libcordet.a
satellite: build/satellite
minimal: build/minimal

build/libcordet.a: FORCE
	cargo rustc --quiet --release --crate-type staticlib --target-dir build/cargo
	@cmp -s build/cargo/release/libcordet.a $@ || cp build/cargo/release/libcordet.a $@

build/minimal: examples/minimal/main.c $(HEADERS) build/libcordet.a
	$(LINK)

build/satellite: $(wildcard examples/satellite/*.[ch] examples/satellite/host/*.[ch]) $(HEADERS) build/libcordet.a
	$(LINK)

TEST_SOURCES := $(wildcard c-tests/*.c) $(addprefix c-tests/harness/,check.c host.c rig.c wire.c)

build/obj/%.o: %.c $(wildcard c-tests/*.h c-tests/harness/*.h) $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(STRICT) -O0 -g $(SANITIZE) $(INCLUDES) -c $< -o $@

build/c-tests: $(TEST_SOURCES:%.c=build/obj/%.o) build/libcordet.a
	@$(LINK) $(SANITIZE)

# ONLY=text runs the tests whose file or name contains the text.
c-tests: build/c-tests
	build/c-tests $(ONLY)

missions:
	python3 c-tests/run.py --only '$(ONLY)' build/missions

bench:
	python3 examples/bench/run.py --only '$(ONLY)' build/bench

headers:
	.ci/headers

format:
	cargo fmt
	git ls-files -co --exclude-standard '*.c' '*.h' | grep -v /cordet/api/ | xargs clang-format -i

clean:
	rm -rf build target
