/* Start-up code and trap handlers for a LEON3 with eight register windows. */

#include "traps.inc"

#define FRAME 96
/* The FPU on, every interrupt masked, supervisor mode, window 0. */
#define PSR_TRAPS_OFF 0x1FC0
#define PSR_TRAPS_ON 0x1FE0
#define PSR_FPU_ON 0x1000

    /* Forgets every register window, and turns traps on. The next `restore` reads the stack. */
    .macro reset_windows
    set PSR_TRAPS_OFF, %g1
    write %g1, %psr
    write 2, %wim
    set PSR_TRAPS_ON, %g1
    write %g1, %psr
    .endm

    .section .text.traps, "ax"
    .global boardTrapTable
boardTrapTable:
    vector reset
    .rept 4
    vector unexpected
    .endr
    vector overflow
    vector underflow
    .rept 256 - 7
    vector unexpected
    .endr

    .text
reset:
    set boardTrapTable, %g1
    write %g1, %tbr
    reset_windows
    set boardStackTop - FRAME, %sp
    call boardMain
    clr %fp

unexpected:
    rd %tbr, %g2
    mov %l1, %g3
    reset_windows
    set boardTrapStackTop - FRAME, %sp
    srl %g2, 4, %o0
    and %o0, 0xFF, %o0
    call boardTrap
    mov %g3, %o1

    /* Stores the oldest window, and marks it as the invalid one. */
overflow:
    mov %g1, %l7
    rd %wim, %l3
    srl %l3, 1, %g1
    sll %l3, WINDOWS - 1, %l3
    or %l3, %g1, %g1
    save
    write %g1, %wim
    std %l0, [%sp]
    std %l2, [%sp + 8]
    std %l4, [%sp + 16]
    std %l6, [%sp + 24]
    std %i0, [%sp + 32]
    std %i2, [%sp + 40]
    std %i4, [%sp + 48]
    std %i6, [%sp + 56]
    restore
    mov %l7, %g1
    jmp %l1
    rett %l2

    /* Loads the caller's window, and marks the one beyond as invalid. */
underflow:
    rd %wim, %l3
    sll %l3, 1, %l4
    srl %l3, WINDOWS - 1, %l3
    or %l3, %l4, %l3
    write %l3, %wim
    restore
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
    jmp %l1
    rett %l2

    .global boardTry
boardTry:
    save %sp, -FRAME, %sp
    /* Going once round the windows puts all the callers' registers on the stack. */
    .rept WINDOWS - 1
    save %sp, -FRAME, %sp
    .endr
    .rept WINDOWS - 1
    restore
    .endr
    set boardResume, %l0
    call %i0
    std %fp, [%l0]
    st %g0, [%l0]
    /* The body may have turned the FPU off. */
    rd %psr, %l1
    set PSR_FPU_ON, %l2
    or %l1, %l2, %l1
    write %l1, %psr
    ret
    restore %g0, 1, %o0

    .global boardAbandon
boardAbandon:
    reset_windows
    set boardResume, %l0
    ldd [%l0], %fp
    sub %fp, FRAME, %sp
    st %g0, [%l0]
    ret
    restore %g0, 0, %o0

    /* With traps off, this trap makes QEMU exit. */
    .global boardHalt
boardHalt:
    set PSR_TRAPS_OFF, %g1
    write %g1, %psr
    ta 0

    /* The frame and return address of the boardTry in progress, or 0. */
    .section .noinit, "aw", @nobits
    .align 8
    .global boardResume
boardResume:
    .skip 8

    .section .note.GNU-stack, "", @progbits
