# Finds the tools that the build runs. Completes rust_target, and sets builds_core if Rust's `core`
# has to be compiled for it.

file(STRINGS ${PROJECT_SOURCE_DIR}/Cargo.toml oldest_rust REGEX "^rust-version = ")
string(REGEX MATCH "[0-9.]+" oldest_rust "${oldest_rust}")

find_program(CORDET_CARGO cargo PATHS ENV CARGO_HOME "$ENV{HOME}/.cargo" PATH_SUFFIXES bin
             NO_CMAKE_FIND_ROOT_PATH DOC "The cargo that builds cordet")
get_filename_component(beside_cargo "${CORDET_CARGO}" DIRECTORY)
find_program(CORDET_RUSTC rustc HINTS "${beside_cargo}"
             NO_CMAKE_FIND_ROOT_PATH DOC "The rustc that builds cordet")

execute_process(COMMAND ${CORDET_CARGO} --version OUTPUT_VARIABLE cargo_says ERROR_QUIET)
execute_process(COMMAND ${CORDET_RUSTC} -vV OUTPUT_VARIABLE rustc_says ERROR_QUIET)
if(NOT cargo_says OR NOT rustc_says MATCHES "host: ([^\n]+).*release: ([0-9.]+)")
    message(FATAL_ERROR "cordet needs cargo and rustc: install Rust ${oldest_rust} or later with "
                        "rustup, or set CORDET_CARGO and CORDET_RUSTC to where they are.")
elseif(CMAKE_MATCH_2 VERSION_LESS oldest_rust)
    message(FATAL_ERROR "cordet needs Rust ${oldest_rust} or later, and ${CORDET_RUSTC} is "
                        "${CMAKE_MATCH_2}: run `rustup update`.")
endif()
if(NOT rust_target)
    set(rust_target ${CMAKE_MATCH_1})
endif()

execute_process(COMMAND ${CORDET_RUSTC} --target ${rust_target} --print sysroot --print target-libdir
                OUTPUT_VARIABLE rustc_says ERROR_VARIABLE complaint)
if(NOT rustc_says MATCHES "^([^\n]+)\n([^\n]+)")
    message(FATAL_ERROR "${CORDET_RUSTC} does not know the target ${rust_target}:\n${complaint}")
endif()
set(core_source ${CMAKE_MATCH_1}/lib/rustlib/src/rust/library/core)
file(GLOB prebuilt_core ${CMAKE_MATCH_2}/libcore-*.rlib)

if(prebuilt_core)
    set(builds_core OFF)
elseif(EXISTS ${core_source})
    set(builds_core ON)
else()
    message(FATAL_ERROR "Rust has no prebuilt library for ${rust_target}, and the source of one is "
                        "not installed: run `rustup component add rust-src`. With Debian's "
                        "rustc-web, install rust-web-src.")
endif()

foreach(tool OBJCOPY READELF)
    if(NOT CMAKE_${tool})
        string(TOLOWER ${tool} name)
        message(FATAL_ERROR "cordet needs the target's ${name}: install GNU binutils for "
                            "${CMAKE_C_COMPILER}, or set CMAKE_${tool}.")
    endif()
endforeach()

list(JOIN rust_flags " " shown)
message(STATUS "cordet: Rust target ${rust_target} ${shown}")
