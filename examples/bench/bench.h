/* The command line of a benchmark program: PROGRAM WORKLOAD N runs a workload N times. */
#ifndef BENCH_H
#define BENCH_H

#include <stddef.h>
#include <stdio.h>
#include <string.h>

enum { MOST_ROUNDS = 4096 };

typedef struct {
    const char* name; /* NULL ends a list */
    unsigned (*run)(unsigned rounds);
} Workload;

/* Gives the workload that the arguments name and sets `rounds`, or gives NULL. */
static inline const Workload* chooseWorkload(int argc, char** argv, const Workload* workloads,
                                             unsigned* rounds) {
    const char* digit = argc == 3 ? argv[2] : "?";
    for (*rounds = 0; *digit >= '0' && *digit <= '9' && *rounds <= MOST_ROUNDS; digit++) {
        *rounds = 10 * *rounds + (unsigned)(*digit - '0');
    }
    for (; *digit == '\0' && *rounds <= MOST_ROUNDS && workloads->name != NULL; workloads++) {
        if (strcmp(workloads->name, argv[1]) == 0) {
            return workloads;
        }
    }
    fprintf(stderr, "usage: %s WORKLOAD N, with N up to %d\n", argv[0], MOST_ROUNDS);
    return NULL;
}

static inline void printFingerprint(unsigned fingerprint) {
    printf("fingerprint %08x\n", fingerprint);
}

#endif
