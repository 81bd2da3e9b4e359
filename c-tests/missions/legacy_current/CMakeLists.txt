# The current API, with unusual type widths and PUS services wholly of the application's own.
cmake_minimum_required(VERSION 3.21)
project(legacy_current C)

set(CORDET_APP_PROVIDES services)
include(../legacy/legacy.cmake)
add_legacy_suite(current.c ../legacy/shared_counters.c)
