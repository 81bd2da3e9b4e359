#include "names.h"

#include "../mission.h"

/* Entries of a table that is indexed by the number. */
#define NAMED(constant) [constant] = #constant
#define LIBRARY_ITEM(name) [DpId##name] = #name

#define LOOK_UP(names, number) ((number) < COUNT_OF(names) ? (names)[number] : NULL)

const char* failureName(unsigned code) {
    static const char* const names[] = {
        NAMED(VER_CMD_INV_DEST),  NAMED(VER_REP_CR_FD),     NAMED(VER_OUTLOADER_FD),
        NAMED(VER_SID_IN_USE),    NAMED(VER_FULL_RDL),      NAMED(VER_ILL_DI_ID),
        NAMED(VER_ILL_NID),       NAMED(VER_ILL_SID),       NAMED(VER_ENB_SID),
        NAMED(VER_MI_S3_FD),      NAMED(VER_FACT_PRGR_FD),  NAMED(VER_ILL_EID),
        NAMED(VER_EID_ST_FD),     NAMED(VER_ILL_MON),       NAMED(VER_MON_START_FD),
        NAMED(VER_PMDL_FULL),     NAMED(VER_MON_ILL_DI),    NAMED(VER_MON_PROT),
        NAMED(VER_MON_ENB),       NAMED(VER_MON_USE),       NAMED(VER_FMDL_FULL),
        NAMED(VER_MON_TMP),       NAMED(VER_ILL_VAL_DI),    NAMED(VER_MON_MFN),
        NAMED(VER_SCD_ILL_SS),    NAMED(VER_FULL_TBS),      NAMED(VER_SCD_ILL_G),
        NAMED(VER_SCD_ILL_RT),    NAMED(VER_SCD_ILL_DS),    NAMED(VER_SCD_CRFAIL),
        NAMED(VER_SCD_ST_FD),     NAMED(VER_ILL_ACT_ID),    NAMED(VER_TST_TO),
        NAMED(VER_ILL_LIM),       NAMED(VER_SCD_G_INU),     NAMED(VER_SCD_GA),
        NAMED(VER_DUPL_DI),       NAMED(VER_RDL_CONSTR),    NAMED(VER_MON_ILL_PR),
        NAMED(VER_MON_DIS),       NAMED(VER_MON_ILL_DELAY), NAMED(VER_LPT_ILL_STATE),
        NAMED(VER_LPT_PART_NMB),  NAMED(VER_LPT_ILL_SIZE),  NAMED(VER_TST_ILL_DEST),
        NAMED(VER_EVA_FULL),      NAMED(VER_EVA_ENB),       NAMED(VER_EVA_UNDEF),
        NAMED(VER_EVA_ILL_TC),    NAMED(VER_EVA_ST_FD),     NAMED(VER_READ_ONLY),
        NAMED(VER_ILL_VALUE),     NAMED(VER_SCD_ILL_TW),    NAMED(VER_CMD_ABORTED),
        NAMED(VER_ILL_LEN),       NAMED(VER_ILL_CRC),       NAMED(VER_ILL_HDR),
        NAMED(VER_ACC_FAIL),      NAMED(VER_CRE_FD),        NAMED(VER_CMD_LD_FD),
        NAMED(FAIL_ILLEGAL_MODE),
    };
    return LOOK_UP(names, code);
}

const char* eventName(unsigned event) {
    static const char* const names[] = {
        NAMED(EVT_DOWN_ABORT), NAMED(EVT_UP_ABORT),  NAMED(EVT_MON_LIM_R), NAMED(EVT_MON_LIM_I),
        NAMED(EVT_MON_EXP),    NAMED(EVT_MON_DEL_R), NAMED(EVT_MON_DEL_I), NAMED(EVT_FMON_FAIL),
        NAMED(EVT_CLST_FULL),  NAMED(EVT_DUMMY_1),   NAMED(EVT_DUMMY_2),   NAMED(EVT_DUMMY_3),
        NAMED(EVT_DUMMY_4),    NAMED(EVENT_NOTICE),  NAMED(EVENT_ALARM),
    };
    return LOOK_UP(names, event);
}

