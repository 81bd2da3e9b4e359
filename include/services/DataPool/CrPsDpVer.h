/* Service 1's observables. */
#ifndef CORDET_DATAPOOL_CRPSDPVER_H
#define CORDET_DATAPOOL_CRPSDPVER_H

#include <DataPool/CrPsDp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    CrPsFailData_t failData;     /**< The data of the next failure report, and then of the last. */
    CrPsNOfCmd_t nOfAccFailed;   /**< Failures of acceptance. */
    CrPsNOfCmd_t nOfStartFailed; /**< Failures of start. */
    CrPsNOfCmd_t nOfPrgrFailed;  /**< Failures of progress. */
    CrPsNOfCmd_t nOfTermFailed;  /**< Failures of termination. */
    CrPsNOfCmd_t nOfReroutingFailed;     /**< Failures of routing. */
    CrPsThirteenBit_t pcktIdAccFailed;   /**< The packet id in the last failure of acceptance. */
    CrPsThirteenBit_t pcktIdStartFailed; /**< The packet id in the last failure of start. */
    CrPsThirteenBit_t pcktIdPrgrFailed;  /**< The packet id in the last failure of progress. */
    CrPsThirteenBit_t pcktIdTermFailed;  /**< The packet id in the last failure of termination. */
    CrPsThirteenBit_t pcktIdReroutingFailed; /**< The packet id in the last failure of routing. */
    CrFwProgressStepId_t stepPrgrFailed;     /**< The step that failed last. */
    CrFwDestSrc_t invDestRerouting;          /**< The last destination with no route. */
    CrPsFailCode_t failCodeAccFailed;        /**< The code of the last failure of acceptance. */
    CrPsFailCode_t failCodeStartFailed;      /**< The code of the last failure of start. */
    CrPsFailCode_t failCodePrgrFailed;       /**< The code of the last failure of progress. */
    CrPsFailCode_t failCodeTermFailed;       /**< The code of the last failure of termination. */
    CrPsFailCode_t failCode;                 /**< The code of the last failure of any kind. */
} DpVerVars_t;

extern DpVerVars_t dpVerVars;

CR_PS_DP_SCALAR(VerFailData, CrPsFailData_t, dpVerVars.failData)
CR_PS_DP_SCALAR(VerNOfAccFailed, CrPsNOfCmd_t, dpVerVars.nOfAccFailed)
CR_PS_DP_SCALAR(VerNOfStartFailed, CrPsNOfCmd_t, dpVerVars.nOfStartFailed)
CR_PS_DP_SCALAR(VerNOfPrgrFailed, CrPsNOfCmd_t, dpVerVars.nOfPrgrFailed)
CR_PS_DP_SCALAR(VerNOfTermFailed, CrPsNOfCmd_t, dpVerVars.nOfTermFailed)
CR_PS_DP_SCALAR(VerNOfReroutingFailed, CrPsNOfCmd_t, dpVerVars.nOfReroutingFailed)
CR_PS_DP_SCALAR(VerPcktIdAccFailed, CrPsThirteenBit_t, dpVerVars.pcktIdAccFailed)
CR_PS_DP_SCALAR(VerPcktIdStartFailed, CrPsThirteenBit_t, dpVerVars.pcktIdStartFailed)
CR_PS_DP_SCALAR(VerPcktIdPrgrFailed, CrPsThirteenBit_t, dpVerVars.pcktIdPrgrFailed)
CR_PS_DP_SCALAR(VerPcktIdTermFailed, CrPsThirteenBit_t, dpVerVars.pcktIdTermFailed)
CR_PS_DP_SCALAR(VerPcktIdReroutingFailed, CrPsThirteenBit_t, dpVerVars.pcktIdReroutingFailed)
CR_PS_DP_SCALAR(VerStepPrgrFailed, CrFwProgressStepId_t, dpVerVars.stepPrgrFailed)
CR_PS_DP_SCALAR(VerInvDestRerouting, CrFwDestSrc_t, dpVerVars.invDestRerouting)
CR_PS_DP_SCALAR(VerFailCodeAccFailed, CrPsFailCode_t, dpVerVars.failCodeAccFailed)
CR_PS_DP_SCALAR(VerFailCodeStartFailed, CrPsFailCode_t, dpVerVars.failCodeStartFailed)
CR_PS_DP_SCALAR(VerFailCodePrgrFailed, CrPsFailCode_t, dpVerVars.failCodePrgrFailed)
CR_PS_DP_SCALAR(VerFailCodeTermFailed, CrPsFailCode_t, dpVerVars.failCodeTermFailed)
CR_PS_DP_SCALAR(VerFailCode, CrPsFailCode_t, dpVerVars.failCode)

#ifdef __cplusplus
}
#endif

#endif
