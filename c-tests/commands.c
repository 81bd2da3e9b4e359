/* An application's own commands, as service 1 and the outcome handler see them. */
#include <string.h>

#include "harness/rig.h"

enum { OWN = 200 };

/* The callbacks that ran, one letter each, and what the test has told them to do. */
static char trace[64];
static struct {
    int isInvalid, isHeld;
    unsigned validityCode, startCode, terminationCode, steps, failingStep;
} plan;
static FwSmDesc_t running;

#define EXPECT_TRACE(text) (CHECK_BYTES(trace, text, sizeof text), memset(trace, 0, sizeof trace))

static void note(char letter) {
    trace[strlen(trace)] = letter;
}

static CrFwBool_t isValid(FwPrDesc_t check) {
    note('v');
    CHECK_EQ(CrFwPcktGetServType(CrFwInCmdGetPcktFromPrDesc(check)), OWN);
    if (plan.validityCode != 0) {
        CrFwSetPrOutcome(check, (CrFwOutcome_t)plan.validityCode);
        setDpVerFailData(0xABCD);
    }
    return !plan.isInvalid;
}

static CrFwBool_t isReady(FwSmDesc_t inCmd) {
    note('r');
    running = inCmd;
    return !plan.isHeld;
}

static void finishWith(FwSmDesc_t inCmd, unsigned code, unsigned data) {
    if (code == 0) {
        CrFwSetSmOutcome(inCmd, 1);
    } else {
        CHECK_EQ(CrFwInCmdFail(inCmd, (CrFwOutcome_t)code, data), crStatusOk);
    }
}

static void startAction(FwSmDesc_t inCmd) {
    note('s');
    finishWith(inCmd, plan.startCode, 11);
}

static void progressAction(FwSmDesc_t inCmd) {
    unsigned step = CrFwInCmdGetProgressStepId(inCmd) + 1u;
    note('p');
    if (plan.steps != 0) {
        CrFwInCmdSetProgressStepId(inCmd, (CrFwProgressStepId_t)step);
        CrFwInCmdSetProgressActionCompleted(inCmd, step == plan.steps);
    }
    finishWith(inCmd, step == plan.failingStep ? 66 : 0, 22);
}

static void terminationAction(FwSmDesc_t inCmd) {
    note('t');
    finishWith(inCmd, plan.terminationCode, 33);
}

static void abortAction(FwSmDesc_t inCmd) {
    note('a');
    CHECK(CrFwInCmdIsInAborted(inCmd));
}

static const CrFwInCmdKind_t own = {
    OWN, 1, 0, 2, 0, isValid, isReady, startAction, progressAction, terminationAction, abortAction};

static void start(void) {
    startRig();
    CHECK_EQ(CrFwRegisterInCmd(&own), crStatusOk);
}

TEST(a_command_runs_its_actions_in_order_within_one_cycle) {
    start();
    EXECUTE(OWN, 1, "0102");
    EXPECT_TRACE("vrspt");
    EXPECT_SILENCE();
    CHECK_EQ(CrFwInRegistryGetState(1), crInRegistryTerminated);
    CHECK_EQ(CrFwInRegistryGetState(2), crInRegistryNotTracked);
    EXPECT_EMPTY_POOLS();
}

TEST(each_acknowledge_flag_gives_its_own_report) {
    start();
    plan.steps = 1;
    for (acks = 0; acks <= ACK_ALL; acks++) {
        EXECUTE(OWN, 1, "0102");
        if (acks & ACK_ACCEPT) {
            EXPECT_ACK(1);
        }
        if (acks & ACK_START) {
            EXPECT_ACK(3);
        }
        if (acks & ACK_PROGRESS) {
            EXPECT_STEP(1);
        }
        if (acks & ACK_END) {
            EXPECT_ACK(7);
        }
        EXPECT_SILENCE();
        EXPECT_TRACE("vrspt");
    }
}

