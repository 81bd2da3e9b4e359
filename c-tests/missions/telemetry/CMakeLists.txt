# Services 3 and 5 with short packets, no groups, and rows of the mission's own for their reports.
cmake_minimum_required(VERSION 3.21)
project(telemetry C)

set(CORDET_CONFIG_DIR config)
include(../mission.cmake)
add_test_suite(telemetry RIG telemetry.c)

add_refusal(too_little_room_for_the_predefined_events_is_refused "EVT_N_EID is 6"
            -DCORDET_CONFIG_DEFINES=EVT_N_EID=6)
