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
include(cmake/internal/install.cmake)

# The tests need the default configuration, and the host or the emulated board.
if(PROJECT_IS_TOP_LEVEL AND NOT mission_CONFIG_DIR AND NOT mission_macros
   AND (NOT CMAKE_CROSSCOMPILING OR CMAKE_TOOLCHAIN_FILE MATCHES "(^|/)leon3\\.cmake$"))
    option(BUILD_TESTING "Build the C tests and register them with CTest" ON)
    if(BUILD_TESTING)
        enable_testing()
        add_subdirectory(c-tests)
    endif()
endif()
