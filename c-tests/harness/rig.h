/*
 * The world around the library in a test: a clock, a ground station and two on-board peers.
 *
 * A test sends commands, runs cycles, and then expects what ground received, in order. The rig
 * itself checks the header and the CRC of every report of the library's.
 */
#ifndef RIG_H
#define RIG_H

#include <cordet.h>
#include <CrFwOutFactoryUserPar.h>

#include "check.h"
#include "wire.h"

enum { HOST = CR_FW_HOST_APP_ID, GROUND = 2, PEER = 11, OTHER_PEER = 12, UNROUTED = 99 };

/* A cycle is 125 ms, in units of 1/65536 s. */
enum { CYCLE = 0x2000, CYCLES_PER_SECOND = 8 };

/* One end of a link, with the packets that it has taken and the test has not looked at. */
typedef struct {
    int isDown;
    unsigned taken; /* all the packets so far */
    size_t start, end;
    unsigned char store[1 << 19];
} Station;

extern Station ground, peer, otherPeer;
extern CrFwClockTime_t now; /* starts at 1000.0 s */

/* The flags that `command` sets: at first none, so that only failures are verified. */
extern unsigned acks;
/* The command that `command` sent last, which the EXPECT_ macros for service 1 refer to. */
extern Wire lastCommand;

/* Registers the clock, the links and an error handler, installs service 1 and starts. */
void startRig(void);

/* Advances the clock and runs a cycle, `count` times. */
void tick(unsigned count);

/* Sends a command from ground; see `append` for the format of its data. */
void command(unsigned type, unsigned subtype, const char* format, ...);
/* The same, and runs one cycle. */
#define EXECUTE(...) (command(__VA_ARGS__), tick(1))
/* Sends any bytes. */
CrFwStatus_t uplink(const Wire* wire);

/* Takes the oldest packet that a station has, or gives NULL. It is valid until the next call. */
const Wire* takePacket(Station* station);
void discardPackets(Station* station);

/* Ground's next report must have this type, subtype and data. */
#define EXPECT(...) expectReport(HERE, __VA_ARGS__)
/* It must be (1,1), (1,3) or (1,7) for the last command. */
#define EXPECT_ACK(subtype) EXPECT(1, subtype, "%4", numberAt(lastCommand.bytes, 4))
#define EXPECT_STEP(step) EXPECT(1, 5, "%4 %2", numberAt(lastCommand.bytes, 4), step)
/* It must be (1,2), (1,4), (1,8) or (1,10) for the last command, or for the Wire* `sent`. */
#define EXPECT_FAILURE(subtype, code, data) EXPECT_FAILURE_OF(&lastCommand, subtype, code, data)
#define EXPECT_FAILURE_OF(sent, subtype, code, data)                                           \
    EXPECT(1, subtype, "%4 %1 %4 %2 0000", numberAt((sent)->bytes, 4), code, (unsigned)(data), \
           numberAt((sent)->bytes + 7, 2))
#define EXPECT_STEP_FAILURE(step, code, data)                                       \
    EXPECT(1, 6, "%4 %2 %1 %4 %2 0000", numberAt(lastCommand.bytes, 4), step, code, \
           (unsigned)(data), numberAt(lastCommand.bytes + 7, 2))
/* Ground must have no report left. */
#define EXPECT_SILENCE() expectSilence(HERE)

/* The next error report must have this code; gives that report. */
#define EXPECT_ERROR(code) expectError(HERE, code)
#define EXPECT_NO_ERROR() expectNoError(HERE)
void discardErrors(void);

/* No component and no packet must be in use. */
#define EXPECT_EMPTY_POOLS() expectEmptyPools(HERE)

/* The item of that id must be exactly that variable. */
#define CHECK_ITEM(id, variable) checkItem(HERE, id, &(variable), sizeof(variable))

/* Makes (1,1) reports until the OutFactory has only `left` components; gives how many it made. */
unsigned hoardReports(unsigned left);
void releaseHoard(void);

const Wire* expectReport(Place place, unsigned type, unsigned subtype, const char* format, ...);
void expectSilence(Place place);
const CrFwErrReport_t* expectError(Place place, unsigned code);
void expectNoError(Place place);
void expectEmptyPools(Place place);
void checkItem(Place place, CrPsParId_t id, const void* variable, size_t size);

#endif
