/* Service 12's parameters and observables. */
#ifndef CORDET_DATAPOOL_CRPSDPMON_H
#define CORDET_DATAPOOL_CRPSDPMON_H

#include <DataPool/CrPsDp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    CrPsRepDelay_t maxRepDelay; /**< How long a transition waits for (12,12), in MON_PER. */
    CrFwDestSrc_t servUser;     /**< The destination of (12,12). */
} DpMonParams_t;

extern DpMonParams_t dpMonParams;

/** The library keeps these up to date; writing to them has no effect on it. */
typedef struct {
    CrFwTime_t ctlTimeFirstEntry;    /**< The oldest unreported transition, or the end of time. */
    CrPsParMonId_t nmbAvailParMon;   /**< The parameter monitors that are not defined. */
    CrPsParMonId_t nmbEnbParMon;     /**< The parameter monitors that are enabled. */
    CrPsFuncMonId_t nmbAvailFuncMon; /**< The functional monitors that are not defined. */
    CrPsFuncMonId_t nmbEnbFuncMon;   /**< The functional monitors that are enabled. */
    CrPsEnDis_t parMonEnbStatus;     /**< Whether parameter monitoring is enabled. */
    CrPsEnDis_t funcMonEnbStatus;    /**< Whether functional monitoring is enabled. */
} DpMonVars_t;

extern DpMonVars_t dpMonVars;

CR_PS_DP_SCALAR(MonMaxRepDelay, CrPsRepDelay_t, dpMonParams.maxRepDelay)
CR_PS_DP_SCALAR(MonServUser, CrFwDestSrc_t, dpMonParams.servUser)
/* ctlRepDelay is another name for maxRepDelay. */
CR_PS_DP_SCALAR(MonCtlRepDelay, CrPsRepDelay_t, dpMonParams.maxRepDelay)
CR_PS_DP_SCALAR(MonCtlTimeFirstEntry, CrFwTime_t, dpMonVars.ctlTimeFirstEntry)
CR_PS_DP_SCALAR(MonNmbAvailParMon, CrPsParMonId_t, dpMonVars.nmbAvailParMon)
CR_PS_DP_SCALAR(MonNmbEnbParMon, CrPsParMonId_t, dpMonVars.nmbEnbParMon)
CR_PS_DP_SCALAR(MonNmbAvailFuncMon, CrPsFuncMonId_t, dpMonVars.nmbAvailFuncMon)
CR_PS_DP_SCALAR(MonNmbEnbFuncMon, CrPsFuncMonId_t, dpMonVars.nmbEnbFuncMon)
CR_PS_DP_SCALAR(MonParMonEnbStatus, CrPsEnDis_t, dpMonVars.parMonEnbStatus)
CR_PS_DP_SCALAR(MonFuncMonEnbStatus, CrPsEnDis_t, dpMonVars.funcMonEnbStatus)

#ifdef __cplusplus
}
#endif

#endif
