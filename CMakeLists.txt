# Builds libcordet.a for one mission, as the target cordet::cordet. See docs/targets.md.
cmake_minimum_required(VERSION 3.21)

file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9.]+" version "${version}")
project(cordet VERSION ${version} LANGUAGES C
        DESCRIPTION "The CORDET Framework and its ECSS PUS-C services")

include(cmake/internal/options.cmake)
include(cmake/internal/rust-target.cmake)
include(cmake/internal/rust-tools.cmake)
include(cmake/internal/library.cmake)
