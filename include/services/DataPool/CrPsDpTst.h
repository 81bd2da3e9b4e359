/* Service 17's parameters and observables. */
#ifndef CORDET_DATAPOOL_CRPSDPTST_H
#define CORDET_DATAPOOL_CRPSDPTST_H

#include <DataPool/CrPsDp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    CrFwTime_t areYouAliveTimeOut;                   /**< How long (17,3) waits, in seconds. */
    CrFwDestSrc_t onBoardConnectDestLst[TST_N_DEST]; /**< The legal targets; 0 is none. */
} DpTstParams_t;

extern DpTstParams_t dpTstParams;

typedef struct {
    CrFwTime_t areYouAliveStart;      /**< When the latest (17,3) started. */
    CrFwDestSrc_t areYouAliveSrc;     /**< The source of the latest (17,2) since, or 0. */
    CrFwDestSrc_t onBoardConnectDest; /**< The target of the latest (17,3). */
} DpTstVars_t;

extern DpTstVars_t dpTstVars;

CR_PS_DP_SCALAR(TstAreYouAliveTimeOut, CrFwTime_t, dpTstParams.areYouAliveTimeOut)
CR_PS_DP_ARRAY(TstOnBoardConnectDestLst, CrFwDestSrc_t, dpTstParams.onBoardConnectDestLst)
CR_PS_DP_SCALAR(TstAreYouAliveStart, CrFwTime_t, dpTstVars.areYouAliveStart)
CR_PS_DP_SCALAR(TstAreYouAliveSrc, CrFwDestSrc_t, dpTstVars.areYouAliveSrc)
CR_PS_DP_SCALAR(TstOnBoardConnectDest, CrFwDestSrc_t, dpTstVars.onBoardConnectDest)

#ifdef __cplusplus
}
#endif

#endif
