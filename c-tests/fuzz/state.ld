/* Gathers every variable that an input can change, so that one copy restores them all. */
SECTIONS
{
    .state :
    {
        stateStart = .;
        *libcordet.a:*(.data .data.* .bss .bss.*)
        *libsteps.a:*(.data .data.* .bss .bss.*)
        stateEnd = .;
    }
}
INSERT AFTER .data;
