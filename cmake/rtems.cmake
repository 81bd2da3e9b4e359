# Toolchain file: RTEMS on SPARC or ARM, with the flags of the BSP.
#
#   CORDET_RTEMS_PC     the BSP's pkg-config file, <prefix>/lib/pkgconfig/<arch>-rtems<major>-<bsp>.pc
#   CORDET_RTEMS_TOOLS  the prefix of the compiler, if it is neither that one nor on the path

include(${CMAKE_CURRENT_LIST_DIR}/internal/cross.cmake)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES CORDET_RTEMS_PC CORDET_RTEMS_TOOLS)
# Declaring the type makes a relative path from the command line absolute.
set(CORDET_RTEMS_PC "${CORDET_RTEMS_PC}" CACHE FILEPATH "The pkg-config file of the RTEMS BSP")

get_filename_component(rtems_name "${CORDET_RTEMS_PC}" NAME)
if(NOT EXISTS "${CORDET_RTEMS_PC}" OR NOT rtems_name MATCHES "^(([^-]+)-rtems[0-9.]+)-.+\\.pc$")
    message(FATAL_ERROR "CORDET_RTEMS_PC is '${CORDET_RTEMS_PC}': set it to the BSP's file "
                        "<prefix>/lib/pkgconfig/<arch>-rtems<major>-<bsp>.pc")
endif()
set(rtems_triple ${CMAKE_MATCH_1})
set(CMAKE_SYSTEM_PROCESSOR ${CMAKE_MATCH_2})

get_filename_component(rtems_prefix "${CORDET_RTEMS_PC}/../../.." ABSOLUTE)
list(TRANSFORM CORDET_RTEMS_TOOLS APPEND /bin OUTPUT_VARIABLE rtems_tools)
cordet_use_compiler(${rtems_triple}-gcc "install the RTEMS tools, or set CORDET_RTEMS_TOOLS"
                    ${rtems_tools} "${rtems_prefix}/bin")

function(cordet_ask_bsp variable question)
    find_program(PKG_CONFIG_EXECUTABLE NAMES pkg-config pkgconf NO_CMAKE_FIND_ROOT_PATH)
    if(NOT PKG_CONFIG_EXECUTABLE)
        message(FATAL_ERROR "pkg-config was not found: install it, to read the BSP's flags.")
    endif()
    execute_process(COMMAND "${PKG_CONFIG_EXECUTABLE}" ${question} "${CORDET_RTEMS_PC}"
                    OUTPUT_VARIABLE answer OUTPUT_STRIP_TRAILING_WHITESPACE
                    COMMAND_ERROR_IS_FATAL ANY)
    set(${variable} "${answer}" PARENT_SCOPE)
endfunction()

cordet_ask_bsp(CMAKE_C_FLAGS_INIT --cflags)
cordet_ask_bsp(CMAKE_EXE_LINKER_FLAGS_INIT --libs)
cordet_keep_flags("${CMAKE_C_FLAGS_INIT}")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
set(CMAKE_ASM_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
