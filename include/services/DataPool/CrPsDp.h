/* The data pool: items by id. */
#ifndef CORDET_DATAPOOL_CRPSDP_H
#define CORDET_DATAPOOL_CRPSDP_H

#include <cordet/api/datapool.h>

/** The ids of the library's items. An item is unknown until its service is installed. */
enum {
    DpIddebugVarAddr = 1,
    DpIddest = 2,
    DpIdisEnabled = 3,
    DpIdnSimple = 4,
    DpIdperiod = 5,
    DpIdsid = 6,
    DpIdlptDest = 7,
    DpIdlptTimeOut = 8,
    DpIdpartSize = 9,
    DpIdmaxRepDelay = 10,
    DpIdservUser = 11,
    DpIdisSubSchedEnabled = 12,
    DpIdisTbsEnabled = 13,
    DpIdnOfTbaInGroup = 14,
    DpIdnOfTbaInSubSched = 15,
    DpIdtimeMargin = 16,
    DpIdareYouAliveTimeOut = 17,
    DpIdonBoardConnectDestLst = 18,
    DpIdlastEvtEid = 19,
    DpIdlastEvtTime = 20,
    DpIdnOfDetectedEvts = 21,
    DpIdnOfDisabledEid = 22,
    DpIdnOfGenEvtRep = 23,
    DpIdnOfAllocatedInCmd = 24,
    DpIdnOfAllocatedInRep = 25,
    DpIdnOfAllocatedOutCmp = 26,
    DpIdnOfFailedInCmd = 27,
    DpIdnOfFailedInRep = 28,
    DpIdnOfFailedOutCmp = 29,
    DpIdnOfTotAllocatedInCmd = 30,
    DpIdnOfTotAllocatedInRep = 31,
    DpIdnOfTotAllocatedOutCmp = 32,
    DpIdcycleCnt = 33,
    DpIddebugVar = 34,
    DpIdsampleBufId = 35,
    DpIdlptRemSize = 36,
    DpIdlptSize = 37,
    DpIdlptSrc = 38,
    DpIdlptTime = 39,
    DpIdnOfDownlinks = 40,
    DpIdnOfUplinks = 41,
    DpIdpartSeqNmb = 42,
    DpIdctlRepDelay = 43,
    DpIdctlTimeFirstEntry = 44,
    DpIdfuncMonEnbStatus = 45,
    DpIdnmbAvailFuncMon = 46,
    DpIdnmbAvailParMon = 47,
    DpIdnmbEnbFuncMon = 48,
    DpIdnmbEnbParMon = 49,
    DpIdparMonEnbStatus = 50,
    DpIdfirstTba = 51,
    DpIdisGroupEnabled = 52,
    DpIdisGroupInUse = 53,
    DpIdnOfGroup = 54,
    DpIdnOfSubSched = 55,
    DpIdnOfTba = 56,
    DpIdareYouAliveSrc = 57,
    DpIdareYouAliveStart = 58,
    DpIdonBoardConnectDest = 59,
    DpIdfailCode = 60,
    DpIdfailCodeAccFailed = 61,
    DpIdfailCodePrgrFailed = 62,
    DpIdfailCodeStartFailed = 63,
    DpIdfailCodeTermFailed = 64,
    DpIdfailData = 65,
    DpIdinvDestRerouting = 66,
    DpIdnOfAccFailed = 67,
    DpIdnOfPrgrFailed = 68,
    DpIdnOfReroutingFailed = 69,
    DpIdnOfStartFailed = 70,
    DpIdnOfTermFailed = 71,
    DpIdpcktIdAccFailed = 72,
    DpIdpcktIdPrgrFailed = 73,
    DpIdpcktIdReroutingFailed = 74,
    DpIdpcktIdStartFailed = 75,
    DpIdpcktIdTermFailed = 76,
    DpIdstepPrgrFailed = 77,
    DpIdlargeMsgTransId = 78,
    DpIdlptFailCode = 79,
    DpIdisEventActionEnabled = 80,
    DpIdnOfEventActions = 81,

    DpIdParamsLowest = 1,
    DpIdParamsHighest = 18,
    DpIdVarsLowest = 19,
    DpIdVarsHighest = 81
};

/*
 * The named accessors of the DataPool/CrPsDp<Srv>.h headers. They reach the storage directly:
 * they check no index or value, and take no lock.
 */

/** Defines getDp<Name> and setDp<Name>. */
#define CR_PS_DP_SCALAR(Name, Type, storage)     \
    static inline Type getDp##Name(void) {       \
        return storage;                          \
    }                                            \
    static inline void setDp##Name(Type value) { \
        storage = value;                         \
    }

/** Defines getDp<Name>Item, setDp<Name>Item and getDp<Name>Array. */
#define CR_PS_DP_ARRAY(Name, Type, storage)                   \
    static inline Type getDp##Name##Item(int i) {             \
        return storage[i];                                    \
    }                                                         \
    static inline void setDp##Name##Item(int i, Type value) { \
        storage[i] = value;                                   \
    }                                                         \
    static inline Type* getDp##Name##Array(void) {            \
        return storage;                                       \
    }

#endif
