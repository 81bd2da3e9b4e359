/* Service 12 where its lists do not fit in a packet, or have no room at all. */
#include "harness/rig.h"

/* The monitors watch an item that stays 0, against limits of 1. */
enum { ITEM = DpIdnOfFailedInRep };

/* The argument is the monitor, which became "below" in the first cycle. */
#define TRANSITION "%2 001c 01 00000000 00000001 01 03 000003e8 2000 "

static CrFwStatus_t watch(unsigned id, CrPsMonPrType_t type) {
    CrPsParMonDef_t monitor = {.parId = ITEM, .per = 1, .repNmb = 1, .nOfDeltas = 1};
    CrFwStatus_t status;
    monitor.parMonId = (CrPsParMonId_t)id;
    monitor.monPrType = type;
    monitor.low.uintVal = monitor.high.uintVal = 1;
    status = CrPsMonDefineParMon(&monitor);
    return status == crStatusOk ? CrPsMonSetParMonEnabled(monitor.parMonId, 1) : status;
}

/* Enables the last `count` monitors. */
static void start(unsigned count) {
    CrPsMonConfigInit();
    startRig();
    setDpMonServUser(GROUND);
    setDpMonMaxRepDelay(2);
    for (unsigned i = 0; i < count; i++) {
        CHECK_EQ(watch(MON_N_PMON - i, MON_PR_OOL_UI), crStatusOk);
    }
    FwPrStart(CrPsConfigGetParMonPr());
}

TEST(a_transition_list_longer_than_a_packet_comes_in_several) {
    start(MON_N_CTL);
    tick(1);
    EXPECT(12, 12, "0002 " TRANSITION TRANSITION, 252, 253);
    EXPECT(12, 12, "0002 " TRANSITION TRANSITION, 254, 255);
    EXPECT(12, 12, "0001 " TRANSITION, 256);
    EXPECT_SILENCE();
}

TEST(transitions_that_found_no_report_follow_after_their_delay) {
    start(MON_N_CTL);
    hoardReports(1);
    tick(1);
    EXPECT(12, 12, "0002 " TRANSITION TRANSITION, 252, 253);
    releaseHoard();
    tick(4);
    EXPECT_SILENCE();
    tick(1);
    EXPECT(12, 12, "0002 " TRANSITION TRANSITION, 254, 255);
    EXPECT(12, 12, "0001 " TRANSITION, 256);
    EXPECT_EMPTY_POOLS();
}

TEST(a_list_of_256_monitors_works_but_its_status_report_does_not_fit) {
    CrPsParMonCheckStatus_t status;
    start(MON_N_PMON);
    CHECK_EQ(getDpMonNmbEnbParMon(), 256);
    CHECK_EQ(getDpMonNmbAvailParMon(), 0);
    tick(8);
    CHECK_EQ(CrPsMonGetParMonStatus(256, &status), crStatusOk);
    CHECK_EQ(status, MON_BELOW);
    discardPackets(&ground);

    EXECUTE(12, 13, "");
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
}

TEST(a_monitoring_capacity_of_0_refuses_every_definition) {
    start(0);
    CHECK_EQ(watch(1, MON_PR_DEL_UI), crStatusNoRoom);
    EXECUTE(12, 23, "0001 01 0000 00000000 00000000 0000 01 0001 0001");
    EXPECT_FAILURE(4, VER_FMDL_FULL, 1);
    EXPECT_FAILURE(4, VER_MON_START_FD, 0);
    EXECUTE(12, 27, "");
    EXPECT(12, 28, "0000");
}
