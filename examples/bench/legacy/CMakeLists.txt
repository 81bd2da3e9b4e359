# An application in the style of CORDET C. These two variables are all that its build needs.
cmake_minimum_required(VERSION 3.21)
project(legacy C)

set(CORDET_CONFIG_DIR config)
set(CORDET_APP_PROVIDES packets time errors outcomes)
add_subdirectory(../../.. cordet)

include(../../../c-tests/harness/harness.cmake)
add_program(legacy main.c application.c packets.c)
target_link_options(legacy PRIVATE LINKER:-Map=legacy.map) # for the size of the library
