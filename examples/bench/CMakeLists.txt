# The benchmark programs. The driver builds and measures them.
cmake_minimum_required(VERSION 3.21)
project(bench C)

add_subdirectory(../.. cordet)
include(../../c-tests/harness/harness.cmake)

file(GLOB sources CONFIGURE_DEPENDS *.c)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    add_program(${name} ${source})
endforeach()

file(GLOB full_load CONFIGURE_DEPENDS full_load/*.c)
add_program(full_load ${full_load})

include(footprint.cmake)

# Has a program print the stack that it took. Lazy binding would add the dynamic linker's.
function(measure_stack program)
    target_sources(${program} PRIVATE stack/paint.c)
    target_link_options(${program} PRIVATE LINKER:--wrap=main LINKER:-z,now)
    if(CMAKE_CROSSCOMPILING)
        target_sources(${program} PRIVATE stack/windows.S)
    endif()
endfunction()

add_program(full_load_stack ${full_load})
measure_stack(full_load_stack)

if(CMAKE_CROSSCOMPILING)
    file(GLOB tests CONFIGURE_DEPENDS ../../c-tests/*.c)
    add_suite_program(tests_stack RIG ${tests})
    measure_stack(tests_stack)
endif()
