# The tests on the default configuration. Those on others are in missions/.

include(harness/harness.cmake)

file(GLOB tests CONFIGURE_DEPENDS *.c)
add_test_suite(c-tests RIG ${tests})
if(NOT CMAKE_CROSSCOMPILING)
    add_test_suite(c-tests-plain RIG SANITIZE none ${tests})
endif()

set(default_cycles 1000000)
if(CMAKE_CROSSCOMPILING)
    # On a busy machine a million come close to the emulator's watchdog.
    set(default_cycles 100000)
endif()
set(SOAK_CYCLES ${default_cycles} CACHE STRING "The least number of cycles that the soak runs")
file(GLOB endurance CONFIGURE_DEPENDS fuzz/*.c)
list(FILTER endurance EXCLUDE REGEX "libfuzzer\\.c$")
add_test_suite(endurance ${endurance})
target_compile_definitions(endurance PRIVATE SOAK_CYCLES=${SOAK_CYCLES})
target_compile_options(endurance PRIVATE -O2)

if(ONLY)
    return()
endif()

add_suite_program(failures harness/failures.c)
set(emulator "")
if(CMAKE_CROSSCOMPILING)
    set(emulator ${CMAKE_CURRENT_SOURCE_DIR}/leon3/run)
endif()
add_test(NAME the_harness_sees_each_kind_of_failure
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/harness/expect-failures ${emulator}
                 $<TARGET_FILE:failures>)

set(examples ${PROJECT_SOURCE_DIR}/examples)
if(CMAKE_CROSSCOMPILING)
    file(GLOB mission CONFIGURE_DEPENDS ${examples}/satellite/*.c)
    add_program(satellite leon3/play.c ${mission})
    target_include_directories(satellite PRIVATE ${examples}/satellite)

    set(HOST_SATELLITE "" CACHE FILEPATH "The host's build of the satellite, to compare with")
    if(HOST_SATELLITE)
        add_test(NAME the_demo_pass_has_the_downlink_of_the_host
                 COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/leon3/compare-pass ${HOST_SATELLITE}
                         $<TARGET_FILE:satellite> ${examples}/satellite/demo.txt)
    endif()
endif()
