/* Runs an input as a sequence of steps: commands, bytes, reports, cycles and mishaps. */
#ifndef STEPS_H
#define STEPS_H

#include <stddef.h>

/* The world must have been started. */
void runSteps(const unsigned char* input, size_t length);

#endif
