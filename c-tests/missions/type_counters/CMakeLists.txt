# A mission that names the kinds which have a type counter.
cmake_minimum_required(VERSION 3.21)
project(type_counters C)

set(CORDET_CONFIG_DIR config)
include(../mission.cmake)
add_test_suite(type_counters RIG type_counters.c)
