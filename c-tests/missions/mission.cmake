# Adds the library, as configured by the CORDET_ variables set so far, and the test helpers.

add_subdirectory(${CMAKE_CURRENT_LIST_DIR}/../.. cordet)
include(${CMAKE_CURRENT_LIST_DIR}/../harness/harness.cmake)

# add_refusal(NAME MESSAGE OPTION...): a test that the library does not build with those -D options,
# and says something that matches MESSAGE. It runs on the host only.
function(add_refusal name message)
    if(NOT CMAKE_CROSSCOMPILING)
        add_test(NAME ${name} COMMAND ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/expect-refusal
                                      ${CMAKE_COMMAND} ${message} ${ARGN})
        set_tests_properties(${name} PROPERTIES RESOURCE_LOCK refused LABELS refusal)
    endif()
endfunction()
