/* The calls through which an application reports errors and outcomes of its own. */
#include <string.h>

#include "harness/rig.h"

enum { TYPE_ID = 40, INSTANCE_ID = 7 };

static const CrFwErrReport_t* expectOwnError(unsigned code) {
    const CrFwErrReport_t* report = EXPECT_ERROR(code);
    CHECK(report->typeId == TYPE_ID && report->instanceId == INSTANCE_ID);
    return report;
}

TEST(each_error_call_gives_the_handler_its_particulars) {
    const CrFwErrReport_t* report;
    startRig();
    CrFwPckt_t packet = CrFwPcktMake(20);
    FwSmDesc_t component = CrFwInLoaderMake();

    CrFwRepErr(crOutStreamPQFull, TYPE_ID, INSTANCE_ID);
    report = expectOwnError(crOutStreamPQFull);
    CHECK(report->pckt == NULL && report->cmp == NULL && report->destSrc == 0);

    CrFwRepErrDestSrc(crOutCmpSendPcktInvDest, TYPE_ID, INSTANCE_ID, PEER);
    CHECK_EQ(expectOwnError(crOutCmpSendPcktInvDest)->destSrc, PEER);

    CrFwRepErrGroup(crInStreamIllGroup, TYPE_ID, INSTANCE_ID, 9);
    CHECK_EQ(expectOwnError(crInStreamIllGroup)->group, 9);

    CrFwRepErrSeqCnt(crInStreamSCErr, TYPE_ID, INSTANCE_ID, 5, 8, packet);
    report = expectOwnError(crInStreamSCErr);
    CHECK(report->expSeqCnt == 5 && report->actSeqCnt == 8 && report->pckt == packet);

    CrFwRepErrInstanceIdAndDest(crInLoaderInvDest, TYPE_ID, INSTANCE_ID, 3, UNROUTED, packet);
    report = expectOwnError(crInLoaderInvDest);
    CHECK(report->destSrc == UNROUTED && report->pckt == packet);

    CrFwRepErrPckt(crInLoaderCreFail, TYPE_ID, INSTANCE_ID, packet);
    CHECK(expectOwnError(crInLoaderCreFail)->pckt == packet);

    CrFwRepErrRep(crInLoaderAccFail, TYPE_ID, INSTANCE_ID, component);
    CHECK(expectOwnError(crInLoaderAccFail)->cmp == component);

    CrFwRepErrCmd(crInLoaderLdFail, TYPE_ID, INSTANCE_ID, component);
    CHECK(expectOwnError(crInLoaderLdFail)->cmp == component);

    CrFwRepErrKind(crOutCmpIllKind, TYPE_ID, INSTANCE_ID, 3, 25, 4, 100);
    report = expectOwnError(crOutCmpIllKind);
    CHECK(report->servType == 3 && report->servSubType == 25);
    CHECK(report->discriminant == 4 && report->length == 100);
    EXPECT_NO_ERROR();
}

TEST(an_outcome_that_the_application_reports_reaches_the_commands_source) {
    CrPsTstConfigInit();
    startRig();
    makeCommand(&lastCommand, GROUND, HOST, 1, ACK_ALL, 17, 1, "");
    CrFwPckt_t packet = CrFwPcktMake((CrFwPcktLength_t)lastCommand.length);
    memcpy(packet, lastCommand.bytes, lastCommand.length);

    CrFwRepInCmdOutcomeCreFail(crCmdAckCreFail, VER_CRE_FD, packet);
    FwSmDesc_t inCmd = CrFwInFactoryMakeInCmd(packet);
    setDpVerFailData(0);
    CrFwRepInCmdOutcome(crCmdAckStrFail, CrFwCmpGetInstanceId(inCmd), 17, 1, 0, 200, inCmd);
    CrFwInFactoryReleaseInCmd(inCmd);
    tick(1);
    EXPECT_FAILURE(2, VER_CRE_FD, 0);
    EXPECT_FAILURE(4, 200, 0);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}
