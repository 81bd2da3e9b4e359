#include "commands.h"

#include "tables.h"

enum { REQUEST_ID_SIZE = 6, EVENT_SIZE = 4, TIME_SIZE = 6, UNKNOWN = SEQUENCE_COUNT + 1 };

static void noData(Command* command) {
    (void)command;
}

/* Fills the command with a list of `size`-byte numbers that cycle from `first` over `span`. */
static void putCycle(Command* command, size_t size, unsigned first, unsigned span) {
    for (unsigned i = 0, count = putFullCount(command, size); i < count; i++) {
        put(command, first + i % span, size);
    }
}

/* ---- Services 3, 5 and 20 ---- */

static void allSids(Command* command) {
    put(command, HK_N_REP_DEF, 1);
    for (unsigned sid = 1; sid <= HK_N_REP_DEF; sid++) {
        put(command, sid, 2);
    }
}

static void longestStructure(Command* command) {
    CrPsHkConfigClearSid(HK_N_REP_DEF);
    put(command, HK_N_REP_DEF, 2);
    put(command, 1, 2);
    put(command, ARRAYS, 1);
    for (unsigned i = 0; i < ARRAYS; i++) {
        put(command, FIRST_ARRAY + i, 2);
    }
    put(command, 0, 1);
}

/* Disables nearly as many events as the reports of one (5,7) can list. */
static void disabledEvents(Command* command) {
    (void)command;
    for (unsigned i = 0; i < EVT_MAX_N5S8 * 500; i++) {
        CrPsEvtConfigSetEidEnableStatus((CrPsEvtId_t)(FIRST_EVENT + i), 0);
    }
}

/* A (20,2) is one packet, and holds an id and a value for each. */
static void scalarIds(Command* command) {
    enum { COUNT = 250 };
    put(command, COUNT, 2);
    for (unsigned i = 0; i < COUNT; i++) {
        put(command, FIRST_SCALAR + i % SCALARS, 2);
    }
}

static void scalarValues(Command* command) {
    for (unsigned i = 0, count = putFullCount(command, 4); i < count; i++) {
        put(command, FIRST_SCALAR + i % SCALARS, 2);
        put(command, 0, 2);
    }
}

/* ---- Services 11 and 19 ---- */

static void putTime(Command* command, unsigned seconds) {
    put(command, seconds, 4);
    put(command, 0, 2);
}

/* Into an empty schedule, each before all the others: the longest search for its place. */
static void insertions(Command* command) {
    static Command ping;
    begin(&ping, 17, 1);
    finish(&ping);
    TRY(CrPsScdReset());
    put(command, 1, 1);
    for (unsigned i = putFullCount(command, 1 + TIME_SIZE + ping.length); i > 0; i--) {
        put(command, 1, 1);
        putTime(command, DUE + i);
        putCommand(command, &ping);
    }
}

/* The last request id is that of every activity, and the others have `sequenceCount`. */
static void putRequestIds(Command* command, unsigned sequenceCount) {
    for (unsigned i = putFullCount(command, REQUEST_ID_SIZE); i > 0; i--) {
        put(command, CR_FW_GROUND_ID, 2);
        put(command, CR_FW_HOST_APP_ID << 4, 2);
        put(command, i > 1 ? sequenceCount : SEQUENCE_COUNT, 2);
    }
}

static void unknownIdsFirst(Command* command) {
    putRequestIds(command, UNKNOWN);
}

static void repeatedShift(Command* command) {
    putTime(command, 1);
    putRequestIds(command, SEQUENCE_COUNT);
}

/* Any time, and a list of sub-schedules in which only the last has activities. */
static void longFilter(Command* command) {
    enum { LISTED = COMMAND_ROOM - TIME_SIZE - 5 };
    put(command, 0, 1);
    put(command, LISTED, 2);
    for (unsigned i = LISTED; i > 0; i--) {
        put(command, i > 1 ? 2 : 1, 1);
    }
    put(command, 0, 2);
}

static void shiftByLongFilter(Command* command) {
    putTime(command, 1);
    longFilter(command);
}

static void groupIds(Command* command) {
    putCycle(command, 1, 1, 1);
}

static void actionEvents(Command* command) {
    for (unsigned i = 0, count = putFullCount(command, EVENT_SIZE); i < count; i++) {
        put(command, CR_FW_HOST_APP_ID << 4, 2);
        put(command, FIRST_EVENT + i % EVA_N_DEF, 2);
    }
}

/* ---- Service 12 ---- */

static void monitorIds(Command* command) {
    putCycle(command, 2, 1, MON_N_PMON);
}

static void functionalIds(Command* command) {
    putCycle(command, 1, 1, MON_N_FMON);
}

static void newLimits(Command* command) {
    enum { ENTRY_SIZE = 18, LIMIT_CHECK = 1, FLOAT_TWO = 0x40000000 };
    for (unsigned i = 0, count = putFullCount(command, ENTRY_SIZE); i < count; i++) {
        put(command, 1 + i % MON_N_PMON, 2);
        put(command, LEVEL, 2);
        put(command, 1, 1);
        put(command, LIMIT_CHECK, 1);
        put(command, 0, 4);
        put(command, FIRST_EVENT, 2);
        put(command, FLOAT_TWO, 4);
        put(command, FIRST_EVENT, 2);
    }
}

#define COMMAND(type, subtype, ...) {#type "," #subtype, type, subtype, __VA_ARGS__}

const CostlyCommand costlyCommands[] = {
    COMMAND(3, 1, longestStructure, 1, 7, 0),   COMMAND(3, 33, allSids, 3, 35, 0),
    COMMAND(5, 7, disabledEvents, 5, 8, 0),     COMMAND(11, 4, insertions, 1, 7, 0),
    COMMAND(11, 5, unknownIdsFirst, 1, 7, 1),   COMMAND(11, 7, repeatedShift, 1, 7, 0),
    COMMAND(11, 8, shiftByLongFilter, 1, 7, 0), COMMAND(11, 9, unknownIdsFirst, 11, 10, 1),
    COMMAND(11, 11, longFilter, 11, 10, 0),     COMMAND(11, 16, noData, 11, 10, 0),
    COMMAND(11, 23, groupIds, 1, 4, 1),         COMMAND(11, 24, groupIds, 1, 7, 0),
    COMMAND(12, 2, monitorIds, 1, 7, 0),        COMMAND(12, 6, monitorIds, 1, 4, 1),
    COMMAND(12, 7, newLimits, 1, 7, 0),         COMMAND(12, 8, monitorIds, 12, 9, 0),
    COMMAND(12, 19, functionalIds, 1, 7, 0),    COMMAND(12, 24, functionalIds, 1, 4, 1),
    COMMAND(12, 25, functionalIds, 12, 26, 0),  COMMAND(19, 4, actionEvents, 1, 7, 0),
    COMMAND(19, 10, actionEvents, 19, 11, 0),   COMMAND(20, 1, scalarIds, 20, 2, 0),
    COMMAND(20, 3, scalarValues, 1, 7, 0),      {0},
};
