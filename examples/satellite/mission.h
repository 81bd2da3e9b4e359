/*
 * A small, thermally controlled instrument with every service installed.
 *
 * The files of this folder need no operating system, no stdio and no libm, so they also run on a
 * bare processor. Those of host/ add the command line, the printing and the sockets.
 */
#ifndef MISSION_H
#define MISSION_H

#include <cordet.h>

enum { CYCLE_MILLISECONDS = 125 };

/* The applications. */
enum { GROUND = CR_FW_GROUND_ID, ANSWERING_PEER = 11, SILENT_PEER = 12 };

/* The mission's data pool items: four parameters, then four variables. */
enum {
    ITEM_HEATER_SET_POINT = CR_PS_DP_FIRST_APP_ID,
    ITEM_SCRATCH_U16,
    ITEM_SCRATCH_I32,
    ITEM_SCRATCH_F32,
    ITEM_CYCLE_COUNT,
    ITEM_TEMPERATURE,
    ITEM_HEATER_ON,
    ITEM_MODE
};

/* The mission's events. Nothing on board raises them: they are for ground's monitors. */
enum { EVENT_NOTICE = 256, EVENT_ALARM = 257 };

/* The mission's command, which carries one of the modes in one byte, and its failure code. */
enum { MODE_TYPE = 200, MODE_CHANGE_STYPE = 1, FAIL_ILLEGAL_MODE = 100 };
enum { MODE_STANDBY, MODE_NOMINAL, MODE_SAFE };

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])

/* Returns from the calling function with the status of a call that fails. */
#define TRY(call)                          \
    do {                                   \
        const CrFwStatus_t tried = (call); \
        if (tried != crStatusOk) {         \
            return tried;                  \
        }                                  \
    } while (0)

/* Call it once. Both callbacks are given `context`; `onError` may be NULL. */
CrFwStatus_t missionStart(CrFwLink_t downlink, CrFwErrHandler_t onError, void* context);

/* Takes in one packet of the coming cycle. The bytes may be anything. */
void missionUplink(const unsigned char* packet, size_t length);

/* Runs one cycle, which ends by sending the reports. */
void missionCycle(void);

#endif
