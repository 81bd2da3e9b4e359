/* The fields in an order of the application's own, and two more. */
#ifndef CRFWCMPDATA_H
#define CRFWCMPDATA_H

#include "InCmd/CrFwInCmd.h"
#include "OutCmp/CrFwOutCmp.h"

typedef struct CrFwCmpData {
    char mark;
    CrFwOutcome_t outcome;
    void* cmpSpecificData;
    CrFwTypeId_t typeId;
    FwPrDesc_t execProc, initProc, resetProc;
    CrFwInstanceId_t instanceId;
    double budget;
} CrFwCmpData_t;

#endif
