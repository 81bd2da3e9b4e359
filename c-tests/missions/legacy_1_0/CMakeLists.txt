# API 1.0, configured as the PUS extension is: a time stamp of six bytes, and its own uint8_t.
cmake_minimum_required(VERSION 3.21)
project(legacy_1_0 C)

set(CORDET_API 1.0)
include(../legacy/legacy.cmake)
add_legacy_suite(api_1_0.c ../legacy/before_current.c)
