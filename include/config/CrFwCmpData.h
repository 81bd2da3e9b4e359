/* The data of a framework component, as FwSmGetData and FwPrGetData give it. */
#ifndef CORDET_DEFAULT_CRFWCMPDATA_H
#define CORDET_DEFAULT_CRFWCMPDATA_H

#include <InCmd/CrFwInCmd.h>
#include <InLoader/CrFwInLoader.h>
#include <InManager/CrFwInManager.h>
#include <InRep/CrFwInRep.h>
#include <InStream/CrFwInStream.h>
#include <OutCmp/CrFwOutCmp.h>
#include <OutManager/CrFwOutManager.h>
#include <OutStream/CrFwOutStream.h>

typedef struct CrFwCmpData {
    CrFwInstanceId_t instanceId;
    CrFwTypeId_t typeId;
    CrFwOutcome_t outcome; /**< Left by a callback: 1 is success, any other value a failure. */
    FwPrDesc_t initProc;
    FwPrDesc_t resetProc;
    FwPrDesc_t execProc;
    void* cmpSpecificData; /**< One of the CrFw...Data_t of CrFwConstants.h, or NULL. */
} CrFwCmpData_t;

#endif