TEST(a_command_waits_until_it_is_ready_and_shows_its_attributes) {
    start();
    plan.isHeld = 1;
    acks = ACK_START | ACK_END;
    EXECUTE(OWN, 1, "0102");
    tick(1);
    EXPECT_TRACE("vrr");
    CHECK(CrFwInCmdIsInAccepted(running) && !CrFwInCmdIsInProgress(running));
    CHECK_EQ(CrFwInRegistryGetState(1), crInRegistryPending);
    CHECK_EQ(CrFwInCmdGetSrc(running), GROUND);
    CHECK_EQ(CrFwInCmdGetGroup(running), 0);
    CHECK_EQ(CrFwInCmdGetServType(running), OWN);
    CHECK_EQ(CrFwInCmdGetServSubType(running), 1);
    CHECK_EQ(CrFwInCmdGetDiscriminant(running), 0);
    CHECK_EQ(CrFwInCmdGetSeqCnt(running), 1);
    CHECK_EQ(CrFwInCmdGetParLength(running), 2 + CRC_SIZE);
    CHECK_BYTES(CrFwInCmdGetPckt(running), lastCommand.bytes, lastCommand.length);
    CHECK(!CrFwInCmdIsAcceptAck(running) && CrFwInCmdIsStartAck(running));
    CHECK(!CrFwInCmdIsProgressAck(running) && CrFwInCmdIsTermAck(running));

    plan.isHeld = 0;
    tick(1);
    EXPECT_TRACE("rspt");
    CHECK(CrFwInCmdIsInTerminated(running));
}

TEST(the_length_is_checked_before_the_kind_s_own_check) {
    start();
    EXECUTE(OWN, 1, "01");
    EXPECT_FAILURE(2, VER_ILL_LEN, 14);
    EXECUTE(OWN, 1, "010203");
    EXPECT_FAILURE(2, VER_ILL_LEN, 16);
    EXPECT_TRACE("");
}

TEST(a_failed_validity_check_reports_its_own_code_or_a_general_one) {
    start();
    plan.isInvalid = 1;
    plan.validityCode = 77;
    EXECUTE(OWN, 1, "0102");
    EXPECT_FAILURE(2, 77, 0xABCD);
    plan.validityCode = 0;
    EXECUTE(OWN, 1, "0102");
    EXPECT_FAILURE(2, VER_ACC_FAIL, 0);
    EXPECT_TRACE("vv");
    CHECK_EQ(getDpVerNOfAccFailed(), 2);
    CHECK_EQ(getDpVerFailCodeAccFailed(), VER_ACC_FAIL);
    CHECK_EQ(getDpVerPcktIdAccFailed(), 0x18A0);
    EXPECT_EMPTY_POOLS();
}

TEST(a_failed_start_aborts_the_command) {
    start();
    plan.startCode = 44;
    EXECUTE(OWN, 1, "0102");
    EXPECT_TRACE("vrsa");
    EXPECT_FAILURE(4, 44, 11);
    EXPECT_SILENCE();
    CHECK_EQ(CrFwInRegistryGetState(1), crInRegistryAborted);
    CHECK_EQ(getDpVerNOfStartFailed(), 1);
    CHECK_EQ(getDpVerFailCodeStartFailed(), 44);
    CHECK_EQ(getDpVerPcktIdStartFailed(), 0x18A0);
    CHECK_EQ(getDpVerFailCode(), 44);
    CHECK_EQ(getDpVerFailData(), 11);
}

TEST(a_failed_step_is_reported_and_the_command_goes_on) {
    start();
    plan.steps = 3;
    plan.failingStep = 2;
    acks = ACK_PROGRESS;
    EXECUTE(OWN, 1, "0102");
    EXPECT_STEP(1);
    tick(1);
    EXPECT_STEP_FAILURE(2, 66, 22);
    CHECK(CrFwInCmdIsInProgress(running) && !CrFwInCmdIsProgressActionCompleted(running));
    CHECK_EQ(CrFwInCmdGetNOfProgressFailure(running), 1);
    tick(1);
    EXPECT_STEP(3);
    EXPECT_TRACE("vrspppt");
    CHECK_EQ(getDpVerNOfPrgrFailed(), 1);
    CHECK_EQ(getDpVerStepPrgrFailed(), 2);
    CHECK_EQ(getDpVerFailCodePrgrFailed(), 66);
    CHECK_EQ(getDpVerPcktIdPrgrFailed(), 0x18A0);
}

TEST(a_failed_termination_aborts_the_command) {
    start();
    plan.terminationCode = 88;
    EXECUTE(OWN, 1, "0102");
    EXPECT_TRACE("vrspta");
    EXPECT_FAILURE(8, 88, 33);
    CHECK_EQ(getDpVerNOfTermFailed(), 1);
    CHECK_EQ(getDpVerFailCodeTermFailed(), 88);
    CHECK_EQ(getDpVerPcktIdTermFailed(), 0x18A0);
}

