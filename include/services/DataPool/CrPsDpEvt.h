/* Service 5's observables. Element 0 of each is for severity 1. */
#ifndef CORDET_DATAPOOL_CRPSDPEVT_H
#define CORDET_DATAPOOL_CRPSDPEVT_H

#include <DataPool/CrPsDp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    CrFwTime_t lastEvtTime[4];        /**< When the latest report was generated. */
    CrPsEvtId_t lastEvtEid[4];        /**< The event of that report. */
    CrPsNEvtRep_t nOfDetectedEvts[4]; /**< The events raised, reported or not. */
    CrPsNEvtId_t nOfDisabledEid[4];   /**< The events that are disabled now. */
    CrPsNEvtRep_t nOfGenEvtRep[4];    /**< The reports generated. */
} DpEvtVars_t;

extern DpEvtVars_t dpEvtVars;

CR_PS_DP_ARRAY(EvtLastEvtEid, CrPsEvtId_t, dpEvtVars.lastEvtEid)
CR_PS_DP_ARRAY(EvtLastEvtTime, CrFwTime_t, dpEvtVars.lastEvtTime)
CR_PS_DP_ARRAY(EvtNOfDetectedEvts, CrPsNEvtRep_t, dpEvtVars.nOfDetectedEvts)
CR_PS_DP_ARRAY(EvtNOfDisabledEid, CrPsNEvtId_t, dpEvtVars.nOfDisabledEid)
CR_PS_DP_ARRAY(EvtNOfGenEvtRep, CrPsNEvtRep_t, dpEvtVars.nOfGenEvtRep)

#ifdef __cplusplus
}
#endif

#endif
