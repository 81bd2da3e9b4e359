# The build options, and the macros and include path that follow from them.

set(CORDET_CONFIG_DIR "" CACHE PATH "The mission's configuration headers")
set(CORDET_CONFIG_INCLUDES "" CACHE PATH "The directories that those headers include from")
set(CORDET_CONFIG_DEFINES "" CACHE STRING "The macros that those headers need")
set(CORDET_APP_PROVIDES "" CACHE STRING "Any of: packets time errors outcomes services")
set(CORDET_API current CACHE STRING "The generation of the API: current, 1.2 or 1.0")
option(CORDET_LOCKING "Hold the lock of CrFwRegisterLock in every call" OFF)
set(CORDET_RUSTC "" CACHE FILEPATH "The rustc to use, if not the first on the path that will do")
set(CORDET_RUST_TARGET "" CACHE STRING "The Rust target, if not the C compiler's")
set(CORDET_RUST_FLAGS "" CACHE STRING "Further options for rustc, as a list")

include(${CMAKE_CURRENT_LIST_DIR}/configuration.cmake)

# A relative path is relative to the project that set it.
get_directory_property(caller PARENT_DIRECTORY)
if(NOT caller)
    set(caller ${PROJECT_SOURCE_DIR})
endif()
cordet_read_configuration(mission "${caller}")

set(groups packets time errors outcomes services)
set(mission_macros ${mission_CONFIG_DEFINES})
foreach(group IN LISTS mission_APP_PROVIDES)
    if(NOT group IN_LIST groups)
        list(JOIN groups ", " known)
        message(FATAL_ERROR "CORDET_APP_PROVIDES names '${group}': use ${known}")
    endif()
    string(TOUPPER ${group} group)
    list(APPEND mission_macros CORDET_APP_PROVIDES_${group})
endforeach()

if(mission_API MATCHES "^1\\.([02])$")
    list(APPEND mission_macros CORDET_API_1_${CMAKE_MATCH_1})
elseif(NOT mission_API STREQUAL "current")
    message(FATAL_ERROR "CORDET_API is '${mission_API}': use current, 1.2 or 1.0")
endif()

if(mission_LOCKING)
    list(APPEND mission_macros CORDET_LOCKING)
endif()

foreach(option CONFIG_DIR CONFIG_INCLUDES)
    foreach(directory IN LISTS mission_${option})
        if(NOT IS_DIRECTORY "${directory}")
            message(FATAL_ERROR "CORDET_${option}: '${directory}' is no directory")
        endif()
    endforeach()
endforeach()

# What follows the mission's directories and include/ itself on the include path.
set(header_subdirectories config)
if(NOT "services" IN_LIST mission_APP_PROVIDES)
    list(APPEND header_subdirectories services)
endif()
