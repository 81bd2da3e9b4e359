/* Components that the application drives itself, by their own calls or as state machines. */
#include <string.h>

#include <FwPrPrivate.h>
#include <FwSmPrivate.h>

#include "harness/rig.h"

static void start(void) {
    CrPsTstConfigInit();
    startRig();
}

static CrFwPckt_t makePing(void) {
    makeCommand(&lastCommand, GROUND, HOST, 1, ACK_END, 17, 1, "");
    CrFwPckt_t packet = CrFwPcktMake((CrFwPcktLength_t)lastCommand.length);
    memcpy(packet, lastCommand.bytes, lastCommand.length);
    return packet;
}

static FwSmDesc_t makePingReport(void) {
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(17, 2, 0, 0);
    CrFwOutCmpSetDest(report, GROUND);
    return report;
}

TEST(a_command_executed_by_hand_ends_by_its_call_or_its_trigger) {
    start();
    for (int byTrigger = 0; byTrigger <= 1; byTrigger++) {
        FwSmDesc_t inCmd = CrFwInFactoryMakeInCmd(makePing());
        CHECK_EQ(FwSmGetCurStateEmb(inCmd), CR_FW_INCMD_STATE_ACCEPTED);
        CrFwCmpExecute(inCmd);
        CHECK_EQ(FwSmGetCurStateEmb(inCmd), CR_FW_INCMD_STATE_PROGRESS);
        if (byTrigger) {
            FwSmMakeTrans(inCmd, CR_FW_INCMD_TR_TERMINATE);
        } else {
            CrFwInCmdTerminate(inCmd);
        }
        CHECK_EQ(FwSmGetCurStateEmb(inCmd), CR_FW_INCMD_STATE_TERMINATED);
        CrFwInFactoryReleaseInCmd(inCmd);
        tick(1);
        EXPECT(17, 2, "");
        EXPECT_ACK(7);
    }
    EXPECT_EMPTY_POOLS();
}

TEST(a_report_executed_by_hand_ends_by_its_call_or_its_trigger) {
    start();
    for (int byTrigger = 0; byTrigger <= 1; byTrigger++) {
        FwSmDesc_t report = makePingReport();
        CHECK_EQ(FwSmGetCurStateEmb(report), CR_FW_OUTCMP_STATE_LOADED);
        CrFwCmpExecute(report);
        EXPECT(17, 2, "");
        CHECK_EQ(FwSmGetCurStateEmb(report), CR_FW_OUTCMP_STATE_PENDING);
        if (byTrigger) {
            FwSmMakeTrans(report, CR_FW_OUTCMP_TR_TERMINATE);
        } else {
            CrFwOutCmpTerminate(report);
        }
        CHECK_EQ(FwSmGetCurStateEmb(report), CR_FW_OUTCMP_STATE_TERMINATED);
        CrFwOutFactoryReleaseOutCmp(report);
    }
    EXPECT_EMPTY_POOLS();
}

TEST(a_reset_takes_a_pending_report_back_to_loaded) {
    start();
    FwSmDesc_t report = makePingReport();
    CrFwCmpExecute(report);
    CHECK(CrFwOutCmpIsInPending(report));
    FwSmMakeTrans(report, CR_FW_BASE_TR_RESET);
    CHECK(CrFwOutCmpIsInLoaded(report));
}

TEST(a_report_is_tracked_by_hand_and_shows_its_attributes) {
    start();
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(17, 4, 0, 0);
    const CrFwInstanceId_t id = CrFwCmpGetInstanceId(report);
    CHECK_EQ(CrFwOutCmpGetServType(report), 17);
    CHECK_EQ(CrFwOutCmpGetParLength(report), 2 + CRC_SIZE);

    CHECK_EQ(CrFwOutRegistryGetState(id), crOutRegistryNotTracked);
    CrFwOutRegistryStartTracking(report);
    CHECK_EQ(CrFwOutRegistryGetState(id), crOutRegistryPending);
    CrFwOutRegistryUpdateState(report, crOutRegistryAborted);
    CHECK_EQ(CrFwOutRegistryGetState(id), crOutRegistryAborted);
    CHECK_EQ(CrFwOutRegistryGetLowerDiscriminant(CrFwOutRegistryGetCmdRepIndex(1, 2)), 1);
}

