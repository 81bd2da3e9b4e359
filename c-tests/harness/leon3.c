/* The harness on the emulated LEON3: memory is reset before each test, and a trap fails it. */
#include "check.h"

#include <board.h>
#include <stdio.h>
#include <stdlib.h>

void print(const char* text) {
    fputs(text, stdout);
}

void abandonTest(void) {
    boardAbandon();
}

int runIsolated(const Test* test) {
    boardResetMemory();
    return boardTry(test->run);
}

int main(int argc, char** argv) {
    return runTests(argc > 1 ? argv[1] : "") == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
