/* Callbacks that call back into the library, and calls at the wrong time. */
#include "harness/rig.h"

enum { OWN = 200 };

/* Each callback counts itself, and the one whose turn it is disturbs the library. */
static unsigned calls, turn, offers;
static void (*disturbance)(void);
static FwSmDesc_t latest;

static void call(void) {
    if (++calls == turn) {
        disturbance();
    }
}

static void action(FwSmDesc_t component) {
    latest = component;
    call();
}

static CrFwBool_t passes(FwSmDesc_t component) {
    action(component);
    return 1;
}

static CrFwBool_t isLast(FwSmDesc_t component) {
    return !passes(component);
}

static CrFwBool_t isValid(FwPrDesc_t check) {
    (void)check;
    call();
    return 1;
}

static void reply(FwSmDesc_t inCmd) {
    CrFwSend(17, 2, OTHER_PEER + 1, NULL, 0);
    CrFwSend(OWN, 2, OTHER_PEER + 1, NULL, 0);
    action(inCmd);
}

static void onOutcome(const CrFwOutcomeReport_t* report, void* context) {
    (void)context;
    action(report->inCmd);
}

static void onError(const CrFwErrReport_t* report, void* context) {
    (void)context;
    action(report->cmp);
}

/* Refuses some packets, so that the queue is used too. */
static CrFwBool_t link(const unsigned char* bytes, size_t length, void* context) {
    (void)bytes;
    (void)length;
    (void)context;
    call();
    return offers++ % 2;
}

static void readClock(CrFwClockTime_t* time, void* context) {
    (void)context;
    *time = now;
    call();
}

static void start(void) {
    const CrFwInCmdKind_t in = {OWN, 1, 0, 0, 0, isValid, passes, action, reply, action, action};
    const CrFwOutCmpKind_t out = {OWN, 2, 0, 0, 0, passes, passes, isLast, action, action, action};
    CrPsTstConfigInit();
    startRig();
    CHECK_EQ(CrFwRegisterInCmd(&in), crStatusOk);
    CHECK_EQ(CrFwRegisterOutCmp(&out), crStatusOk);
    CHECK_EQ(CrFwRegisterLink(OTHER_PEER + 1, link, NULL), crStatusOk);
}

static void resetInFactory(void) {
    CrFwCmpReset(CrFwInFactoryMake());
}

static void resetOutFactory(void) {
    CrFwCmpReset(CrFwOutFactoryMake());
}

static void resetManagers(void) {
    CrFwCmpReset(CrFwInManagerMake(0));
    CrFwCmpReset(CrFwOutManagerMake(0));
}

static void executeManagers(void) {
    CrFwCmpExecute(CrFwInManagerMake(0));
    CrFwCmpExecute(CrFwOutManagerMake(0));
}

static void resetStream(void) {
    CrFwCmpReset(CrFwOutStreamGet(OTHER_PEER + 1));
}

static void flushStream(void) {
    CrFwOutStreamConnectionAvail(CrFwOutStreamGet(OTHER_PEER + 1));
}

static void abortAll(void) {
    CrFwInManagerAbortAll(CrFwInManagerMake(0));
}

static void releaseLatest(void) {
    CrFwInFactoryReleaseInCmd(latest);
    CrFwOutFactoryReleaseOutCmp(latest);
}

static void restartAndReuse(void) {
    CrFwStart();
    command(OWN, 1, "");
    CrFwCmpExecute(CrFwInLoaderMake());
    CrFwSend(OWN, 2, GROUND, NULL, 0);
}

/* Runs commands that succeed and fail, and gives the number of callbacks that it took. */
static unsigned runTraffic(void) {
    calls = offers = 0;
    CrFwSetAppErrCode(crNoAppErr);
    command(OWN, 1, "");
    command(OWN, 9, "");
    command(17, 3, "0001");
    command(17, 1, "");
    command(OWN, 1, "");
    for (int cycle = 0; cycle < 8; cycle++) {
        CrFwRunCycle();
    }
    EXPECT_EMPTY_POOLS();
    CHECK(CrFwGetAppErrCode() != crPcktRelErr);
    discardPackets(&ground);
    return calls;
}

TEST(any_callback_may_reset_release_or_execute_anything) {
    static void (*const disturbances[])(void) = {
        resetInFactory, resetOutFactory, resetManagers, executeManagers, resetStream,
        flushStream,    abortAll,        releaseLatest, restartAndReuse, CrFwShutdown};
    start();
    CrFwRegisterClock(readClock, NULL);
    CrFwRegisterOutcomeHandler(onOutcome, NULL);
    CrFwRegisterErrHandler(onError, NULL);
    acks = ACK_ALL;
    const unsigned undisturbed = runTraffic();
    CHECK(undisturbed > 30);

    for (size_t i = 0; i < COUNT_OF(disturbances); i++) {
        disturbance = disturbances[i];
        for (turn = 1; turn < undisturbed; turn++) {
            CHECK_EQ(CrFwStart(), crStatusOk);
            CHECK(runTraffic() >= turn);
        }
    }
}

