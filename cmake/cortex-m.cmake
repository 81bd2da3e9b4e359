# Toolchain file: a bare Cortex-M, with arm-none-eabi-gcc.
#
#   CORDET_ARM_CPU  the value for -mcpu; cortex-m4 by default
#   CORDET_ARM_FPU  the value for -mfpu, which also selects the hard-float ABI, or none; by default
#                   fpv4-sp-d16 if CORDET_ARM_CPU is not given either, and else none

include(${CMAKE_CURRENT_LIST_DIR}/internal/cross.cmake)
set(CMAKE_SYSTEM_PROCESSOR arm)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES CORDET_ARM_CPU CORDET_ARM_FPU)
cordet_use_compiler(arm-none-eabi-gcc "install gcc-arm-none-eabi and libnewlib-arm-none-eabi")

set(arm_cpu "${CORDET_ARM_CPU}")
set(arm_fpu "${CORDET_ARM_FPU}")
if(NOT arm_cpu)
    set(arm_cpu cortex-m4)
    if(NOT arm_fpu)
        set(arm_fpu fpv4-sp-d16)
    endif()
endif()

if(arm_fpu AND NOT arm_fpu STREQUAL "none")
    set(CMAKE_C_FLAGS_INIT "-mthumb -mcpu=${arm_cpu} -mfloat-abi=hard -mfpu=${arm_fpu}")
else()
    set(CMAKE_C_FLAGS_INIT "-mthumb -mcpu=${arm_cpu} -mfloat-abi=soft")
endif()
cordet_keep_flags("${CMAKE_C_FLAGS_INIT}")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
set(CMAKE_ASM_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
