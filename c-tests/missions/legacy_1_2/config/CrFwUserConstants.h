/* The type widths of CORDET C's own tests. */
#ifndef CRFWUSERCONSTANTS_H
#define CRFWUSERCONSTANTS_H

typedef unsigned char CrFwCounterU1_t, CrFwDestSrc_t, CrFwGroup_t, CrFwInFactoryPoolIndex_t,
    CrFwOutFactoryPoolIndex_t, CrFwOutcome_t, CrFwServSubType_t, CrFwServType_t;
typedef unsigned short CrFwCmdRepKindIndex_t, CrFwCounterU2_t, CrFwCrc_t, CrFwDiscriminant_t,
    CrFwExecStepId_t, CrFwInstanceId_t, CrFwPcktLength_t, CrFwProgressStepId_t, CrFwTrackingIndex_t,
    CrFwTypeId_t;
typedef unsigned int CrFwCmdRepKindKey_t, CrFwCounterU3_t, CrFwDestTypeKey_t, CrFwSeqCnt_t,
    CrFwTimeCyc_t, CrFwTimeStamp_t, CrFwTypeCnt_t;
typedef float CrFwTime_t;

#define CR_FW_NBITS_APP_ID 4
#define CR_FW_MAX_DEST 20
#define FIRST_CODE 2
#include "codes.h"

#endif
