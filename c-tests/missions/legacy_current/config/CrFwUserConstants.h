/* Types that are wider or narrower than usual, or signed. */
#ifndef CRFWUSERCONSTANTS_H
#define CRFWUSERCONSTANTS_H

typedef unsigned char CrFwCrc_t, CrFwDiscriminant_t, CrFwInstanceId_t, CrFwPcktLength_t,
    CrFwProgressStepId_t, CrFwTrackingIndex_t, CrFwTypeCnt_t, CrFwTypeId_t;
typedef unsigned short CrFwCounterU1_t, CrFwDestTypeKey_t, CrFwGroup_t, CrFwSeqCnt_t,
    CrFwServSubType_t;
typedef int CrFwDestSrc_t, CrFwExecStepId_t, CrFwInFactoryPoolIndex_t, CrFwOutcome_t;
typedef unsigned int CrFwCmdRepKindIndex_t, CrFwCounterU2_t, CrFwOutFactoryPoolIndex_t,
    CrFwServType_t;
typedef unsigned long CrFwCmdRepKindKey_t, CrFwCounterU3_t, CrFwTimeCyc_t;
typedef double CrFwTimeStamp_t;
typedef struct {
    long seconds, nanoseconds;
} CrFwTime_t;

#define CR_FW_NBITS_APP_ID 4
#define CR_FW_MAX_DEST 1000 /* so that a key overflows its type */
#define FIRST_CODE 1000
#include "codes.h"

#endif
