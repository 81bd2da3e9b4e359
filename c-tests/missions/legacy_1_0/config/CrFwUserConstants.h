/* Integer names that would clash with <stdint.h>, and a time stamp that is a struct. */
#ifndef CRFWUSERCONSTANTS_H
#define CRFWUSERCONSTANTS_H

typedef unsigned char uint8_t;
typedef unsigned short uint16_t;
typedef unsigned int uint32_t;
typedef long int32_t;

typedef uint8_t CrFwCounterU1_t, CrFwDestSrc_t, CrFwGroup_t, CrFwInFactoryPoolIndex_t,
    CrFwOutFactoryPoolIndex_t, CrFwOutcome_t, CrFwServSubType_t, CrFwServType_t;
typedef uint16_t CrFwCmdRepKindIndex_t, CrFwCounterU2_t, CrFwCrc_t, CrFwDiscriminant_t,
    CrFwExecStepId_t, CrFwInstanceId_t, CrFwPcktLength_t, CrFwProgressStepId_t, CrFwTrackingIndex_t,
    CrFwTypeId_t;
typedef uint32_t CrFwCmdRepKindKey_t, CrFwSeqCnt_t, CrFwTimeCyc_t;
typedef float CrFwTime_t;
typedef struct CrFwTimeStamp {
    uint8_t t[6];
} CrFwTimeStamp_t;

#define CR_FW_NBITS_APP_ID 11
#define FIRST_CODE 100
#include "codes.h"

#endif
