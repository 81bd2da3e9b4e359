/*
 * Services 11 and 19. The name of a workload ends with SCD_N_TBA, the activities that it holds.
 *
 *   idle64     a CrFwRunCycle with nothing due
 *   release64  a CrFwRunCycle that releases and runs one command, and a CrPsScdInsert of a new last
 *              activity, which keeps the schedule full
 *   insert64   the same, but the new activity is the first: the longest search for its place
 *   action     a CrPsEvtRaise of an event that is not reported, and a CrFwRunCycle that runs its
 *              action
 */
#include "bench.h"

#include <cordet.h>

#define TEXT(number) #number
#define SIZED(name, size) name TEXT(size)

enum { FAR_AHEAD = 100000 };

/* TC(17,1), which this program carries out itself. */
static const unsigned char command[] = {0x18, 0xA0, 0xC0, 0x01, 0x00, 0x06, 0x2F,
                                        0x11, 0x01, 0x00, 0x02, 0xC3, 0xF0};

static CrFwClockTime_t now;
static unsigned commandsRun, refusals;

static void readClock(CrFwClockTime_t* time, void* context) {
    (void)context;
    *time = now;
}

static void countRun(FwSmDesc_t inCmd) {
    (void)inCmd;
    commandsRun++;
}

static void insert(unsigned delay) {
    CrFwClockTime_t time = {now.seconds + delay, 0};
    refusals += CrPsScdInsert(1, 1, &time, command, sizeof command) != crStatusOk;
}

/* Inserts `count` activities a second apart, the first after `delay`. */
static void fill(unsigned count, unsigned delay) {
    for (unsigned i = 0; i < count; i++) {
        insert(delay + i);
    }
}

static void runCycle(void) {
    now.seconds++;
    CrFwRunCycle();
}

/* Each workload returns the number of commands that it should have run. */

static unsigned idle(unsigned rounds) {
    fill(SCD_N_TBA, FAR_AHEAD);
    while (rounds-- > 0) {
        runCycle();
    }
    return 0;
}

static unsigned release(unsigned rounds) {
    fill(SCD_N_TBA, 1);
    for (unsigned i = 0; i < rounds; i++) {
        runCycle();
        insert(SCD_N_TBA);
    }
    return rounds;
}

static unsigned insertFirst(unsigned rounds) {
    fill(SCD_N_TBA - 1, FAR_AHEAD);
    for (unsigned i = 0; i < rounds; i++) {
        insert(1);
        runCycle();
    }
    return rounds;
}

static unsigned action(unsigned rounds) {
    CrPsEvtConfigInit();
    CrPsEvtConfigSetEidEnableStatus(EVT_DUMMY_2, 0);
    CrPsEvaConfigInit();
    CrPsEvaAddDef(EVT_DUMMY_2, command, sizeof command);
    CrPsEvaSetDefEnabled(EVT_DUMMY_2, 1);
    for (unsigned i = 0; i < rounds; i++) {
        CrPsEvtRaise(EVT_DUMMY_2, NULL, 0);
        runCycle();
    }
    return rounds;
}

int main(int argc, char** argv) {
    static const Workload workloads[] = {{SIZED("idle", SCD_N_TBA), idle},
                                         {SIZED("release", SCD_N_TBA), release},
                                         {SIZED("insert", SCD_N_TBA), insertFirst},
                                         {"action", action},
                                         {0}};
    static const CrFwInCmdKind_t kind = {.servType = 17, .servSubType = 1, .startAction = countRun};

    unsigned rounds = 0;
    const Workload* workload = chooseWorkload(argc, argv, workloads, &rounds);
    CrPsScdConfigInit();
    CrPsScdCreateGroup(1, 1);
    CrPsScdSetSubSchedEnabled(1, 1);
    CrPsScdSetEnabled(1);
    if (workload == NULL || CrFwRegisterClock(readClock, NULL) != crStatusOk ||
        CrFwRegisterInCmd(&kind) != crStatusOk || CrFwStart() != crStatusOk) {
        return 2;
    }
    unsigned expected = workload->run(rounds);
    return commandsRun != expected || refusals != 0 || CrFwGetAppErrCode() != crNoAppErr;
}
