# A schedule of 2,000 activities, with one sub-schedule and as many groups as there can be, in a
# mission that chooses the InManager itself.
cmake_minimum_required(VERSION 3.21)
project(schedule C)

set(CORDET_CONFIG_DIR config)
include(../mission.cmake)
add_test_suite(schedule RIG figures.c selector.c ../../stored.c)

add_refusal(a_store_too_small_for_any_command_is_refused "SCD_STORE_SIZE is 12"
            -DCORDET_CONFIG_DEFINES=SCD_STORE_SIZE=12)
