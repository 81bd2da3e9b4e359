# The target cordet::cordet: an archive of the two objects that run-cargo.cmake makes.

set(objects cordet.o app_machine.o)
list(TRANSFORM objects PREPEND ${PROJECT_BINARY_DIR}/object/)
if(CMAKE_CONFIGURATION_TYPES)
    # CMake also looks for the sources with an empty $<CONFIG>.
    set_source_files_properties(${objects} PROPERTIES GENERATED ON)
    list(TRANSFORM objects REPLACE "[^/]+$" "$<CONFIG>/\\0")
endif()
list(GET objects 0 object)
list(GET objects 1 machine_object)
set(cargo_directory ${PROJECT_BINARY_DIR}/cargo)
set(cargo_profile $<IF:$<CONFIG:Debug>,dev,$<IF:$<CONFIG:MinSizeRel>,small,release>>)
set(cargo_output ${cargo_directory}/${rust_target}/$<IF:$<CONFIG:Debug>,debug,${cargo_profile}>)

# The application's compiles see these, so the library's reading of the headers must too.
get_directory_property(inherited_macros COMPILE_DEFINITIONS)
string(GENEX_STRIP "${inherited_macros}" inherited_macros)
set(build_type_flags "")
foreach(type IN LISTS CMAKE_CONFIGURATION_TYPES CMAKE_BUILD_TYPE)
    string(TOUPPER ${type} name)
    string(APPEND build_type_flags " $<$<CONFIG:${type}>:${CMAKE_C_FLAGS_${name}}>")
endforeach()

set(script ${PROJECT_BINARY_DIR}/run-cargo$<CONFIG>.cmake)
configure_file(${CMAKE_CURRENT_LIST_DIR}/run-cargo.cmake.in run-cargo.cmake.in @ONLY)
file(GENERATE OUTPUT ${script} INPUT ${PROJECT_BINARY_DIR}/run-cargo.cmake.in)

# This runs in every build: Cargo knows which sources and mission headers the object depends on.
add_custom_target(cordet_object COMMAND ${CMAKE_COMMAND} -P ${script} BYPRODUCTS ${objects} VERBATIM)
set_target_properties(cordet_object PROPERTIES RUST_ARCHIVE ${cargo_output}/libcordet.a)

add_library(cordet STATIC ${objects})
add_library(cordet::cordet ALIAS cordet)
add_dependencies(cordet cordet_object)
set_target_properties(cordet PROPERTIES LINKER_LANGUAGE C)

list(TRANSFORM header_subdirectories PREPEND ${PROJECT_SOURCE_DIR}/include/ OUTPUT_VARIABLE defaults)
foreach(directory IN LISTS mission_CONFIG_DIR mission_CONFIG_INCLUDES
                  ITEMS ${PROJECT_SOURCE_DIR}/include ${defaults})
    target_include_directories(cordet INTERFACE $<BUILD_INTERFACE:${directory}>)
endforeach()
target_compile_definitions(cordet INTERFACE ${mission_macros})

# A new header of the mission's hides a default one without touching any file that an object
# depends on. A macro that changes with the list of headers has the application recompiled.
if(mission_CONFIG_DIR)
    list(TRANSFORM mission_CONFIG_DIR APPEND /*.h OUTPUT_VARIABLE patterns)
    file(GLOB headers CONFIGURE_DEPENDS ${patterns})
    string(MD5 digest "${headers}")
    target_compile_definitions(cordet INTERFACE $<BUILD_INTERFACE:CORDET_HEADERS_${digest}>)
endif()

# The linker drops the services that are not installed, and with them their calls to functions that
# the application may lack. -rdynamic would keep them all, so it reaches the API only in a program
# that asks for that with ENABLE_EXPORTS.
set(is_program $<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>)
set(exports_nothing $<NOT:$<BOOL:$<TARGET_PROPERTY:ENABLE_EXPORTS>>>)
target_link_options(cordet INTERFACE LINKER:--gc-sections
                    $<$<AND:${is_program},${exports_nothing}>:LINKER:--exclude-libs=libcordet.a>)
