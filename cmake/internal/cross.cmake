# What all the toolchain files share.

set(CMAKE_SYSTEM_NAME Generic)
# A program cannot be linked without the application's start-up code and linker script.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)

# cordet_use_compiler(GCC ADVICE [DIRECTORY...]), unless the user has named a compiler.
function(cordet_use_compiler gcc advice)
    # A trial compile is given the compiler, and not the variables that it was found by.
    get_property(is_trial GLOBAL PROPERTY IN_TRY_COMPILE)
    if(is_trial)
        return()
    endif()
    find_program(CMAKE_C_COMPILER ${gcc} HINTS ${ARGN} NO_CMAKE_FIND_ROOT_PATH)
    if(NOT CMAKE_C_COMPILER)
        message(FATAL_ERROR "${gcc} was not found: ${advice}.")
    endif()
    if(NOT CMAKE_CXX_COMPILER)
        string(REGEX REPLACE "gcc$" "g++" cxx "${CMAKE_C_COMPILER}")
        set(CMAKE_CXX_COMPILER "${cxx}" PARENT_SCOPE)
    endif()
endfunction()

# CMake takes a toolchain's flags only when it first configures a folder. It would silently ignore
# an errata option that was given later.
function(cordet_keep_flags flags)
    if(DEFINED CACHE{cordet_first_flags} AND NOT flags STREQUAL cordet_first_flags)
        message(FATAL_ERROR "This build folder is for '${cordet_first_flags}', and the options now "
                            "ask for '${flags}': use a new folder.")
    endif()
    set(cordet_first_flags "${flags}" CACHE INTERNAL "")
endfunction()
