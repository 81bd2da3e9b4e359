/* The factories' observables. */
#ifndef CORDET_DATAPOOL_CRPSDPFCT_H
#define CORDET_DATAPOOL_CRPSDPFCT_H

#include <DataPool/CrPsDp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    CrPsNCmdRep_t nOfAllocatedInCmd;     /**< InCommands in use. */
    CrPsNCmdRep_t nOfAllocatedInRep;     /**< InReports in use. */
    CrPsNCmdRep_t nOfAllocatedOutCmp;    /**< OutComponents in use. */
    CrPsNCmdRep_t nOfFailedInCmd;        /**< InCommands that could not be made. */
    CrPsNCmdRep_t nOfFailedInRep;        /**< InReports that could not be made. */
    CrPsNCmdRep_t nOfFailedOutCmp;       /**< OutComponents that could not be made. */
    CrPsNCmdRep_t nOfTotAllocatedInCmd;  /**< InCommands made. */
    CrPsNCmdRep_t nOfTotAllocatedInRep;  /**< InReports made. */
    CrPsNCmdRep_t nOfTotAllocatedOutCmp; /**< OutComponents made. */
} DpFctVars_t;

extern DpFctVars_t dpFctVars;

CR_PS_DP_SCALAR(FctNOfAllocatedInCmd, CrPsNCmdRep_t, dpFctVars.nOfAllocatedInCmd)
CR_PS_DP_SCALAR(FctNOfAllocatedInRep, CrPsNCmdRep_t, dpFctVars.nOfAllocatedInRep)
CR_PS_DP_SCALAR(FctNOfAllocatedOutCmp, CrPsNCmdRep_t, dpFctVars.nOfAllocatedOutCmp)
CR_PS_DP_SCALAR(FctNOfFailedInCmd, CrPsNCmdRep_t, dpFctVars.nOfFailedInCmd)
CR_PS_DP_SCALAR(FctNOfFailedInRep, CrPsNCmdRep_t, dpFctVars.nOfFailedInRep)
CR_PS_DP_SCALAR(FctNOfFailedOutCmp, CrPsNCmdRep_t, dpFctVars.nOfFailedOutCmp)
CR_PS_DP_SCALAR(FctNOfTotAllocatedInCmd, CrPsNCmdRep_t, dpFctVars.nOfTotAllocatedInCmd)
CR_PS_DP_SCALAR(FctNOfTotAllocatedInRep, CrPsNCmdRep_t, dpFctVars.nOfTotAllocatedInRep)
CR_PS_DP_SCALAR(FctNOfTotAllocatedOutCmp, CrPsNCmdRep_t, dpFctVars.nOfTotAllocatedOutCmp)

#ifdef __cplusplus
}
#endif

#endif
