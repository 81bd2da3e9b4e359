# One benchmark program for each C file here. run.py builds and measures them.
cmake_minimum_required(VERSION 3.21)
project(bench C)

add_subdirectory(../.. cordet)
include(../../c-tests/harness/harness.cmake)

file(GLOB sources CONFIGURE_DEPENDS *.c)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    add_program(${name} ${source})
endforeach()
