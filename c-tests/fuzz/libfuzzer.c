/* The entry point for libFuzzer, and the harness's platform under it. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ending.h"
#include "steps.h"
#include "world.h"

/* state.ld puts the variables of the library and of the other files here between these. */
extern unsigned char stateStart[], stateEnd[];

void print(const char* text) {
    fputs(text, stderr);
}

void abandonTest(void) {
    abort();
}

int LLVMFuzzerTestOneInput(const uint8_t* input, size_t length) {
    static unsigned char* started;
    const size_t size = (uintptr_t)stateEnd - (uintptr_t)stateStart;
    if (started == NULL) {
        startWorld();
        started = malloc(size);
        CHECK(started != NULL);
        memcpy(started, stateStart, size);
    }
    memcpy(stateStart, started, size);
    runSteps(input, length);
    checkEnding();
    return 0;
}
