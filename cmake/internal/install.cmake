# Installs the archive, the headers with the mission's among them, and the files for find_package
# and pkg-config. All can be moved to another prefix.

option(CORDET_INSTALL "Have `cmake --install` install cordet" ${PROJECT_IS_TOP_LEVEL})
if(NOT CORDET_INSTALL)
    return()
endif()

set(CMAKE_INSTALL_LIBDIR lib CACHE PATH "Where libraries are installed")
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/cordet)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/cordet)

list(TRANSFORM header_subdirectories PREPEND ${headers}/ OUTPUT_VARIABLE defaults)
set(include_path ${headers}/mission/config ${headers}/mission/includes ${headers} ${defaults})

install(TARGETS cordet EXPORT cordet INCLUDES DESTINATION ${include_path})
install(EXPORT cordet NAMESPACE cordet:: FILE cordet-targets.cmake DESTINATION ${package})
install(DIRECTORY include/ DESTINATION ${headers})

configure_file(${CMAKE_CURRENT_LIST_DIR}/install-mission.cmake.in install-mission.cmake.in @ONLY)
set(script ${PROJECT_BINARY_DIR}/install-mission$<CONFIG>.cmake)
file(GENERATE OUTPUT ${script} INPUT ${PROJECT_BINARY_DIR}/install-mission.cmake.in)
install(SCRIPT ${script})

configure_package_config_file(${CMAKE_CURRENT_LIST_DIR}/cordet-config.cmake.in cordet-config.cmake
                              INSTALL_DESTINATION ${package} PATH_VARS headers)
write_basic_package_version_file(cordet-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/cordet-config.cmake
              ${PROJECT_BINARY_DIR}/cordet-config-version.cmake
              ${CMAKE_CURRENT_LIST_DIR}/configuration.cmake DESTINATION ${package})

# pkg-config reads these as a shell would.
list(TRANSFORM mission_macros REPLACE "([^A-Za-z0-9_=.,/+-])" "\\\\\\1" OUTPUT_VARIABLE pc_flags)
list(TRANSFORM pc_flags PREPEND -D)
foreach(directory IN LISTS include_path)
    cmake_path(ABSOLUTE_PATH directory BASE_DIRECTORY "\${prefix}")
    list(APPEND pc_flags -I${directory})
endforeach()
list(JOIN pc_flags " " pc_flags)
cmake_path(ABSOLUTE_PATH CMAKE_INSTALL_LIBDIR BASE_DIRECTORY "\${prefix}" OUTPUT_VARIABLE pc_libdir)
cmake_path(RELATIVE_PATH CMAKE_INSTALL_PREFIX BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
           OUTPUT_VARIABLE pc_prefix)
configure_file(${CMAKE_CURRENT_LIST_DIR}/cordet.pc.in cordet.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/cordet.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
