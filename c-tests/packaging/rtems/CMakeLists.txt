# examples/rtems, linked with the stand-in for the kernel. On SPARC it also runs on the bare board.
cmake_minimum_required(VERSION 3.21)
project(stand_in C)

add_subdirectory(../../../examples/rtems example)
target_sources(rtems-example PRIVATE kernel.c)
target_compile_options(rtems-example PRIVATE -Wall -Wextra -pedantic -Werror)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL "sparc")
    include(../../leon3/board.cmake)
    link_for_leon3(rtems-example)
endif()
