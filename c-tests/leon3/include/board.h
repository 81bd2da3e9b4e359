/* What the emulated LEON3 offers beyond its small C library. */
#ifndef BOARD_H
#define BOARD_H

/* The instructions run since main began, in steps of 25. It needs `run --count`. */
unsigned long long boardInstructions(void);

/* Puts every static variable, and the heap, back as it was at power-on. */
void boardResetMemory(void);

/* Gives 1 if `body` returns, and 0 if it traps, exits or calls boardAbandon. It does not nest. */
int boardTry(void (*body)(void));
__attribute__((noreturn)) void boardAbandon(void);

#endif
