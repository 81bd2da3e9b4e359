/* QEMU's leon3_generic with 64 MiB. The script `run` loads the arguments and the input. */
ENTRY(boardTrapTable)

SECTIONS
{
    . = 0x40000000;
    .text :
    {
        KEEP(*(.text.traps))
        boardLibraryStart = .;
        *libcordet.a:*(.text .text.*)
        boardLibraryEnd = .;
        *(.text .text.*)
    }
    .rodata : { *(.rodata .rodata.*) }
    cordet_tests : { KEEP(*(cordet_tests)) }

    .data : ALIGN(8) { boardDataStart = .; *(.data .data.*) . = ALIGN(8); boardDataEnd = .; }
    .bss : ALIGN(8) { boardBssStart = .; *(.bss .bss.* COMMON) . = ALIGN(8); boardBssEnd = .; }

    /* What outlives a test. QEMU starts with it zeroed. */
    .noinit (NOLOAD) : ALIGN(8)
    {
        *(.noinit)
        . = ALIGN(8);
        boardDataCopy = .;
        . += boardDataEnd - boardDataStart;
    }

    boardHeapStart = ALIGN(8);
    boardHeapEnd = 0x42E00000;
    boardStackTop = 0x42FF0000;
    boardTrapStackTop = 0x43000000;
    boardArguments = 0x43000000;
    boardInputSize = 0x43100000;
    boardInput = 0x43100008;
    ASSERT(boardHeapStart < boardHeapEnd, "the program does not fit in RAM")

    /DISCARD/ : { *(.eh_frame .note.*) }
}
