/* Service 3's parameters and observables. All but the debug variables are indexed by slot. */
#ifndef CORDET_DATAPOOL_CRPSDPHK_H
#define CORDET_DATAPOOL_CRPSDPHK_H

#include <DataPool/CrPsDp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    CrPsThirtytwoBit_t debugVarAddr[HK_N_DEBUG_VAR]; /**< What to read; 0 is nothing. */
    CrFwBool_t isEnabled[HK_N_REP_DEF];              /**< Whether it is sent periodically. */
    CrFwDestSrc_t dest[HK_N_REP_DEF];                /**< Where it goes. */
    CrPsCycleCnt_t period[HK_N_REP_DEF];             /**< In cycles; 0 is on request only. */
    CrPsSID_t sid[HK_N_REP_DEF];                     /**< To be read only; 0 in a free slot. */
    CrPsNPar_t nSimple[HK_N_REP_DEF];                /**< To be read only: items not in groups. */
} DpHkParams_t;

extern DpHkParams_t dpHkParams;

typedef struct {
    CrPsThirtytwoBit_t debugVar[HK_N_DEBUG_VAR]; /**< What was read, or 0. */
    CrPsCycleCnt_t cycleCnt[HK_N_REP_DEF];       /**< The cycles of this period so far. */
    CrPsSampleBufId_t sampleBufId[HK_N_REP_DEF]; /**< From 1; 0 for a report without groups. */
} DpHkVars_t;

extern DpHkVars_t dpHkVars;

CR_PS_DP_ARRAY(HkDebugVarAddr, CrPsThirtytwoBit_t, dpHkParams.debugVarAddr)
CR_PS_DP_ARRAY(HkDest, CrFwDestSrc_t, dpHkParams.dest)
CR_PS_DP_ARRAY(HkIsEnabled, CrFwBool_t, dpHkParams.isEnabled)
CR_PS_DP_ARRAY(HkNSimple, CrPsNPar_t, dpHkParams.nSimple)
CR_PS_DP_ARRAY(HkPeriod, CrPsCycleCnt_t, dpHkParams.period)
CR_PS_DP_ARRAY(HkSid, CrPsSID_t, dpHkParams.sid)
CR_PS_DP_ARRAY(HkCycleCnt, CrPsCycleCnt_t, dpHkVars.cycleCnt)
CR_PS_DP_ARRAY(HkDebugVar, CrPsThirtytwoBit_t, dpHkVars.debugVar)
CR_PS_DP_ARRAY(HkSampleBufId, CrPsSampleBufId_t, dpHkVars.sampleBufId)

#ifdef __cplusplus
}
#endif

#endif
