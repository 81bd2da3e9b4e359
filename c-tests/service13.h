/* What the tests of service 13 share: two buffers, and a record of the transfers that ended. */
#ifndef SERVICE13_H
#define SERVICE13_H

#include "harness/rig.h"

enum { LPT_CAPACITY = 70000, LPT_PART = 4, LPT_TIME_OUT = 2 };

typedef struct {
    unsigned char bytes[LPT_N_BUF][LPT_CAPACITY];
    size_t size[LPT_N_BUF]; /* what the library is told: at first LPT_CAPACITY */
    int isWithheld;         /* whether it is given NULL */
    unsigned ends;
    CrPsLptEnd_t lastEnd;
} LptBuffers;

extern LptBuffers lpt;

/* Starts the rig with services 5 and 13. Byte i of each buffer is i, modulo 256. */
void startLpt(void);

/* Exactly one transfer must have ended since the last check, in this way. */
#define EXPECT_END(buffer, result, transId, size) expectEnd(HERE, buffer, result, transId, size)
void expectEnd(Place place, unsigned buffer, unsigned result, unsigned transId, size_t size);

/* The low-severity event of an abort. */
#define EXPECT_ABORT_EVENT(event, buffer) EXPECT(5, 1, "%2 %1", event, buffer)

#endif
