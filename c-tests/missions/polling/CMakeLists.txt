# Built-in packets that the InStream collects, where the default has them pushed to it.
cmake_minimum_required(VERSION 3.21)
project(polling C)

set(CORDET_CONFIG_DIR config)
include(../mission.cmake)
add_test_suite(polling RIG polling.c)
