/* The devices of QEMU's leon3_generic, and a program's way from reset to exit. */
#include <board.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    unsigned data, status, control;
} Uart;

typedef struct {
    unsigned scaler, scalerReload, configuration, unused;
    unsigned counter, reload, control;
} Timer;

#define UART ((volatile Uart*)0x80000100)
#define TIMER ((volatile Timer*)0x80000300)
#define TIMER_START 0xFFFFFFFFu

enum { UART_RECEIVE_AND_TRANSMIT = 3, TIMER_ENABLE_AND_LOAD = 5, INSTRUCTIONS_PER_TICK = 25 };
enum { MAX_ARGUMENTS = 32, EXIT_TRAPPED = 134 };

/* From link.ld. */
extern char boardDataStart[], boardDataEnd[], boardDataCopy[], boardBssStart[], boardBssEnd[];
extern char boardArguments[];
extern const unsigned char boardInput[];
extern const unsigned long long boardInputSize;

/* Shared with start.S. */
extern void* boardResume;
__attribute__((noreturn)) void boardHalt(void);
void boardMain(void);
void boardTrap(unsigned type, unsigned address);

int main(int argc, char** argv);

int putchar(int character) {
    UART->data = (unsigned char)character;
    return character;
}

int getchar(void) {
    static unsigned position;
    return position < boardInputSize ? boardInput[position++] : EOF;
}

unsigned long long boardInstructions(void) {
    return (unsigned long long)(TIMER_START - TIMER->counter) * INSTRUCTIONS_PER_TICK;
}

void boardResetMemory(void) {
    memcpy(boardDataStart, boardDataCopy, (size_t)(boardDataEnd - boardDataStart));
    memset(boardBssStart, 0, (size_t)(boardBssEnd - boardBssStart));
}

void exit(int status) {
    if (boardResume != NULL) {
        printf("exit(%d)\n", status);
        boardAbandon();
    }
    /* QEMU has no exit status of the program's, so `run` reads it from this trailer. */
    printf("\n%03d %020llu\n", status & 0xFF, boardInstructions());
    boardHalt();
}

void abort(void) {
    exit(EXIT_TRAPPED);
}

void boardTrap(unsigned type, unsigned address) {
    printf("trap 0x%02x at 0x%08x\n", type, address);
    if (boardResume != NULL) {
        boardAbandon();
    }
    abort();
}

void boardMain(void) {
    /* Their count, then each with its terminator. */
    char* argv[MAX_ARGUMENTS + 1] = {NULL};
    char* word = boardArguments;
    const int argc = atoi(word);

    UART->control = UART_RECEIVE_AND_TRANSMIT;
    if (argc > MAX_ARGUMENTS) {
        puts("too many arguments");
        abort();
    }
    for (int i = 0; i < argc; i++) {
        word += strlen(word) + 1;
        argv[i] = word;
    }
    memcpy(boardDataCopy, boardDataStart, (size_t)(boardDataEnd - boardDataStart));

    TIMER->scalerReload = 0;
    TIMER->scaler = 0;
    TIMER->reload = TIMER_START;
    TIMER->control = TIMER_ENABLE_AND_LOAD;
    exit(main(argc, argv));
}
