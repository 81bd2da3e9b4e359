# What the LEON3 toolchain files share. Sets leon3_flags.

include(${CMAKE_CURRENT_LIST_DIR}/cross.cmake)
set(CMAKE_SYSTEM_PROCESSOR sparc)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES CORDET_LEON3_ERRATA CORDET_LEON3_SOFT_FLOAT)

set(leon3_flags -mcpu=leon3)
if(CORDET_LEON3_ERRATA)
    string(TOLOWER "${CORDET_LEON3_ERRATA}" leon3_part)
    if(NOT leon3_part MATCHES "^(gr712rc|ut700)$")
        message(FATAL_ERROR "CORDET_LEON3_ERRATA is '${CORDET_LEON3_ERRATA}': use gr712rc or ut700")
    endif()
    string(APPEND leon3_flags " -mfix-${leon3_part}")
endif()
if(CORDET_LEON3_SOFT_FLOAT)
    string(APPEND leon3_flags " -msoft-float")
endif()
cordet_keep_flags("${leon3_flags}")