TEST(with_no_termination_action_a_failed_progress_fails_the_command) {
    const CrFwInCmdKind_t bare = {
        .servType = OWN, .servSubType = 2, .progressAction = progressAction};
    start();
    CrFwRegisterInCmd(&bare);
    plan.failingStep = 1;
    EXECUTE(OWN, 2, "");
    EXPECT_STEP_FAILURE(0, 66, 22);
    EXPECT_FAILURE(8, 66, 22);
}

TEST(one_failure_code_can_be_disabled_in_one_report) {
    start();
    CrFwOutRegistrySetEnable(1, 4, 44, 0);
    plan.startCode = 44;
    EXECUTE(OWN, 1, "0102");
    EXPECT_SILENCE();
    plan.startCode = 45;
    EXECUTE(OWN, 1, "0102");
    EXPECT_FAILURE(4, 45, 11);
    plan.startCode = 0;
    plan.terminationCode = 44;
    EXECUTE(OWN, 1, "0102");
    EXPECT_FAILURE(8, 44, 33);
}

TEST(a_command_aborted_from_outside_tells_its_source_and_runs_its_abort_action) {
    start();
    plan.isHeld = 1;
    EXECUTE(OWN, 1, "0102");
    CHECK_EQ(CrFwInCmdAbort(running), crStatusOk);
    CHECK_EQ(CrFwInCmdAbort(running), crStatusWrongState);
    tick(1);
    EXPECT_TRACE("vra");
    EXPECT_FAILURE(4, VER_CMD_ABORTED, 0);
    CHECK_EQ(CrFwInCmdAbort(running), crStatusBadHandle);
    EXPECT_EMPTY_POOLS();
}

TEST(a_manager_aborts_and_removes_one_command) {
    static Wire second;
    start();
    plan.steps = 9;
    command(OWN, 1, "0102");
    EXECUTE(OWN, 1, "0102");
    second = lastCommand;
    CHECK_EQ(CrFwInManagerAbort(CrFwInManagerMake(1), running), crStatusUnknown);
    CHECK_EQ(CrFwInManagerAbort(CrFwInManagerMake(0), running), crStatusOk);
    CHECK_EQ(CrFwInManagerGetNOfPendingInCmp(CrFwInManagerMake(0)), 1);
    CHECK_EQ(CrFwInRegistryGetState(2), crInRegistryAborted);
    tick(1);
    EXPECT_TRACE("vvrsprspap");
    EXPECT_FAILURE_OF(&second, 8, VER_CMD_ABORTED, 0);
    EXPECT_SILENCE();
}

TEST(a_manager_aborts_all_its_commands) {
    start();
    plan.steps = 9;
    command(OWN, 1, "0102");
    EXECUTE(OWN, 1, "0102");
    CHECK_EQ(CrFwInManagerAbortAll(CrFwInManagerMake(0)), crStatusOk);
    tick(1);
    EXPECT_TRACE("vvrsprspaa");
    CHECK_EQ(ground.taken, 2);
    EXPECT_EMPTY_POOLS();
}

static CrFwOutcomeReport_t outcomes[8];
static unsigned outcomeCount;

static void noteOutcome(const CrFwOutcomeReport_t* report, void* context) {
    CHECK(context == outcomes);
    outcomes[outcomeCount++] = *report;
}

TEST(the_outcome_handler_hears_what_service_1_reports) {
    start();
    CHECK_EQ(CrFwRegisterOutcomeHandler(noteOutcome, outcomes), crStatusOk);
    acks = ACK_ACCEPT;
    plan.startCode = 44;
    EXECUTE(OWN, 1, "0102");
    EXECUTE(OWN, 9, "");
    CHECK_EQ(outcomeCount, 3);
    CHECK(outcomes[0].outcome == crCmdAckAccSucc && outcomes[0].failCode == 1);
    CHECK(outcomes[1].outcome == crCmdAckStrFail && outcomes[1].failCode == 44);
    CHECK(outcomes[1].inCmd == running && outcomes[1].servType == OWN);
    CHECK(outcomes[2].outcome == crCmdAckCreFail && outcomes[2].failCode == VER_CRE_FD);
    CHECK(outcomes[2].inCmd == NULL && outcomes[2].servSubType == 9);
    CHECK_EQ(ground.taken, 3);
}

