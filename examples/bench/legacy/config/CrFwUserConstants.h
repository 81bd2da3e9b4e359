/* The application's type widths, codes and limits. */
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

typedef enum {
    crOutStreamPQFull = 2,
    crInStreamPQFull,
    crInStreamSCErr,
    crOutCmpSendPcktInvDest,
    crOutManagerPoclFull,
    crInManagerPcrlFull,
    crInLoaderInvDest,
    crInLoaderAccFail,
    crOutStreamIllGroup,
    crInStreamIllGroup,
    crOutStreamNoMorePckt,
    crInLoaderCreFail,
    crInLoaderLdFail,
    crOutFactNoRes,
    crOutCmpIllKind,
    crOutCmpAllocationFail
} CrFwRepErrCode_t;

typedef enum {
    crNoAppErr,
    crOutStreamIllId = 2,
    crOutStreamUndefDest,
    crInStreamUndefDest,
    crPcktAllocationFail,
    crInStreamIllId = 8,
    crOutCmpRelErr = 11,
    crIllServType,
    crIllServSubType,
    crIllDiscriminant,
    crOutManagerIllId = 17,
    crIllInCmdKind,
    crInCmdAllocationFail,
    crIllInRepKind,
    crInRepAllocationFail,
    crInRepRelErr,
    crInCmdRelErr,
    crInManagerIllId,
    crIllInCmdLen,
    crIllInRepLen
} CrFwAppErrCode_t;

#define CR_FW_HOST_APP_ID 10
#define CR_FW_NBITS_APP_ID 4
#define CR_FW_MAX_SERV_TYPE 32
#define CR_FW_MAX_SERV_SUBTYPE 32
#define CR_FW_MAX_DISCRIMINANT 256
#define CR_FW_MAX_DEST 20
#define CR_FW_MAX_NOF_PCKTS 128

#endif
