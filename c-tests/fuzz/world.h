/*
 * An application with every service, and the world around it: a clock, ground and two peers.
 *
 * Unlike the rig it keeps no packets, so it can run for ever. Each goes through downlink.c.
 */
#ifndef WORLD_H
#define WORLD_H

#include <cordet.h>

#include "harness/check.h"
#include "harness/wire.h"

enum { HOST = CR_FW_HOST_APP_ID, GROUND = 2, PEER = 11, OTHER_PEER = 12, UNROUTED = 99 };
enum { HOST_APID = HOST << 4, LINK_COUNT = 3, LPT_BUFFER_SIZE = 2000 };

/* The application's items. The first eleven are parameters, one of each type. */
enum {
    ITEM_U8 = CR_PS_DP_FIRST_APP_ID,
    ITEM_U16,
    ITEM_U32,
    ITEM_U64,
    ITEM_I8,
    ITEM_I16,
    ITEM_I32,
    ITEM_I64,
    ITEM_F32,
    ITEM_F64,
    ITEM_BOOL,
    ITEM_SAWTOOTH, /* a variable that counts the cycles from 0 to 15 */
    ITEM_EVEN,     /* a parameter whose check refuses odd values */
    ITEM_ARRAY,    /* so long that a report with it is nearly full */
    LAST_ITEM = ITEM_ARRAY
};

/* The application's events. Their severities go round from 1 to 4. */
enum { FIRST_EVENT = 256, LAST_EVENT = FIRST_EVENT + EVA_N_DEF + 3 };

typedef struct {
    CrFwDestSrc_t application;
    unsigned room; /* the packets that it will take before it refuses */
} Link;

#define LINK_UP 0xFFFFFFFFu

extern Link links[LINK_COUNT]; /* ground's is the first */
extern CrFwClockTime_t now;
extern unsigned char lptBuffers[LPT_N_BUF][LPT_BUFFER_SIZE];

/* How many error reports there have been with each code. */
extern unsigned errorCounts[256];

void startWorld(void);

/* Advances the clock by 125 ms and runs a cycle, `count` times. */
void tick(unsigned count);

/* Sends a command from ground, with no acknowledge flags; see `append` for the format. */
void command(unsigned type, unsigned subtype, const char* format, ...);
#define EXECUTE(...) (command(__VA_ARGS__), tick(1))

/* Sends the (17,2) of a peer. */
void answerPing(unsigned peer);

/* The bytes of an item's value in a packet, or 0 if there is no such item. */
size_t wireSizeOf(unsigned item);

/* The application takes components or packets until only `left` remain. */
void hoardReports(unsigned left);
void hoardPackets(unsigned left);

/* Gives back what was hoarded, and brings every link up. */
void endShortages(void);

#endif