TEST(registration_refuses_a_second_kind_and_stops_at_its_capacity) {
    CrFwInCmdKind_t kind = own;
    start();
    CHECK_EQ(CrFwRegisterInCmd(&kind), crStatusDuplicate);
    CHECK_EQ(CrFwRegisterInCmd(NULL), crStatusBadArgument);
    for (kind.servSubType = 2; kind.servSubType <= CR_FW_MAX_NOF_APP_KINDS; kind.servSubType++) {
        CHECK_EQ(CrFwRegisterInCmd(&kind), crStatusOk);
    }
    CHECK_EQ(CrFwRegisterInCmd(&kind), crStatusNoRoom);
    EXECUTE(OWN, CR_FW_MAX_NOF_APP_KINDS, "0102");
    EXPECT_TRACE("vrspt");
}

TEST(an_application_s_kind_wins_over_a_service_s_whichever_comes_first) {
    const CrFwInCmdKind_t ping = {.servType = 17, .servSubType = 1, .startAction = startAction};
    const CrFwInCmdKind_t connect = {.servType = 17, .servSubType = 3, .startAction = startAction};
    start();
    CHECK_EQ(CrFwRegisterInCmd(&ping), crStatusOk);
    CrPsTstConfigInit();
    CHECK_EQ(CrFwRegisterInCmd(&connect), crStatusOk);
    EXECUTE(17, 1, "");
    EXECUTE(17, 3, "");
    EXPECT_TRACE("ss");
    EXPECT_SILENCE();
}

static void takeIn(FwPrDesc_t update) {
    note((char)*CrFwPcktGetParStart(CrFwInRepGetPcktFromPrDesc(update)));
}

TEST(an_incoming_report_is_taken_in_once) {
    static Wire report;
    const CrFwInRepKind_t kind = {.servType = OWN,
                                  .servSubType = 2,
                                  .dataLength = 1,
                                  .isLengthVariable = 1,
                                  .isValid = CrFwInRepDefValidityCheck,
                                  .updateAction = takeIn};
    start();
    CHECK_EQ(CrFwRegisterInRep(&kind), crStatusOk);
    CHECK_EQ(CrFwRegisterInRep(&kind), crStatusDuplicate);
    makeReport(&report, PEER, HOST, 5, OWN, 2, "%1 00", 'u');
    uplink(&report);
    tick(2);
    EXPECT_TRACE("u");

    FwSmDesc_t inRep = CrFwInFactoryMakeInRep(memcpy(CrFwPcktMake(23), report.bytes, 23));
    CHECK(CrFwInRepGetSrc(inRep) == PEER && CrFwInRepGetSeqCnt(inRep) == 5);
    CHECK(CrFwInRepGetServType(inRep) == OWN && CrFwInRepGetServSubType(inRep) == 2);
    CHECK(CrFwInRepGetGroup(inRep) == 0 && CrFwInRepGetDiscriminant(inRep) == 0);
    CHECK(CrFwInRepGetParStart(inRep) == CrFwInRepGetPckt(inRep) + TM_HEADER);
    CHECK_EQ(CrFwInRepGetParLength(inRep), 2 + CRC_SIZE);
    CrFwCmpExecute(inRep);
    CrFwCmpExecute(inRep);
    EXPECT_TRACE("u");
    CrFwInFactoryReleaseInRep(inRep);

    makeReport(&report, PEER, HOST, 6, OWN, 2, "");
    uplink(&report);
    tick(1);
    EXPECT_ERROR(crInLoaderAccFail);
    EXPECT_EMPTY_POOLS();
}

