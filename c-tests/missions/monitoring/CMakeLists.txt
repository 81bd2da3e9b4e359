# Service 12 with long lists, short packets and no functional monitors.
cmake_minimum_required(VERSION 3.21)
project(monitoring C)

set(CORDET_CONFIG_DIR config)
include(../mission.cmake)
add_test_suite(monitoring RIG monitoring.c)
