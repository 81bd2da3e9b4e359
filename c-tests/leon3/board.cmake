# Runs C programs on QEMU's LEON3. Include it after adding cordet, with the toolchain file
# cmake/leon3.cmake, and call link_for_leon3 on each program. `run` starts one by hand.
include_guard(GLOBAL)
enable_language(ASM)

set(board ${CMAKE_CURRENT_LIST_DIR})
add_library(leon3_board OBJECT ${board}/start.S ${board}/board.c ${board}/heap.c ${board}/text.c)
target_include_directories(leon3_board PUBLIC ${board}/include)
target_compile_options(leon3_board PRIVATE
                       "$<$<COMPILE_LANGUAGE:C>:-O2;-std=c99;-Wall;-Wextra;-pedantic;-Werror>")

function(link_for_leon3 program)
    set(board ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
    # Cargo's own archive comes last, for the arithmetic that libgcc would have supplied.
    get_target_property(rust_archive cordet_object RUST_ARCHIVE)
    target_link_libraries(${program} PRIVATE leon3_board cordet::cordet ${rust_archive})
    target_link_options(${program} PRIVATE -T${board}/link.ld LINKER:-z,noexecstack)
    set_target_properties(${program} PROPERTIES LINK_DEPENDS ${board}/link.ld
                                                CROSSCOMPILING_EMULATOR ${board}/run)
endfunction()
