/* Service 19's observables. The calls of Eva/CrPsEvaConfig.h change them. */
#ifndef CORDET_DATAPOOL_CRPSDPEVA_H
#define CORDET_DATAPOOL_CRPSDPEVA_H

#include <DataPool/CrPsDp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    CrFwBool_t isEventActionEnabled;  /**< Whether events release their actions. */
    CrPsSixteenBit_t nOfEventActions; /**< The definitions, enabled or not. */
} DpEvaVars_t;

extern DpEvaVars_t dpEvaVars;

CR_PS_DP_SCALAR(EvaIsEventActionEnabled, CrFwBool_t, dpEvaVars.isEventActionEnabled)
CR_PS_DP_SCALAR(EvaNOfEventActions, CrPsSixteenBit_t, dpEvaVars.nOfEventActions)

#ifdef __cplusplus
}
#endif

#endif