const char* itemName(unsigned item) {
    static const char* const names[] = {
        LIBRARY_ITEM(debugVarAddr),
        LIBRARY_ITEM(dest),
        LIBRARY_ITEM(isEnabled),
        LIBRARY_ITEM(nSimple),
        LIBRARY_ITEM(period),
        LIBRARY_ITEM(sid),
        LIBRARY_ITEM(lptDest),
        LIBRARY_ITEM(lptTimeOut),
        LIBRARY_ITEM(partSize),
        LIBRARY_ITEM(maxRepDelay),
        LIBRARY_ITEM(servUser),
        LIBRARY_ITEM(isSubSchedEnabled),
        LIBRARY_ITEM(isTbsEnabled),
        LIBRARY_ITEM(nOfTbaInGroup),
        LIBRARY_ITEM(nOfTbaInSubSched),
        LIBRARY_ITEM(timeMargin),
        LIBRARY_ITEM(areYouAliveTimeOut),
        LIBRARY_ITEM(onBoardConnectDestLst),
        LIBRARY_ITEM(lastEvtEid),
        LIBRARY_ITEM(lastEvtTime),
        LIBRARY_ITEM(nOfDetectedEvts),
        LIBRARY_ITEM(nOfDisabledEid),
        LIBRARY_ITEM(nOfGenEvtRep),
        LIBRARY_ITEM(nOfAllocatedInCmd),
        LIBRARY_ITEM(nOfAllocatedInRep),
        LIBRARY_ITEM(nOfAllocatedOutCmp),
        LIBRARY_ITEM(nOfFailedInCmd),
        LIBRARY_ITEM(nOfFailedInRep),
        LIBRARY_ITEM(nOfFailedOutCmp),
        LIBRARY_ITEM(nOfTotAllocatedInCmd),
        LIBRARY_ITEM(nOfTotAllocatedInRep),
        LIBRARY_ITEM(nOfTotAllocatedOutCmp),
        LIBRARY_ITEM(cycleCnt),
        LIBRARY_ITEM(debugVar),
        LIBRARY_ITEM(sampleBufId),
        LIBRARY_ITEM(lptRemSize),
        LIBRARY_ITEM(lptSize),
        LIBRARY_ITEM(lptSrc),
        LIBRARY_ITEM(lptTime),
        LIBRARY_ITEM(nOfDownlinks),
        LIBRARY_ITEM(nOfUplinks),
        LIBRARY_ITEM(partSeqNmb),
        LIBRARY_ITEM(ctlRepDelay),
        LIBRARY_ITEM(ctlTimeFirstEntry),
        LIBRARY_ITEM(funcMonEnbStatus),
        LIBRARY_ITEM(nmbAvailFuncMon),
        LIBRARY_ITEM(nmbAvailParMon),
        LIBRARY_ITEM(nmbEnbFuncMon),
        LIBRARY_ITEM(nmbEnbParMon),
        LIBRARY_ITEM(parMonEnbStatus),
        LIBRARY_ITEM(firstTba),
        LIBRARY_ITEM(isGroupEnabled),
        LIBRARY_ITEM(isGroupInUse),
        LIBRARY_ITEM(nOfGroup),
        LIBRARY_ITEM(nOfSubSched),
        LIBRARY_ITEM(nOfTba),
        LIBRARY_ITEM(areYouAliveSrc),
        LIBRARY_ITEM(areYouAliveStart),
        LIBRARY_ITEM(onBoardConnectDest),
        LIBRARY_ITEM(failCode),
        LIBRARY_ITEM(failCodeAccFailed),
        LIBRARY_ITEM(failCodePrgrFailed),
        LIBRARY_ITEM(failCodeStartFailed),
        LIBRARY_ITEM(failCodeTermFailed),
        LIBRARY_ITEM(failData),
        LIBRARY_ITEM(invDestRerouting),
        LIBRARY_ITEM(nOfAccFailed),
        LIBRARY_ITEM(nOfPrgrFailed),
        LIBRARY_ITEM(nOfReroutingFailed),
        LIBRARY_ITEM(nOfStartFailed),
        LIBRARY_ITEM(nOfTermFailed),
        LIBRARY_ITEM(pcktIdAccFailed),
        LIBRARY_ITEM(pcktIdPrgrFailed),
        LIBRARY_ITEM(pcktIdReroutingFailed),
        LIBRARY_ITEM(pcktIdStartFailed),
        LIBRARY_ITEM(pcktIdTermFailed),
        LIBRARY_ITEM(stepPrgrFailed),
        LIBRARY_ITEM(largeMsgTransId),
        LIBRARY_ITEM(lptFailCode),
        LIBRARY_ITEM(isEventActionEnabled),
        LIBRARY_ITEM(nOfEventActions),
        [ITEM_HEATER_SET_POINT] = "heaterSetPoint",
        [ITEM_SCRATCH_U16] = "scratchU16",
        [ITEM_SCRATCH_I32] = "scratchI32",
        [ITEM_SCRATCH_F32] = "scratchF32",
        [ITEM_CYCLE_COUNT] = "cycleCount",
        [ITEM_TEMPERATURE] = "temperature",
        [ITEM_HEATER_ON] = "heaterOn",
        [ITEM_MODE] = "mode",
    };
    return LOOK_UP(names, item);
}

const char* modeName(unsigned mode) {
    static const char* const names[] = {
        [MODE_STANDBY] = "standby",
        [MODE_NOMINAL] = "nominal",
        [MODE_SAFE] = "safe",
    };
    return LOOK_UP(names, mode);
}

const char* abortReasonName(unsigned reason) {
    static const char* const names[] = {NAMED(PART_NMB_ERR), NAMED(TIME_OUT), NAMED(BUF_OVERFLOW)};
    return LOOK_UP(names, reason);
}

const char* errorName(unsigned code) {
    static const char* const names[] = {
        NAMED(crOutStreamPQFull),       NAMED(crInStreamPQFull),      NAMED(crInStreamSCErr),
        NAMED(crOutCmpSendPcktInvDest), NAMED(crOutManagerPoclFull),  NAMED(crInManagerPcrlFull),
        NAMED(crInLoaderInvDest),       NAMED(crInLoaderAccFail),     NAMED(crOutStreamIllGroup),
        NAMED(crInStreamIllGroup),      NAMED(crOutStreamNoMorePckt), NAMED(crInLoaderCreFail),
        NAMED(crInLoaderLdFail),        NAMED(crOutFactNoRes),        NAMED(crOutCmpIllKind),
        NAMED(crOutCmpAllocationFail),  NAMED(psOutFactoryFail),      NAMED(CR_FW_ERR_BAD_PCKT),
        NAMED(CR_FW_ERR_NO_PCKT),       NAMED(CR_FW_ERR_CMD_DELAYED),
    };
    return LOOK_UP(names, code);
}
