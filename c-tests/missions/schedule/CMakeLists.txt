# A schedule of 2,000 activities, with one sub-schedule and as many groups as there can be.
cmake_minimum_required(VERSION 3.21)
project(long_schedule C)

set(CORDET_CONFIG_DEFINES SCD_N_TBA=2000 SCD_N_SUB_TBS=1 SCD_N_GROUP=255)
include(../mission.cmake)
add_test_suite(long_schedule RIG long_schedule.c ../../stored.c)

add_refusal(a_store_too_small_for_any_command_is_refused "SCD_STORE_SIZE is 12"
            -DCORDET_CONFIG_DEFINES=SCD_STORE_SIZE=12)
