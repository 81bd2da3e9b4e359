# The application state machine with embedded machines, and the FW Profile's use of the C library.
cmake_minimum_required(VERSION 3.21)
project(profile C)

set(CORDET_CONFIG_DIR config)
include(../mission.cmake)
add_test_suite(application_machine application_machine.c ../../profile.c)

add_test_suite(heap heap.c ../../profile.c)
target_link_options(heap PRIVATE LINKER:--wrap=malloc,--wrap=free)

if(NOT CMAKE_CROSSCOMPILING)
    add_test_suite(print print.c ../../profile.c)
endif()
