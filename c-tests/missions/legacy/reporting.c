/* The application's clock, error reports and outcome reports, and its way into service 1. */
#include "CrFwRepErr.h"
#include "CrFwRepInCmdOutcome.h"
#include "CrFwTime.h"
#include "application.h"

#ifndef CORDET_APP_PROVIDES_SERVICES
#include "FwPrCore.h"
#include "Ver/CrPsVerConfig.h"
#endif

void note(Call call, long first, long second, long third) {
    Note* added = &app.notes[app.noted++];
    added->call = call;
    added->arguments[0] = first;
    added->arguments[1] = second;
    added->arguments[2] = third;
}

/* Gives the last note an argument beyond its first three. */
static void add(int place, long argument) {
    app.notes[app.noted - 1].arguments[place] = argument;
}

CrFwTimeStamp_t CrFwGetCurrentTimeStamp(void) {
    return app.now;
}

#ifndef CORDET_APP_PROVIDES_SERVICES
/* The framework does not need this one, but service 17 does. */
CrFwTime_t CrFwGetCurrentTime(void) {
    return 0;
}
#endif

#define REPORTER CrFwRepErrCode_t code, CrFwTypeId_t type, CrFwInstanceId_t id

void CrFwRepErr(REPORTER) {
    note(ERROR_REPORT, code, type, id);
}

void CrFwRepErrDestSrc(REPORTER, CrFwDestSrc_t peer) {
    CrFwRepErr(code, type, id);
    add(3, peer);
}

void CrFwRepErrGroup(REPORTER, CrFwGroup_t group) {
    CrFwRepErr(code, type, id);
    add(3, group);
}

void CrFwRepErrPckt(REPORTER, CrFwPckt_t pckt) {
    CrFwRepErr(code, type, id);
    add(3, pckt[AT_TYPE]);
}

void CrFwRepErrRep(REPORTER, FwSmDesc_t rep) {
    CrFwRepErr(code, type, id);
    add(3, CrFwInRepGetServType(rep));
}

void CrFwRepErrSeqCnt(REPORTER, CrFwSeqCnt_t expected, CrFwSeqCnt_t actual, CrFwPckt_t pckt) {
    CRFW_UNUSED(pckt)
    CrFwRepErr(code, type, id);
    add(3, expected);
    add(4, actual);
}

void CrFwRepErrInstanceIdAndDest(REPORTER, CrFwInstanceId_t packetId, CrFwDestSrc_t destination,
                                 CrFwPckt_t pckt) {
    CRFW_UNUSED(pckt)
    CrFwRepErr(code, type, id);
    add(3, packetId);
    add(4, destination);
}

#ifdef BEFORE_CURRENT
#define AND_LENGTH
#else
#define AND_LENGTH , CrFwPcktLength_t length
#endif
void CrFwRepErrKind(REPORTER, CrFwServType_t service, CrFwServSubType_t subtype,
                    CrFwDiscriminant_t discriminant AND_LENGTH) {
    CrFwRepErr(code, type, id);
    add(3, service);
    add(4, subtype);
    add(5, discriminant);
#ifndef BEFORE_CURRENT
    add(6, length);
#endif
}

void CrFwRepInCmdOutcome(CrFwRepInCmdOutcome_t outcome, CrFwInstanceId_t id, CrFwServType_t type,
                         CrFwServSubType_t subtype, CrFwDiscriminant_t discriminant,
                         CrFwOutcome_t code, FwSmDesc_t inCmd) {
    note(OUTCOME, outcome, id, code);
#ifdef CORDET_APP_PROVIDES_SERVICES
    (void)type, (void)subtype, (void)discriminant, (void)inCmd;
#else
    if (app.usesService1) {
        int isSuccess =
            outcome == crCmdAckAccSucc || outcome == crCmdAckStrSucc || outcome == crCmdAckTrmSucc;
        CrPsVerConfigSetPrData(outcome, type, subtype, discriminant, code, inCmd, NULL);
        FwPrRun(isSuccess ? CrPsVerConfigGetCmdVerSucc() : CrPsVerConfigGetCmdVerFail());
    }
#endif
}

void CrFwRepInCmdOutcomeCreFail(CrFwRepInCmdOutcome_t outcome, CrFwOutcome_t code,
                                CrFwPckt_t pckt) {
    note(NOT_CREATED, outcome, code, pckt[AT_TYPE]);
}