TEST(the_items_of_service_1_are_its_named_variables) {
    start();
    CHECK_ITEM(DpIdfailCode, dpVerVars.failCode);
    CHECK_ITEM(DpIdfailCodeAccFailed, dpVerVars.failCodeAccFailed);
    CHECK_ITEM(DpIdfailCodePrgrFailed, dpVerVars.failCodePrgrFailed);
    CHECK_ITEM(DpIdfailCodeStartFailed, dpVerVars.failCodeStartFailed);
    CHECK_ITEM(DpIdfailCodeTermFailed, dpVerVars.failCodeTermFailed);
    CHECK_ITEM(DpIdfailData, dpVerVars.failData);
    CHECK_ITEM(DpIdinvDestRerouting, dpVerVars.invDestRerouting);
    CHECK_ITEM(DpIdnOfAccFailed, dpVerVars.nOfAccFailed);
    CHECK_ITEM(DpIdnOfPrgrFailed, dpVerVars.nOfPrgrFailed);
    CHECK_ITEM(DpIdnOfReroutingFailed, dpVerVars.nOfReroutingFailed);
    CHECK_ITEM(DpIdnOfStartFailed, dpVerVars.nOfStartFailed);
    CHECK_ITEM(DpIdnOfTermFailed, dpVerVars.nOfTermFailed);
    CHECK_ITEM(DpIdpcktIdAccFailed, dpVerVars.pcktIdAccFailed);
    CHECK_ITEM(DpIdpcktIdPrgrFailed, dpVerVars.pcktIdPrgrFailed);
    CHECK_ITEM(DpIdpcktIdReroutingFailed, dpVerVars.pcktIdReroutingFailed);
    CHECK_ITEM(DpIdpcktIdStartFailed, dpVerVars.pcktIdStartFailed);
    CHECK_ITEM(DpIdpcktIdTermFailed, dpVerVars.pcktIdTermFailed);
    CHECK_ITEM(DpIdstepPrgrFailed, dpVerVars.stepPrgrFailed);
}

TEST(the_procedures_of_service_1_each_issue_their_report) {
    static int data;
    start();
    plan.isHeld = 1;
    EXECUTE(OWN, 1, "0102");
    CrFwInCmdSetProgressStepId(running, 7);
    setDpVerFailData(5);

    CrPsVerConfigSetPrData(crCmdAckStrSucc, OWN, 1, 3, 1, running, NULL);
    CHECK(CrPsVerConfigGetOutcome() == crCmdAckStrSucc && CrPsVerConfigGetFailCode() == 1);
    CHECK(CrPsVerConfigGetServType() == OWN && CrPsVerConfigGetServSubType() == 1);
    CHECK(CrPsVerConfigGetDisc() == 3 && CrPsVerConfigGetInCmd() == running);
    CHECK(((CrPsVerData_t*)FwPrGetData(CrPsVerConfigGetCmdVerSucc()))->inCmd == running);
    FwPrRun(CrPsVerConfigGetCmdVerSucc());
    FwPrRun(CrPsVerConfigGetCmdPrgrSucc());
    CrPsVerConfigSetPrData(crCmdAckTrmFail, OWN, 1, 0, 9, running, NULL);
    FwPrRun(CrPsVerConfigGetCmdVerFail());
    FwPrRun(CrPsVerConfigGetCmdPrgrFail());
    CrPsVerConfigSetPrData(crCmdAckAccFail, 0, 0, 0, 0, NULL, lastCommand.bytes);
    CHECK(CrPsVerConfigGetInPckt() == lastCommand.bytes);
    FwPrRun(CrPsVerConfigGetPcktReroutingFail());
    tick(1);
    EXPECT_ACK(3);
    EXPECT_STEP(7);
    EXPECT_FAILURE(8, 9, 5);
    EXPECT_STEP_FAILURE(7, 9, 5);
    EXPECT_FAILURE(10, VER_CMD_INV_DEST, HOST);

    CHECK(CrPsPcktReroutingFailCreate(&data) == CrPsVerConfigGetPcktReroutingFail());
    CHECK(CrPsCmdVerSuccCreate(&data) == CrPsVerConfigGetCmdVerSucc());
    CHECK(CrPsCmdVerFailCreate(&data) == CrPsVerConfigGetCmdVerFail());
    CHECK(CrPsCmdPrgrSuccCreate(&data) == CrPsVerConfigGetCmdPrgrSucc());
    CHECK(FwPrGetData(CrPsCmdPrgrFailCreate(&data)) == &data);
}

TEST(the_rerouting_procedure_gives_an_error_report_for_a_report) {
    static Wire report;
    start();
    makeReport(&report, PEER, UNROUTED, 1, 17, 2, "");
    CrPsVerConfigSetPrData(crCmdAckAccFail, 17, 2, 0, 0, NULL, report.bytes);
    FwPrRun(CrPsVerConfigGetPcktReroutingFail());
    tick(1);
    EXPECT_ERROR(crInLoaderInvDest);
    EXPECT_NO_ERROR();
    CHECK(takePacket(&peer) == NULL);
    CHECK_EQ(getDpVerNOfReroutingFailed(), 0);
}
