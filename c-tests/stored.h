/*
 * What the tests of services 11 and 19 share: commands to store, and a log of those that ran.
 *
 * A probe is a command of the application's, of any length, that is known by its sequence count.
 */
#ifndef STORED_H
#define STORED_H

#include "harness/rig.h"

enum { PROBE_TYPE = 200, SMALLEST = TC_HEADER + CRC_SIZE, OWN_APID = HOST << 4 };

/* The commands that InManager 0 holds by default. */
enum { SEATS = 32 };

/* Starts the rig, with service 17 and the probes. */
void startProbes(void);
/* The same with service 11: enabled, with a margin of 0.5 s, and groups 1 and 2 enabled. */
void startSchedule(void);

/* These give a command that stays valid for the next seven calls. */
Wire* probeOf(unsigned count, size_t length);
Wire* probe(unsigned count);
/* A command from ground to this application; `data` may be NULL. */
Wire* innerCommand(unsigned count, unsigned flags, unsigned type, unsigned subtype,
                   const Wire* data);

/* Fills `count` seats of the InManager with commands that stay until `vacateSeats`. */
void occupySeats(unsigned count);
void vacateSeats(void);
/* Fills the InManager with connection tests, which have timed out at that time. */
void holdSeatsUntil(unsigned seconds);

/* Takes every free packet, and gives them back. */
void hoardPackets(void);
void releasePackets(void);

/* Sets the clock and runs a cycle. */
void runAt(unsigned seconds, unsigned fraction);

/* Calls CrPsScdInsert for a whole second. */
CrFwStatus_t insertAt(unsigned subSched, unsigned group, unsigned seconds, const Wire* inner);
/* Enables the sub-schedule, and inserts a probe in it. */
void scheduleProbe(unsigned subSched, unsigned group, unsigned seconds, unsigned count);

/* The probes that ran since the last look must be exactly these, in this order. */
#define EXPECT_RUNS(...)                              \
    expectRuns(HERE, (const unsigned[]){__VA_ARGS__}, \
               sizeof((const unsigned[]){__VA_ARGS__}) / sizeof(unsigned))
#define EXPECT_NO_RUN() expectRuns(HERE, NULL, 0)
/* They must be those from `first` to `last`. */
#define EXPECT_RUN_RANGE(first, last) expectRunRange(HERE, first, last)

/* The last command's only instruction must have been rejected, and so the command. */
#define EXPECT_REJECTION(code, data, summary) \
    (EXPECT_FAILURE(4, code, data), EXPECT_FAILURE(4, summary, 0), EXPECT_SILENCE())

void expectRuns(Place place, const unsigned* counts, size_t length);
void expectRunRange(Place place, unsigned first, unsigned last);

#endif
