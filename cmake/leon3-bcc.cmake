# Toolchain file: a bare LEON3, with Gaisler's BCC 2.
#
#   CORDET_LEON3_BSP         the value for -qbsp, if not the compiler's default
#   CORDET_LEON3_ERRATA      gr712rc or ut700, to work around the errata of that part
#   CORDET_LEON3_SOFT_FLOAT  ON for a processor without an FPU

include(${CMAKE_CURRENT_LIST_DIR}/internal/leon3.cmake)
cordet_use_compiler(sparc-gaisler-elf-gcc "install BCC 2 and put its bin/ on the path")

list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES CORDET_LEON3_BSP)
if(CORDET_LEON3_BSP)
    string(APPEND leon3_flags " -qbsp=${CORDET_LEON3_BSP}")
endif()

set(CMAKE_C_FLAGS_INIT "${leon3_flags}")
set(CMAKE_CXX_FLAGS_INIT "${leon3_flags}")
set(CMAKE_ASM_FLAGS_INIT "${leon3_flags}")
