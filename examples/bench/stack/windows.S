/*
 * Register window handlers that see every frame.
 *
 * A SPARC writes a frame to the stack only when it runs out of windows, or on an interrupt, so the
 * deepest frames of a run leave the paint as it was. Here only the current window is valid. Every
 * `save` and `restore` then traps, which lets each new frame be marked at its lowest address, and
 * the sizes of the library's frames be added up.
 *
 * A handler resumes with the trapped instruction and then an epilogue of its own, by giving those
 * two as the pair of program counters. It passes the epilogue the real next address in %g7, and the
 * trapped one in %g6; the ABI reserves %g5 to %g7 for the system.
 */

#include "../../../c-tests/leon3/traps.inc"

#define OVERFLOW 5
#define UNDERFLOW 6

    /* Makes every window invalid but the current one. `psr` is shifted by its low five bits. */
    .macro isolate psr, scratch
    mov 1, \scratch
    sll \scratch, \psr, \scratch
    not \scratch
    write \scratch, %wim
    .endm

    /* Branches unless `address` is in the library. */
    .macro unless_library address, scratch, label
    set boardLibraryStart, \scratch
    cmp \address, \scratch
    blu \label
    sethi %hi(boardLibraryEnd), \scratch
    or \scratch, %lo(boardLibraryEnd), \scratch
    cmp \address, \scratch
    bgeu \label
    nop
    .endm

    .macro resume_with epilogue
    mov %l1, %g6
    mov %l2, %g7
    write %l0, %psr
    set \epilogue, %l2
    jmp %l1
    rett %l2
    .endm

    .text
    .align 4096
trapTable:
    .rept OVERFLOW
    vector forward
    .endr
    vector overflow
    vector underflow
    .rept 256 - UNDERFLOW - 1
    vector forward
    .endr

    /* Any other trap ends the measurement, and goes to the board's own table. */
forward:
    rd %tbr, %l3
    and %l3, 0xFF0, %l3
    set boardTrapTable, %l4
    or %l4, %l3, %l4
    write %l4, %tbr
    jmp %l4
    nop

overflow:
    write %g0, %wim
    restore
    std %l0, [%sp]
    std %l2, [%sp + 8]
    std %l4, [%sp + 16]
    std %l6, [%sp + 24]
    std %i0, [%sp + 32]
    std %i2, [%sp + 40]
    std %i4, [%sp + 48]
    std %i6, [%sp + 56]
    save
    resume_with entered

    /* In the new window, whose local registers are still free. */
entered:
    rd %psr, %l0
    isolate %l0, %l1
    st %g0, [%sp]
    unless_library %g6, %l1, 1f
    set peakLibraryFrames, %l1
    ldd [%l1], %l2
    add %l3, %fp, %l3
    sub %l3, %sp, %l3
    cmp %l3, %l2
    bgu,a 2f
    mov %l3, %l2
2:  std %l2, [%l1]
1:  write %l0, %psr
    jmp %g7
    nop

underflow:
    write %g0, %wim
    restore
    sub %fp, %sp, %g6
    restore
    ldd [%sp], %l0
    ldd [%sp + 8], %l2
    ldd [%sp + 16], %l4
    ldd [%sp + 24], %l6
    ldd [%sp + 32], %i0
    ldd [%sp + 40], %i2
    ldd [%sp + 48], %i4
    ldd [%sp + 56], %i6
    save
    save
    unless_library %l1, %l3, 1f
    set libraryFrames, %l3
    ld [%l3], %l4
    sub %l4, %g6, %l4
    st %l4, [%l3]
1:  resume_with left

left:
    rd %psr, %g6
    isolate %g6, %g5
    jmp %g7
    nop

    .global watchWindows
watchWindows:
    /* Going once round the windows puts all the callers' registers on the stack. */
    .rept WINDOWS - 1
    save %sp, -96, %sp
    .endr
    .rept WINDOWS - 1
    restore
    .endr
    set trapTable, %g1
    write %g1, %tbr
    rd %psr, %o0
    isolate %o0, %o1
    retl
    nop

    /* These outlive the reset of memory between two tests. */
    .section .noinit, "aw", @nobits
    .align 8
    .global peakLibraryFrames
peakLibraryFrames:
    .skip 4
libraryFrames:
    .skip 4

    .section .note.GNU-stack, "", @progbits
