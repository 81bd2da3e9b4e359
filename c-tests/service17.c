/* Service 17. */
#include "harness/rig.h"

static void start(void) {
    CrPsTstConfigInit();
    startRig();
    setDpTstAreYouAliveTimeOut(2.0);
    setDpTstOnBoardConnectDestLstItem(0, PEER);
    setDpTstOnBoardConnectDestLstItem(1, OTHER_PEER);
}

static void answerFrom(unsigned source) {
    static Wire answer;
    makeReport(&answer, source, HOST, 77, 17, 2, "");
    CHECK_EQ(uplink(&answer), crStatusOk);
}

TEST(a_ping_with_all_flags_gets_four_reports) {
    start();
    acks = ACK_ALL;
    EXECUTE(17, 1, "");
    EXPECT_ACK(1);
    EXPECT_ACK(3);
    EXPECT(17, 2, "");
    EXPECT_ACK(7);
    EXPECT_SILENCE();
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(a_ping_with_data_is_rejected) {
    start();
    EXECUTE(17, 1, "00");
    EXPECT_FAILURE(2, VER_ILL_LEN, 14);
    EXPECT_SILENCE();
}

TEST(a_ping_is_unknown_until_the_service_is_installed) {
    startRig();
    EXECUTE(17, 1, "");
    EXPECT_FAILURE(2, VER_CRE_FD, crIllInCmdKind);
    CHECK_EQ(getDpSize(DpIdareYouAliveTimeOut), 0);

    CrPsTstConfigInit();
    EXECUTE(17, 1, "");
    EXPECT(17, 2, "");
}

TEST(a_ping_fails_its_start_when_no_report_can_be_made) {
    start();
    hoardReports(0);
    EXECUTE(17, 1, "");
    EXPECT_ERROR(crOutFactNoRes);
    CHECK_EQ(EXPECT_ERROR(psOutFactoryFail)->servType, 17);
    EXPECT_SILENCE();
    CHECK_EQ(getDpVerNOfStartFailed(), 0); /* the (1,4) could not be made either */
    releaseHoard();
    EXPECT_EMPTY_POOLS();
}

TEST(a_connection_test_pings_its_target_and_reports_the_answer) {
    static Wire ping;
    start();
    acks = ACK_ALL;
    EXECUTE(17, 3, "%2", PEER);
    EXPECT_ACK(1);
    EXPECT_ACK(3);
    EXPECT_SILENCE();
    makeCommand(&ping, HOST, PEER, 1, ACK_NONE, 17, 1, "");
    CHECK_BYTES(takePacket(&peer)->bytes, ping.bytes, ping.length);
    CHECK_EQ(getDpTstOnBoardConnectDest(), PEER);
    CHECK(getDpTstAreYouAliveStart() == 1000.125);

    answerFrom(PEER);
    tick(2);
    /* The command to the peer took no count from ground's reports. */
    CHECK_EQ(numberAt(EXPECT(17, 4, "%2", PEER)->bytes + 2, 2), 0xC003);
    EXPECT_ACK(7);
    EXPECT_SILENCE();
    CHECK_EQ(getDpTstAreYouAliveSrc(), PEER);
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
}

TEST(a_target_too_wide_for_an_apid_is_refused_and_no_other_is_pinged) {
    start();
    setDpTstOnBoardConnectDestLstItem(2, 128 + PEER);
    EXECUTE(17, 3, "%2", 128 + PEER);
    EXPECT_FAILURE(4, VER_TST_ILL_DEST, 128 + PEER);
    CHECK(takePacket(&peer) == NULL);
    EXPECT_EMPTY_POOLS();
}

TEST(a_command_for_an_id_too_wide_for_an_apid_has_no_route) {
    FwSmDesc_t ping;
    start();
    ping = CrFwOutFactoryMakeOutCmp(17, 1, 0, 0);
    CrFwOutCmpSetDest(ping, 128 + PEER);
    CrFwOutLoaderLoad(ping);
    tick(1);
    EXPECT_ERROR(crOutCmpSendPcktInvDest);
    CHECK(takePacket(&peer) == NULL);
    EXPECT_EMPTY_POOLS();
}

TEST(a_connection_test_times_out_exactly_at_its_limit) {
    start();
    EXECUTE(17, 3, "%2", PEER);
    tick(2 * CYCLES_PER_SECOND - 1);
    EXPECT_SILENCE();
    tick(1);
    EXPECT_FAILURE(8, VER_TST_TO, 0);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(an_answer_in_the_last_cycle_counts_and_a_later_one_does_not) {
    start();
    EXECUTE(17, 3, "%2", PEER);
    tick(2 * CYCLES_PER_SECOND - 2);
    answerFrom(PEER);
    tick(2);
    EXPECT(17, 4, "%2", PEER);

    EXECUTE(17, 3, "%2", PEER);
    tick(2 * CYCLES_PER_SECOND - 1);
    answerFrom(PEER);
    tick(2);
    EXPECT_FAILURE(8, VER_TST_TO, 0);
    EXPECT_SILENCE();
}

TEST(a_time_out_keeps_its_resolution_at_the_end_of_time) {
    start();
    now.seconds = 0xFFFFFFFE;
    setDpTstAreYouAliveTimeOut(1.0);
    EXECUTE(17, 3, "%2", PEER);
    tick(CYCLES_PER_SECOND - 1);
    EXPECT_SILENCE();
    tick(1);
    const Wire* failure = EXPECT_FAILURE(8, VER_TST_TO, 0);
    CHECK_BYTES(failure->bytes + 13, "\xFF\xFF\xFF\xFF\x20\x00", 6);
}

TEST(a_connection_test_waits_anew_from_a_clock_that_was_set_back) {
    start();
    EXECUTE(17, 3, "%2", PEER);
    now.seconds = 10;
    tick(2 * CYCLES_PER_SECOND);
    EXPECT_SILENCE();
    tick(1);
    EXPECT_FAILURE(8, VER_TST_TO, 0);
    EXPECT_EMPTY_POOLS();
}

TEST(two_connection_tests_each_get_their_own_result) {
    static Wire silent;
    start();
    EXECUTE(17, 3, "%2", OTHER_PEER);
    silent = lastCommand;
    tick(3);
    EXECUTE(17, 3, "%2", PEER);
    answerFrom(PEER);
    tick(2);
    EXPECT(17, 4, "%2", PEER);
    tick(9);
    EXPECT_SILENCE();
    tick(1);
    EXPECT_FAILURE_OF(&silent, 8, VER_TST_TO, 0);
    EXPECT_EMPTY_POOLS();
}

TEST(two_answers_in_one_cycle_end_both_tests) {
    start();
    command(17, 3, "%2", PEER);
    EXECUTE(17, 3, "%2", OTHER_PEER);
    answerFrom(PEER);
    answerFrom(OTHER_PEER);
    tick(2);
    EXPECT(17, 4, "%2", PEER);
    EXPECT(17, 4, "%2", OTHER_PEER);
}

TEST(a_target_that_is_not_listed_is_refused) {
    start();
    EXECUTE(17, 3, "%2", 13);
    EXPECT_FAILURE(4, VER_TST_ILL_DEST, 13);
    EXECUTE(17, 3, "0000"); /* matches the unused entries of the list */
    EXPECT_FAILURE(4, VER_TST_ILL_DEST, 0);
    CHECK_EQ(getDpTstOnBoardConnectDest(), 0);
    EXPECT_EMPTY_POOLS();
}

TEST(a_connection_test_that_cannot_make_both_packets_sends_neither) {
    start();
    hoardReports(1);
    EXECUTE(17, 3, "%2", PEER);
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    CHECK(takePacket(&peer) == NULL);
    releaseHoard();
    EXPECT_EMPTY_POOLS();
}

TEST(a_waiting_connection_test_leaks_nothing_when_its_manager_is_reset) {
    start();
    EXECUTE(17, 3, "%2", PEER);
    CrFwCmpReset(CrFwInManagerMake(0));
    EXPECT_EMPTY_POOLS();
}

static void runFigure(FwPrDesc_t figure, FwSmDesc_t inCmd) {
    ((CrPsTstData_t*)FwPrGetData(figure))->cmd17s3 = inCmd;
    FwPrRun(figure);
}

static void ownStart(FwSmDesc_t inCmd) {
    runFigure(CrPsTstConfigGetStart17s3(), inCmd);
}

static void ownProgress(FwSmDesc_t inCmd) {
    runFigure(CrPsTstConfigGetPrgr17s3(), inCmd);
}

static void ownTermination(FwSmDesc_t inCmd) {
    if (!((CrPsTstData_t*)FwPrGetData(CrPsTstConfigGetPrgr17s3()))->isRep17s4Alive) {
        CrFwInCmdFail(inCmd, 42, 0);
    }
}

TEST(an_application_can_build_its_own_connection_test_from_the_two_procedures) {
    static CrPsTstData_t data;
    const CrFwInCmdKind_t own = {.servType = 17,
                                 .servSubType = 3,
                                 .dataLength = 2,
                                 .startAction = ownStart,
                                 .progressAction = ownProgress,
                                 .terminationAction = ownTermination};
    start();
    CHECK_EQ(CrFwRegisterInCmd(&own), crStatusOk);
    EXECUTE(17, 3, "%2", PEER);
    answerFrom(PEER);
    tick(2);
    EXPECT(17, 4, "%2", PEER);

    CHECK(CrPsCmd17s3StartCreate(&data) == CrPsTstConfigGetStart17s3());
    CHECK(CrPsCmd17s3PrgrCreate(&data) == CrPsTstConfigGetPrgr17s3());
    EXECUTE(17, 3, "%2", PEER);
    CHECK_EQ(CrFwOutCmpGetServSubType(data.rep17s4), 4);
    tick(2 * CYCLES_PER_SECOND);
    EXPECT_FAILURE(8, 42, 0);
    EXPECT_EMPTY_POOLS();
}

TEST(the_items_of_service_17_are_its_named_variables) {
    start();
    CHECK_ITEM(DpIdareYouAliveTimeOut, dpTstParams.areYouAliveTimeOut);
    CHECK_ITEM(DpIdonBoardConnectDestLst, dpTstParams.onBoardConnectDestLst);
    CHECK_ITEM(DpIdareYouAliveSrc, dpTstVars.areYouAliveSrc);
    CHECK_ITEM(DpIdareYouAliveStart, dpTstVars.areYouAliveStart);
    CHECK_ITEM(DpIdonBoardConnectDest, dpTstVars.onBoardConnectDest);
}
