/* Rust has no stable way to execute the target's trap instruction. */
void cordet_trap(void) {
    __builtin_trap();
}
