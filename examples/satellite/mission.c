#include "mission.h"

#include "memory.h"
#include "modes.h"
#include "peers.h"
#include "plant.h"
#include "services.h"
#include "thermal.h"

enum { FRACTIONS_PER_SECOND = 65536 };

static CrFwClockTime_t now = {.seconds = 1000};
static CrFwBool_t hasCycleBegun;
static unsigned int cycleCount;

/* Nothing on board reads these: they are for ground to try the services on. */
static unsigned short scratchU16;
static int scratchI32;
static float scratchF32;

static const CrPsDpItem_t items[] = {
    {.id = ITEM_SCRATCH_U16, .elementType = CR_PS_DP_U16, .address = &scratchU16, .isParameter = 1},
    {.id = ITEM_SCRATCH_I32, .elementType = CR_PS_DP_I32, .address = &scratchI32, .isParameter = 1},
    {.id = ITEM_SCRATCH_F32, .elementType = CR_PS_DP_F32, .address = &scratchF32, .isParameter = 1},
    {.id = ITEM_CYCLE_COUNT, .elementType = CR_PS_DP_U32, .address = &cycleCount},
};

static void readClock(CrFwClockTime_t* time, void* context) {
    (void)context;
    *time = now;
}

static CrFwStatus_t bindItems(void) {
    for (size_t i = 0; i < COUNT_OF(items); i++) {
        TRY(CrPsDpBind(&items[i]));
    }
    return crStatusOk;
}

CrFwStatus_t missionStart(CrFwLink_t downlink, CrFwErrHandler_t onError, void* context) {
    TRY(CrFwRegisterClock(readClock, NULL));
    TRY(CrFwRegisterErrHandler(onError, context));
    TRY(CrFwRegisterLink(GROUND, downlink, context));
    TRY(peersConnect());
    TRY(bindItems());
    TRY(servicesInstall());
    TRY(memoryConnect());
    TRY(thermalInstall());
    TRY(modesInstall());
    return CrFwStart();
}

/* Lets the time of one cycle pass, once, before anything else happens in that cycle. */
static void beginCycle(void) {
    if (!hasCycleBegun) {
        const unsigned fraction = now.fraction + FRACTIONS_PER_SECOND * CYCLE_MILLISECONDS / 1000u;
        now.seconds += fraction / FRACTIONS_PER_SECOND;
        now.fraction = (unsigned short)(fraction % FRACTIONS_PER_SECOND);
        cycleCount++;
        plantAdvance(CYCLE_MILLISECONDS / 1000.0f);
        hasCycleBegun = 1;
    }
}

/*
 * Each packet goes through acceptance before the next is taken. So the input queue cannot fill,
 * however many come, and refusals and acceptances are reported in the order of the packets.
 */
void missionUplink(const unsigned char* packet, size_t length) {
    beginCycle();
    (void)CrFwReceive(packet, length); /* it reports a refusal itself */
    (void)CrFwLoadPckts();
}

/*
 * The steps of CrFwRunCycle with the mission's own between them, so that the loop acts on this
 * cycle's commands, and monitors and reports see this cycle's values. A step fails only before
 * CrFwStart, inside a callback or while the data pool is loading, and none of those can be here.
 */
void missionCycle(void) {
    beginCycle();
    (void)CrFwLoadPckts();
    (void)CrFwExecuteCmds();
    (void)modesExecute();
    (void)CrFwExecuteServices();
    (void)CrPsHkSampleDueGroups();
    (void)CrFwSendReports();
    hasCycleBegun = 0;
}
