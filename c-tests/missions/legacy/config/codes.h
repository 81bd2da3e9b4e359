/* The end of each mission's CrFwUserConstants.h: codes with values of its own, and limits. */
#ifndef CODES_H
#define CODES_H

typedef enum {
    crOutStreamPQFull = FIRST_CODE,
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
#if !defined(CORDET_API_1_0) && !defined(CORDET_API_1_2)
    crOutFactNoRes,
    crOutCmpIllKind,
    crOutCmpAllocationFail,
#endif
    crInLoaderCreFail,
    crInLoaderLdFail
} CrFwRepErrCode_t;

typedef enum {
    crNoAppErr = FIRST_CODE + 20,
    crOutStreamIllId,
    crOutStreamUndefDest,
    crInStreamUndefDest,
    crInStreamIllId,
    crOutCmpRelErr,
    crIllServType,
    crIllServSubType,
    crIllDiscriminant,
    crOutManagerIllId,
    crIllInCmdKind,
    crInCmdAllocationFail,
    crIllInRepKind,
    crInRepAllocationFail,
    crInRepRelErr,
    crInCmdRelErr,
#if defined(CORDET_API_1_0) || defined(CORDET_API_1_2)
    crOutCmpAllocationFail,
    crIllOutCmpKind,
#else
    crIllInCmdLen,
    crIllInRepLen,
#endif
    crInManagerIllId,
    crPcktRelErr
} CrFwAppErrCode_t;

#define CR_FW_HOST_APP_ID 10
#define CR_FW_MAX_SERV_TYPE 100
#define CR_FW_MAX_SERV_SUBTYPE 20
#define CR_FW_MAX_DISCRIMINANT 50

#endif
