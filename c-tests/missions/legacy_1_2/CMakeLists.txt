# API 1.2, with the usual type widths and one table out of order.
cmake_minimum_required(VERSION 3.21)
project(legacy_1_2 C)

set(CORDET_API 1.2)
set(CORDET_CONFIG_DEFINES UNSORTED_REPORTS)
include(../legacy/legacy.cmake)
add_legacy_suite(api_1_2.c ../legacy/before_current.c ../legacy/shared_counters.c)
