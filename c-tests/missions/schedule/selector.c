/* Stored commands and the mission's choice of InManager, a callback in the midst of a release. */
#include "stored.h"

#include <CrFwInLoaderUserPar.h>

static CrFwInstanceId_t manager;
/* Runs in the next choice only. */
static void (*interference)(void);

CrFwInstanceId_t selectManager(CrFwServType_t servType, CrFwServSubType_t servSubType,
                               CrFwDiscriminant_t discriminant, CrFwCmdRepType_t cmdRepType) {
    void (*action)(void) = interference;
    (void)servType, (void)servSubType, (void)discriminant, (void)cmdRepType;
    interference = NULL;
    if (action != NULL) {
        action();
    }
    return manager;
}

TEST(a_release_waits_for_the_manager_that_the_mission_chooses) {
    startSchedule();
    manager = 1; /* it has 8 seats */
    for (unsigned count = 1; count <= 10; count++) {
        scheduleProbe(1, 1, 1010, count);
    }
    runAt(1010, 0);
    EXPECT_RUN_RANGE(1, 8);
    tick(1);
    EXPECT_RUNS(9, 10);
    EXPECT_SILENCE();
}

TEST(a_release_does_not_wait_for_a_manager_that_does_not_exist) {
    startSchedule();
    manager = 7;
    scheduleProbe(1, 1, 1010, 1);
    runAt(1010, 0);
    EXPECT_FAILURE_OF(probe(1), 2, VER_CMD_LD_FD, 0);
    CHECK_EQ(getDpScdNOfTba(), 0);
    EXPECT_EMPTY_POOLS();
}

/* The new activity gets the slot of the old one. */
static void replaceActivity(void) {
    CHECK_EQ(CrPsScdReset(), crStatusOk);
    CHECK_EQ(CrPsScdSetEnabled(1), crStatusOk);
    scheduleProbe(1, 1, 1020, 2);
}

TEST(an_activity_that_is_deleted_during_its_release_does_not_run) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    interference = replaceActivity;
    runAt(1010, 0);
    EXPECT_NO_RUN();
    runAt(1020, 0);
    EXPECT_RUNS(2);
    EXPECT_EMPTY_POOLS();
}

static void disableAction(void) {
    CHECK_EQ(CrPsEvaSetDefEnabled(EVT_DUMMY_2, 0), crStatusOk);
}

TEST(an_action_that_is_disabled_during_its_release_does_not_run) {
    static const CrPsEvtId_t events[] = {EVT_DUMMY_2, EVT_DUMMY_4};
    startProbes();
    CrPsEvtConfigInit();
    CrPsEvaConfigInit();
    for (unsigned i = 0; i < COUNT_OF(events); i++) {
        CHECK_EQ(CrPsEvaAddDef(events[i], probe(i + 1)->bytes, SMALLEST), crStatusOk);
        CHECK_EQ(CrPsEvaSetDefEnabled(events[i], 1), crStatusOk);
        CHECK_EQ(CrPsEvtRaise(events[i], NULL, 0), crStatusOk);
    }
    interference = disableAction;
    tick(1);
    EXPECT_RUNS(2);
    EXPECT_EMPTY_POOLS();
}
