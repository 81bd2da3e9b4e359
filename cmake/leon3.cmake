# Toolchain file: a bare LEON3, with Debian's SPARC GCC.
#
#   CORDET_LEON3_ERRATA      gr712rc or ut700, to work around the errata of that part
#   CORDET_LEON3_SOFT_FLOAT  ON for a processor without an FPU
#
# This compiler's C library and libgcc are for a later SPARC, and are never linked. The application
# brings its start-up code, its linker script, and memcpy, memmove, memset and memcmp.

include(${CMAKE_CURRENT_LIST_DIR}/internal/leon3.cmake)
cordet_use_compiler(sparc64-linux-gnu-gcc
                    "install gcc-sparc64-linux-gnu and gcc-multilib-sparc64-linux-gnu")

set(CMAKE_C_FLAGS_INIT "-m32 ${leon3_flags} -ffreestanding -fno-pic -fno-pie")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
set(CMAKE_ASM_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-no-pie -static -nostdlib -Wl,--build-id=none")