static void loadAnother(FwSmDesc_t outCmp) {
    (void)outCmp;
    CHECK_EQ(CrFwSend(17, 2, GROUND, NULL, 0), crStatusOk);
}

TEST(a_report_loaded_from_an_update_action_goes_out_in_the_same_pass) {
    const CrFwOutCmpKind_t kind = {.servType = OWN, .servSubType = 3, .updateAction = loadAnother};
    start();
    CrFwRegisterOutCmp(&kind);
    CrFwSend(OWN, 3, GROUND, NULL, 0);
    tick(1);
    EXPECT(OWN, 3, "");
    EXPECT(17, 2, "");
    EXPECT_EMPTY_POOLS();
}

static void startCycle(void) {
    CHECK_EQ(CrFwRunCycle(), crStatusWrongState);
    CHECK_EQ(CrFwSendReports(), crStatusWrongState);
}

TEST(a_cycle_cannot_start_inside_a_cycle) {
    start();
    disturbance = startCycle;
    turn = 1;
    EXECUTE(OWN, 1, "");
    CHECK(calls > 1);
}

static void reportTheError(const CrFwErrReport_t* report, void* context) {
    (void)report;
    (void)context;
    calls++;
    CrFwSend(OWN, 2, GROUND, NULL, 0);
}

TEST(an_error_handler_that_causes_errors_does_not_recurse_for_ever) {
    start();
    hoardReports(0);
    CrFwRegisterErrHandler(reportTheError, NULL);
    CrFwSend(OWN, 2, GROUND, NULL, 0);
    CHECK_EQ(calls, 2);
}

TEST(a_factory_reset_with_pending_components_releases_each_once) {
    start();
    setDpTstAreYouAliveTimeOut(10);
    setDpTstOnBoardConnectDestLstItem(0, PEER);
    EXECUTE(17, 3, "%2", PEER);
    CrFwSend(17, 2, GROUND, NULL, 0);
    resetOutFactory();
    resetInFactory();
    EXPECT_EMPTY_POOLS();

    /* The slots are given out again while the managers still list their old users. */
    EXECUTE(17, 1, "");
    EXPECT(17, 2, "");
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(nothing_runs_before_start_up_or_after_shutdown) {
    static Wire ping;
    makeCommand(&ping, GROUND, HOST, 1, ACK_NONE, 17, 1, "");
    CHECK_EQ(uplink(&ping), crStatusWrongState);
    CHECK_EQ(CrFwRunCycle(), crStatusWrongState);

    start();
    CHECK_EQ(uplink(&ping), crStatusOk);
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(17, 2, 0, 0);
    CrFwShutdown();
    EXPECT_EMPTY_POOLS();
    CHECK_EQ(uplink(&ping), crStatusWrongState);
    CHECK_EQ(CrFwRunCycle(), crStatusWrongState);
    CHECK(!CrFwOutLoaderLoad(report));
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_HANDLE);

    CHECK_EQ(CrFwStart(), crStatusOk);
    EXECUTE(17, 1, "");
    EXPECT(17, 2, "");
    EXPECT_SILENCE();
}

TEST(the_four_steps_together_are_a_cycle) {
    start();
    acks = ACK_ACCEPT;
    command(17, 1, "");
    CHECK_EQ(CrFwLoadPckts(), crStatusOk);
    CHECK_EQ(CrFwSendReports(), crStatusOk);
    EXPECT_ACK(1);
    EXPECT_SILENCE();
    CHECK_EQ(CrFwExecuteCmds(), crStatusOk);
    CHECK_EQ(CrFwExecuteServices(), crStatusOk);
    EXPECT_SILENCE();
    CHECK_EQ(CrFwSendReports(), crStatusOk);
    EXPECT(17, 2, "");
}

TEST(a_wrong_handle_changes_nothing_and_sets_the_error_code) {
    start();
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(17, 2, 0, 0);
    CrFwOutStreamConnectionAvail(report);
    CHECK_EQ(CrFwGetAppErrCode(), crNotOutStream);
    CHECK(CrFwInStreamGetPckt(NULL) == NULL);
    CHECK_EQ(CrFwGetAppErrCode(), crNotInStream);
    CHECK(!CrFwOutLoaderLoad(CrFwInLoaderMake()));
    CHECK_EQ(CrFwGetAppErrCode(), crNotOutCmp);
    CrFwInFactoryReleaseInCmd(report);
    CHECK_EQ(CrFwGetAppErrCode(), crInCmdRelErr);
    CHECK(!CrFwInManagerLoad(CrFwInManagerMake(0), report));
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_HANDLE);
    CHECK(CrFwOutCmpIsInLoaded(report));

    CrFwOutFactoryReleaseOutCmp(report);
    CrFwSetAppErrCode(crNoAppErr);
    CHECK(CrFwOutCmpIsInLoaded(report) && CrFwCmpGetInstanceId(report) == (HOST << 9) + 1);
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
    CHECK(CrFwOutCmpGetPckt(report) == NULL);
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_HANDLE);
    CrFwOutFactoryReleaseOutCmp(report);
    CHECK_EQ(CrFwGetAppErrCode(), crOutCmpRelErr);
}