TEST(the_managers_count_what_they_hold_and_have_held) {
    start();
    FwSmDesc_t manager = CrFwOutManagerMake(0);
    CHECK_EQ(CrFwOutManagerGetPOCLSize(manager), 200);
    CHECK(CrFwOutManagerLoad(manager, makePingReport()));
    CHECK_EQ(CrFwOutManagerGetNOfPendingOutCmp(manager), 1);
    EXECUTE(17, 1, "");
    EXPECT(17, 2, "");
    EXPECT(17, 2, "");
    CHECK_EQ(CrFwOutManagerGetNOfPendingOutCmp(manager), 0);
    CHECK_EQ(CrFwOutManagerGetNOfLoadedOutCmp(manager), 2);
    CHECK_EQ(CrFwInManagerGetNOfLoadedInCmp(CrFwInManagerMake(0)), 1);
}

TEST(an_in_stream_hands_over_a_packet_on_its_trigger_and_drops_the_rest_at_shutdown) {
    start();
    FwSmDesc_t stream = CrFwInStreamMake(0);
    CHECK_EQ(CrFwInStreamGetPcktQueueSize(stream), 40);
    CHECK_EQ(CrFwInStreamGetNOfGroups(), 16);
    CHECK_EQ(FwSmGetCurStateEmb(stream), CR_FW_INSTREAM_STATE_WAITING);
    command(17, 1, "");
    command(17, 1, "");
    FwSmMakeTrans(stream, CR_FW_INSTREAM_TR_PACKET_AVAILABLE);
    CHECK_EQ(FwSmGetCurStateEmb(stream), CR_FW_INSTREAM_STATE_PCKT_AVAIL);

    FwSmMakeTrans(stream, CR_FW_INSTREAM_TR_GET_PCKT);
    CHECK_EQ(CrFwInStreamGetNOfPendingPckts(stream), 1);
    CrFwInStreamDefShutdownAction(stream);
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 1);
}

TEST(an_out_stream_sends_what_it_has_queued_on_its_trigger) {
    start();
    FwSmDesc_t stream = CrFwOutStreamGet(GROUND);
    ground.isDown = 1;
    EXECUTE(17, 1, "");
    CHECK_EQ(FwSmGetCurStateEmb(stream), CR_FW_OUTSTREAM_STATE_BUFFERING);
    ground.isDown = 0;
    FwSmMakeTrans(stream, CR_FW_OUTSTREAM_TR_CONNECTION_AVAILABLE);
    EXPECT(17, 2, "");
    CHECK_EQ(FwSmGetCurStateEmb(stream), CR_FW_OUTSTREAM_STATE_READY);
}

TEST(a_queue_of_the_applications_own_releases_its_packets_when_reset) {
    static struct CrFwPcktQueue queue;
    CrFwPcktQueueInit(&queue, 3);
    CHECK(CrFwPcktQueuePush(&queue, makePing()) && CrFwPcktQueuePush(&queue, makePing()));
    CHECK_EQ(CrFwPcktQueueGetNOfPckts(&queue), 2);
    CrFwPcktQueueReset(&queue);
    CHECK_EQ(CrFwPcktQueueGetNOfPckts(&queue), 0);
    EXPECT_EMPTY_POOLS();
    CrFwPcktQueueShutdown(&queue);
}

TEST(the_ready_made_checks_give_what_their_names_say) {
    CHECK(CrFwSmCheckAlwaysTrue(NULL) && CrFwPrCheckAlwaysTrue(NULL));
    CHECK(SmDummyGuard(NULL) && PrDummyGuard(NULL));
    CHECK(!CrFwSmCheckAlwaysFalse(NULL));
    CHECK_EQ(CrFwInLoaderDefNoRerouting(PEER), 0);
}

TEST(the_ready_made_empty_actions_leave_the_outcome_alone) {
    start();
    FwSmDesc_t report = makePingReport();
    CrFwSetSmOutcome(report, 7);
    CrFwSmEmptyAction(report);
    SmDummyAction(report);
    CrFwPrEmptyAction(CrFwCmpGetResetPr(report));
    CHECK_EQ(CrFwGetSmOutcome(report), 7);
}

TEST(the_default_configuration_passes_the_checks_of_its_streams_and_managers) {
    CHECK(CrFwAuxOutRegistryConfigCheck() && CrFwAuxOutFactoryConfigCheck());
    CHECK(CrFwAuxOutStreamConfigCheck() && CrFwAuxInStreamConfigCheck());
    CHECK(CrFwAuxInRegistryConfigCheck());
    CHECK(CrFwAuxInManagerConfigCheck() && CrFwAuxOutManagerConfigCheck());
    CHECK_EQ(CrFwInFactoryGetMaxNOfInRep(), 10);
}
