# Builds tests and programs for the host or for the emulated LEON3, whichever the toolchain is.

enable_testing()
set(harness_directory ${CMAKE_CURRENT_LIST_DIR})
set(ONLY "" CACHE STRING "Run only the tests whose file or name contains this text")

# add_program(NAME SOURCE...): a strict C99 program that links the library.
function(add_program name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
    target_compile_options(${name} PRIVATE -Wall -Wextra -pedantic -Werror)
    target_link_libraries(${name} PRIVATE cordet::cordet)
endfunction()

# add_test_suite(NAME [RIG] [SANITIZE list] SOURCE...): the TESTs of those files, registered with
# CTest. RIG adds rig.c, which needs the built-in packets and service 1. On the host the suite runs
# under -fsanitize=address,undefined unless SANITIZE gives another list.
function(add_test_suite name)
    cmake_parse_arguments(PARSE_ARGV 1 suite RIG SANITIZE "")
    add_program(${name} ${suite_UNPARSED_ARGUMENTS}
                ${harness_directory}/check.c ${harness_directory}/wire.c)
    target_include_directories(${name} PRIVATE ${harness_directory}/..)
    if(suite_RIG)
        target_sources(${name} PRIVATE ${harness_directory}/rig.c)
    endif()
    if(NOT suite_SANITIZE)
        set(suite_SANITIZE address,undefined)
    endif()
    target_sources(${name} PRIVATE ${harness_directory}/host.c)
    target_compile_options(${name} PRIVATE -g -fsanitize=${suite_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${name} PRIVATE -fsanitize=${suite_SANITIZE})
    add_test(NAME ${name} COMMAND ${name} ${ONLY})
endfunction()
