/* An application with every service installed, and every table of the default sizes full. */
#ifndef TABLES_H
#define TABLES_H

#include "ground.h"

#include <CrFwInManagerUserPar.h>

enum {
    /* The items: arrays for the reports, scalars for their groups, and what is monitored. */
    ARRAYS = HK_MAX_N_ITEMS,
    ARRAY_LENGTH = 7,
    SCALARS = HK_MAX_N_GR * HK_MAX_N_REP,
    FIRST_ARRAY = CR_PS_DP_FIRST_APP_ID,
    FIRST_SCALAR = FIRST_ARRAY + ARRAYS,
    LEVEL = FIRST_SCALAR + SCALARS,

    /* Monitor n raises event FIRST_EVENT + n - 1, and the first EVA_N_DEF events have actions. */
    FIRST_EVENT = 256,
    EVENT_SEVERITY = 4,

    PART_SIZE = 999,
    DOWN_BUFFER = 0,
    UP_BUFFER = 1,

    /* In seconds: the clock stands at START, and the first activities are due at DUE. */
    START = 1000,
    DUE = 2000
};

extern CrFwClockTime_t now;
/* A monitor is in violation once this has risen by more than 1. */
extern float level;
/* Every activity and action: a (20,1) that fills its share of the store, and most of a reply. */
extern Command storedCommand;

/* The commands that the InManager can hold. */
unsigned seats(void);

/* The steps of the start-up, in this order. The last three leave all that they add enabled. */
void startApplication(void);
void fillHousekeeping(CrPsCycleCnt_t period);
void fillMonitoring(void);
void fillStores(void);

#endif
