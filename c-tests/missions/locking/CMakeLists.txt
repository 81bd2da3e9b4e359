# Several threads in the library at once, with CORDET_LOCKING.
cmake_minimum_required(VERSION 3.21)
project(locking C)
if(CMAKE_CROSSCOMPILING)
    return()
endif()

set(CORDET_LOCKING ON)
include(../mission.cmake)
link_libraries(-pthread)
add_test_suite(locking RIG locking.c)

# Helgrind sees every access that the archive makes. ThreadSanitizer would see only the tests'.
find_program(VALGRIND valgrind)
if(NOT VALGRIND)
    message(WARNING "Without valgrind, the threads are not run under a race detector.")
elseif(NOT ONLY)
    set(helgrind ${VALGRIND} --tool=helgrind --quiet --error-exitcode=1 --fair-sched=try)
    add_suite_program(plain RIG SANITIZE none locking.c)
    add_test(NAME helgrind_finds_no_race COMMAND ${helgrind} $<TARGET_FILE:plain>)

    add_suite_program(unlocked RIG SANITIZE none locking.c)
    target_compile_definitions(unlocked PRIVATE FORGET_THE_LOCK)
    add_test(NAME helgrind_finds_races_without_the_lock
             COMMAND sh -c "\"$@\" 2>&1 | grep -A30 'Possible data race' | grep -Eq 'cordet|CrFw|CrPs'" -
                     ${helgrind} --exit-on-first-error=yes --num-callers=30
                     $<TARGET_FILE:unlocked> tasks_)
endif()
