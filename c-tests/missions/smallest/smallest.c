/* Every queue and list holds one entry. */
#include "harness/rig.h"

static void start(void) {
    CrPsTstConfigInit();
    startRig();
}

static CrFwStatus_t ping(void) {
    static Wire wire;
    makeCommand(&wire, GROUND, HOST, 1, 0, 17, 1, "");
    return uplink(&wire);
}

TEST(the_smallest_sizes_serve_a_command_in_every_cycle) {
    start();
    acks = ACK_ALL;
    for (int i = 0; i < 300; i++) {
        EXECUTE(17, 1, "");
        EXPECT_ACK(1);
        EXPECT_ACK(3);
        EXPECT(17, 2, "");
        EXPECT_ACK(7);
        EXPECT_SILENCE();
    }
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
}

TEST(an_in_queue_of_one_refuses_a_second_command_until_the_next_cycle) {
    start();
    CHECK_EQ(ping(), crStatusOk);
    CHECK_EQ(ping(), crStatusNoRoom);
    tick(1);
    EXPECT(17, 2, "");
    EXPECT_SILENCE();
    CHECK_EQ(ping(), crStatusOk);
}

TEST(an_out_queue_of_one_keeps_one_report_while_the_link_is_down) {
    start();
    ground.isDown = 1;
    EXECUTE(17, 1, "");
    EXPECT_NO_ERROR();
    EXECUTE(17, 1, "");
    EXPECT_ERROR(crOutStreamPQFull);

    ground.isDown = 0;
    tick(1);
    EXPECT(17, 2, "");
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(a_subtype_above_the_configured_maximum_never_runs_as_another_kind) {
    start();
    acks = ACK_ALL;
    /* Packed into one number with its type, one of these would equal (17,1). */
    for (unsigned excess = 1; excess <= 2; excess++) {
        EXECUTE(16, CR_FW_MAX_SERV_SUBTYPE + excess, "");
        EXPECT_FAILURE(2, VER_CRE_FD, crIllInCmdKind);
        EXPECT_SILENCE();
    }
    EXPECT_EMPTY_POOLS();
}
