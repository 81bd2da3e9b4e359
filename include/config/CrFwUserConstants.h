/* The default widths of the framework's types, and its error codes. */
#ifndef CORDET_DEFAULT_CRFWUSERCONSTANTS_H
#define CORDET_DEFAULT_CRFWUSERCONSTANTS_H

typedef unsigned char CrFwOutcome_t;
typedef unsigned char CrFwServType_t;
typedef unsigned char CrFwServSubType_t;
typedef unsigned char CrFwGroup_t;
typedef unsigned char CrFwInFactoryPoolIndex_t;
typedef unsigned char CrFwOutFactoryPoolIndex_t;
typedef unsigned char CrFwCounterU1_t;
typedef unsigned char CrFwPcktVersion_t;
typedef unsigned char CrFwPcktSeqFlags_t;
typedef signed char CrFwCounterS1_t;

typedef unsigned short CrFwInstanceId_t;
typedef unsigned short CrFwTypeId_t;
typedef unsigned short CrFwDestSrc_t;
typedef unsigned short CrFwDiscriminant_t;
typedef unsigned short CrFwPcktLength_t;
typedef unsigned short CrFwCrc_t;
typedef unsigned short CrFwProgressStepId_t;
typedef unsigned short CrFwExecStepId_t;
typedef unsigned short CrFwTrackingIndex_t;
typedef unsigned short CrFwCmdRepKindIndex_t;
typedef unsigned short CrFwCounterU2_t;

typedef unsigned int CrFwSeqCnt_t;
typedef unsigned int CrFwTypeCnt_t;
typedef unsigned int CrFwCmdRepKindKey_t;
typedef unsigned int CrFwDestTypeKey_t;
typedef unsigned int CrFwCounterU3_t;
typedef unsigned int CrFwTimeCyc_t;

/** Seconds. A float could not hold the 48 bits of the time code. */
typedef double CrFwTime_t;

/** The time code as it is sent: four bytes of seconds and two of fraction, big-endian. */
typedef struct CrFwTimeStamp {
    unsigned char t[6];
} CrFwTimeStamp_t;

/** A 32-bit value of any of the three kinds. */
typedef union {
    float floatVal;
    unsigned int uintVal;
    int intVal;
} CrFwGenericParVal_t;

/** The causes of an error report. CrFwConstants.h adds those named CR_FW_ERR_... */
typedef enum {
    crOutStreamPQFull = 2,       /**< A link is refusing packets and its queue is full. */
    crInStreamPQFull = 3,        /**< A packet arrived and the InStream's queue is full. */
    crInStreamSCErr = 4,         /**< A gap in the incoming sequence counts. */
    crOutCmpSendPcktInvDest = 5, /**< No OutStream serves a report's destination. */
    crOutManagerPoclFull = 6,    /**< An OutManager is full. */
    crInManagerPcrlFull = 7,     /**< An InManager is full. */
    crInLoaderInvDest = 8,       /**< No route to an incoming packet's destination. */
    crInLoaderAccFail = 9,       /**< An incoming report failed its validity check. */
    crOutStreamIllGroup = 10,    /**< An outgoing packet's group has no counter. */
    crInStreamIllGroup = 11,     /**< An incoming packet's group has no counter. */
    crOutStreamNoMorePckt = 12,  /**< No packet is left to hold a refused one. */
    crInLoaderCreFail = 13,      /**< No InReport could be made for an incoming report. */
    crInLoaderLdFail = 14,       /**< An incoming report found its InManager full. */
#if !defined(CORDET_API_1_0) && !defined(CORDET_API_1_2)
    crOutFactNoRes = 15,         /**< No OutComponent is left. */
    crOutCmpIllKind = 16,        /**< An OutComponent of an unknown kind was asked for. */
    crOutCmpAllocationFail = 17, /**< No packet is left for an OutComponent. */
#endif
    psOutFactoryFail = 202 /**< A service could not make a report. */
} CrFwRepErrCode_t;

/** The values of CrFwGetAppErrCode. CrFwConstants.h adds those named CR_FW_ERR_... */
typedef enum {
    crNoAppErr = 0,
    crNotOutStream = 1,
    crOutStreamIllId = 2,
    crOutStreamUndefDest = 3,
    crInStreamUndefDest = 4,
    crPcktAllocationFail = 5,
    crPcktRelErr = 6,
    crNotInStream = 7,
    crInStreamIllId = 8,
    crNotOutCmp = 9,
    crOutCmpRelErr = 11,
    crIllServType = 12,
    crIllServSubType = 13,
    crIllDiscriminant = 14,
    crIllOutCmpType = 15,
    crOutManagerIllId = 17,
    crIllInCmdKind = 18,
    crInCmdAllocationFail = 19,
    crIllInRepKind = 20,
    crInRepAllocationFail = 21,
    crInRepRelErr = 22,
    crInCmdRelErr = 23,
    crInManagerIllId = 24,
#if defined(CORDET_API_1_0) || defined(CORDET_API_1_2)
    crOutCmpAllocationFail = 10,
    crIllOutCmpKind = 16,
#else
    crIllInCmdLen = 25,
    crIllInRepLen = 26,
#endif
    CrPsEvtIllSevLevel = 128,
    crPsEvtIllEvtId = 130,
    crPsIllNOf5s8 = 131,
    crPsDpParVarIdOverlap = 132,
    CrPsIllRMonParSize = 133,
    CrPsIllSIMonParSize = 134,
    CrPsIllUIMonParSize = 135
} CrFwAppErrCode_t;

#include <cordet/limits.h>

#endif
