# Builds tests and programs for the host or for the emulated LEON3, whichever the toolchain is.

enable_testing()
set(ONLY "" CACHE STRING "Run only the tests whose file or name contains this text")
if(CMAKE_CROSSCOMPILING)
    include(${CMAKE_CURRENT_LIST_DIR}/../leon3/board.cmake)
endif()

# add_program(NAME SOURCE...): a strict C99 program that links the library.
function(add_program name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
    target_compile_options(${name} PRIVATE -Wall -Wextra -pedantic -Werror)
    target_link_libraries(${name} PRIVATE cordet::cordet)
    if(CMAKE_CROSSCOMPILING)
        link_for_leon3(${name})
    endif()
endfunction()

# add_suite_program(NAME [RIG] [SANITIZE list] SOURCE...): a program that runs the TESTs of those
# files. RIG adds rig.c, which needs the built-in packets and service 1. On the host it runs under
# -fsanitize=address,undefined unless SANITIZE gives another list, or none.
function(add_suite_program name)
    cmake_parse_arguments(PARSE_ARGV 1 suite RIG SANITIZE "")
    set(harness ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
    add_program(${name} ${suite_UNPARSED_ARGUMENTS} ${harness}/check.c ${harness}/wire.c)
    target_include_directories(${name} PRIVATE ${harness}/..)
    if(suite_RIG)
        target_sources(${name} PRIVATE ${harness}/rig.c)
    endif()
    if(CMAKE_CROSSCOMPILING)
        target_sources(${name} PRIVATE ${harness}/leon3.c)
        return()
    endif()
    if(NOT suite_SANITIZE)
        set(suite_SANITIZE address,undefined)
    endif()
    target_sources(${name} PRIVATE ${harness}/host.c)
    if(suite_SANITIZE STREQUAL "none")
        target_compile_options(${name} PRIVATE -g -O2)
        return()
    endif()
    target_compile_options(${name} PRIVATE -g -fsanitize=${suite_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${name} PRIVATE -fsanitize=${suite_SANITIZE})
endfunction()

# The same, registered with CTest.
function(add_test_suite name)
    add_suite_program(${ARGV})
    add_test(NAME ${name} COMMAND ${name} ${ONLY})
endfunction()

# Every configuration that is tested is also checked as an archive. A debug build can panic.
if(NOT CMAKE_BUILD_TYPE STREQUAL "Debug" AND NOT CMAKE_CONFIGURATION_TYPES AND NOT ONLY)
    add_test(NAME no_panic_is_reachable
             COMMAND ${CMAKE_CURRENT_LIST_DIR}/../../.ci/no-panic $<TARGET_FILE:cordet>)
endif()
