# Sets <prefix>_API, <prefix>_CONFIG_DIR and so on from the CORDET_ options, in a form in which
# equal configurations have equal values. Relative paths are taken from `base`.
function(cordet_read_configuration prefix base)
    foreach(option CONFIG_DIR CONFIG_INCLUDES)
        set(${option} "")
        foreach(directory IN LISTS CORDET_${option})
            get_filename_component(directory "${directory}" ABSOLUTE BASE_DIR "${base}")
            list(APPEND ${option} "${directory}")
        endforeach()
    endforeach()

    set(CONFIG_DEFINES "${CORDET_CONFIG_DEFINES}")
    list(TRANSFORM CONFIG_DEFINES REPLACE "^-D" "")
    list(SORT CONFIG_DEFINES)

    string(REGEX MATCHALL "[^ ;]+" APP_PROVIDES "${CORDET_APP_PROVIDES}")
    list(REMOVE_DUPLICATES APP_PROVIDES)
    list(SORT APP_PROVIDES)

    set(API "${CORDET_API}")
    if("${API}" STREQUAL "")
        set(API current)
    endif()

    set(LOCKING OFF)
    if(CORDET_LOCKING)
        set(LOCKING ON)
    endif()

    foreach(option CONFIG_DIR CONFIG_INCLUDES CONFIG_DEFINES APP_PROVIDES API LOCKING)
        set(${prefix}_${option} "${${option}}" PARENT_SCOPE)
    endforeach()
endfunction()
