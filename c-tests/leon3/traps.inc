/* For assembly that handles the traps of a LEON3 with eight register windows. */

#define WINDOWS 8

    .macro vector handler
    rd %psr, %l0
    sethi %hi(\handler), %l4
    jmp %l4 + %lo(\handler)
    nop
    .endm

    /* A written state register may take three instructions to settle. */
    .macro write source, register
    wr \source, \register
    nop
    nop
    nop
    .endm
