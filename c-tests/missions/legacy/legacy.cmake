# The application and the tests that the missions legacy_* share, one for each API generation.

set(legacy ${CMAKE_CURRENT_LIST_DIR})
set(CORDET_CONFIG_DIR config)
set(CORDET_CONFIG_INCLUDES ${legacy}/config)
list(APPEND CORDET_APP_PROVIDES packets time errors outcomes)
include(${legacy}/../mission.cmake)

# add_legacy_suite(SOURCE...): the shared tests, and these.
function(add_legacy_suite)
    # The services' headers need C99, as CORDET C's do.
    set(c90 ${legacy}/callbacks.c ${legacy}/packets.c)
    set_source_files_properties(${c90} PROPERTIES COMPILE_OPTIONS -std=c90)
    add_test_suite(${PROJECT_NAME} ${c90} ${legacy}/reporting.c ${legacy}/fixture.c
                   ${legacy}/life_cycle.c ${legacy}/incoming.c ${legacy}/outgoing.c ${ARGN})
    target_include_directories(${PROJECT_NAME} PRIVATE ${legacy})
endfunction()
