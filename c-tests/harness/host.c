/* The harness on a POSIX host: each test runs in a process of its own. */
#define _POSIX_C_SOURCE 200809L

#include "check.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

/* Ends a test that hangs. It is no measure of speed. */
enum { WATCHDOG_SECONDS = 600 };

void print(const char* text) {
    fputs(text, stdout);
    fflush(stdout);
}

void abandonTest(void) {
    _exit(EXIT_FAILURE);
}

int runIsolated(const Test* test) {
    int status = 0;
    pid_t child = fork();
    if (child == 0) {
        alarm(WATCHDOG_SECONDS);
        test->run();
        exit(EXIT_SUCCESS);
    }
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

int main(int argc, char** argv) {
    return runTests(argc > 1 ? argv[1] : "") == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
