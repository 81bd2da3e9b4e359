# A strict C90 application of static machines, which has no heap, no stdio and no application machine.
cmake_minimum_required(VERSION 3.21)
project(profile_c90 C)

set(CORDET_CONFIG_DIR config)
include(../mission.cmake)
add_program(heater heater.c)
set_source_files_properties(heater.c PROPERTIES COMPILE_OPTIONS -std=c90)
# A call to one of these would then be to a function that does not exist.
target_link_options(heater PRIVATE LINKER:--wrap=malloc,--wrap=free,--wrap=fprintf)
add_test(NAME static_machines_run_in_c90 COMMAND heater)
