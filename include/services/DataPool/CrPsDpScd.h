/*
 * Service 11's parameters and observables. Element i of an array is for sub-schedule or group i
 * + 1. Only timeMargin is meant to be set here; the calls of Scd/CrPsScdConfig.h change the rest.
 */
#ifndef CORDET_DATAPOOL_CRPSDPSCD_H
#define CORDET_DATAPOOL_CRPSDPSCD_H

#include <DataPool/CrPsDp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    CrFwTime_t timeMargin;                       /**< The least notice for a release, in seconds. */
    CrFwBool_t isTbsEnabled;                     /**< Whether the schedule releases commands. */
    CrFwBool_t isSubSchedEnabled[SCD_N_SUB_TBS]; /**< Whether each sub-schedule does. */
    CrPsNTba_t nOfTbaInSubSched[SCD_N_SUB_TBS];  /**< The activities in each sub-schedule. */
    CrPsNTba_t nOfTbaInGroup[SCD_N_GROUP];       /**< The activities in each group. */
} DpScdParams_t;

extern DpScdParams_t dpScdParams;

typedef struct {
    CrFwBool_t isGroupEnabled[SCD_N_GROUP]; /**< Whether each group releases commands. */
    CrFwBool_t isGroupInUse[SCD_N_GROUP];   /**< Whether each group exists. */
    CrPsNTba_t firstTba;                    /**< The next activity's slot, from 1; 0 if none. */
    CrPsNTba_t nOfTba;                      /**< The activities in the schedule. */
    CrPsNSubSchedGroup_t nOfGroup;          /**< The groups that have activities. */
    CrPsNSubSchedGroup_t nOfSubSched;       /**< The sub-schedules that have activities. */
} DpScdVars_t;

extern DpScdVars_t dpScdVars;

CR_PS_DP_SCALAR(ScdTimeMargin, CrFwTime_t, dpScdParams.timeMargin)
CR_PS_DP_SCALAR(ScdIsTbsEnabled, CrFwBool_t, dpScdParams.isTbsEnabled)
CR_PS_DP_ARRAY(ScdIsSubSchedEnabled, CrFwBool_t, dpScdParams.isSubSchedEnabled)
CR_PS_DP_ARRAY(ScdNOfTbaInSubSched, CrPsNTba_t, dpScdParams.nOfTbaInSubSched)
CR_PS_DP_ARRAY(ScdNOfTbaInGroup, CrPsNTba_t, dpScdParams.nOfTbaInGroup)
CR_PS_DP_ARRAY(ScdIsGroupEnabled, CrFwBool_t, dpScdVars.isGroupEnabled)
CR_PS_DP_ARRAY(ScdIsGroupInUse, CrFwBool_t, dpScdVars.isGroupInUse)
CR_PS_DP_SCALAR(ScdFirstTba, CrPsNTba_t, dpScdVars.firstTba)
CR_PS_DP_SCALAR(ScdNOfTba, CrPsNTba_t, dpScdVars.nOfTba)
CR_PS_DP_SCALAR(ScdNOfGroup, CrPsNSubSchedGroup_t, dpScdVars.nOfGroup)
CR_PS_DP_SCALAR(ScdNOfSubSched, CrPsNSubSchedGroup_t, dpScdVars.nOfSubSched)

#ifdef __cplusplus
}
#endif

#endif
