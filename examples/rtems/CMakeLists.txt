# cmake -S examples/rtems -B build/rtems --toolchain $PWD/cmake/rtems.cmake \
#       -DCORDET_RTEMS_PC=/opt/rtems/6/lib/pkgconfig/sparc-rtems6-gr712rc.pc
cmake_minimum_required(VERSION 3.21)
project(rtems_example C)

set(CORDET_LOCKING ON)
add_subdirectory(../.. cordet)

add_executable(rtems-example main.c)
target_link_libraries(rtems-example PRIVATE cordet::cordet)
