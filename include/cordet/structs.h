/*
 * The structs that the framework shares with the application; include CrFwConstants.h for them.
 * Tables are initialised by position, so the order of the fields is part of the API.
 */
#include <CrFwConstants.h>

#ifndef CORDET_STRUCTS_H
#define CORDET_STRUCTS_H

/** A row of CR_FW_INCMD_INIT_KIND_DESC. */
typedef struct {
    CrFwServType_t servType;
    CrFwServSubType_t servSubType;
    CrFwDiscriminant_t discriminant;
#if !defined(CORDET_API_1_0) && !defined(CORDET_API_1_2)
    CrFwPcktLength_t expLength; /**< The whole packet's length, or 0 for any. */
#endif
    CrFwInCmdValidityCheck_t isValid;
    CrFwInCmdReadyCheck_t isReady;
    CrFwInCmdStartAction_t startAction;
    CrFwInCmdProgressAction_t progressAction;
    CrFwInCmdTerminationAction_t terminationAction;
    CrFwInCmdAbortAction_t abortAction;
} CrFwInCmdKindDesc_t;

/** A row of CR_FW_INREP_INIT_KIND_DESC. */
typedef struct {
    CrFwServType_t servType;
    CrFwServSubType_t servSubType;
    CrFwDiscriminant_t discriminant;
#if !defined(CORDET_API_1_0) && !defined(CORDET_API_1_2)
    CrFwPcktLength_t expLength; /**< The whole packet's length, or 0 for any. */
#endif
    CrFwInRepUpdateAction_t updateAction;
    CrFwInRepValidityCheck_t isValid;
} CrFwInRepKindDesc_t;

/** A row of CR_FW_OUTCMP_INIT_KIND_DESC. */
typedef struct {
    CrFwServType_t servType;
    CrFwServSubType_t servSubType;
    CrFwDiscriminant_t discriminant;
    CrFwCmdRepType_t cmdRepType;
    CrFwPcktLength_t pcktLength; /**< Used when a component is made with length 0. */
    CrFwOutCmpEnableCheck_t isEnabled;
    CrFwOutCmpReadyCheck_t isReady;
    CrFwOutCmpRepeatCheck_t isRepeat;
    CrFwOutCmpUpdate_t update;
    CrFwOutCmpSerialize_t serialize;
} CrFwOutCmpKindDesc_t;

/** A row of CR_FW_OUTREGISTRY_INIT_SERV_DESC. The last four fields are not used; give 0. */
typedef struct {
    CrFwServType_t servType;
    CrFwServSubType_t servSubType;
    CrFwDiscriminant_t lowerBoundDisc;
    CrFwDiscriminant_t upperBoundDisc;
    CrFwCmdRepIndex_t nextServType;
    CrFwBool_t isServTypeEnabled;
    CrFwBool_t isServSubTypeEnabled;
    unsigned char* isDiscriminantEnabled;
} CrFwServDesc_t;

/** A queue of packets. Set pckt to NULL before CrFwPcktQueueInit. */
struct CrFwPcktQueue {
    CrFwPckt_t* pckt;
    CrFwCounterU1_t size;
    CrFwCounterU1_t oldestItem;
    CrFwCounterU1_t nextFreeItem;
    CrFwBool_t isEmpty;
};
typedef struct CrFwPcktQueue* CrFwPcktQueue_t;

/*
 * What cmpSpecificData points to. These are for reading; the library does not keep up the
 * function pointers of commands and reports, nor the fields marked unused.
 */

typedef struct InCmdData {
    CrFwInFactoryPoolIndex_t factoryPoolIndex;
    CrFwTrackingIndex_t trackingIndex;
    CrFwInCmdValidityCheck_t isValid;
    CrFwInCmdReadyCheck_t isReady;
    CrFwInCmdStartAction_t startAction;
    CrFwInCmdProgressAction_t progressAction;
    CrFwInCmdTerminationAction_t terminationAction;
    CrFwInCmdAbortAction_t abortAction;
    CrFwProgressStepId_t progressStepId;
    CrFwBool_t isProgressActionCompleted;
    CrFwExecStepId_t nOfProgressFailure;
    CrFwPckt_t pckt;
} CrFwInCmdData_t;

typedef struct InRepData {
    CrFwInFactoryPoolIndex_t factoryPoolIndex;
    CrFwTrackingIndex_t trackingIndex;
    CrFwInRepValidityCheck_t isValid;
    CrFwInRepUpdateAction_t updateAction;
    CrFwPckt_t pckt;
} CrFwInRepData_t;

typedef struct OutCmpData {
    CrFwCmdRepIndex_t index; /**< Its row in the OutRegistry. */
    CrFwOutFactoryPoolIndex_t factoryPoolIndex;
    CrFwTrackingIndex_t trackingIndex;
    CrFwOutCmpEnableCheck_t isEnabled;
    CrFwOutCmpReadyCheck_t isReady;
    CrFwOutCmpRepeatCheck_t isRepeat;
    CrFwOutCmpUpdate_t update;
    CrFwOutCmpSerialize_t serialize;
    CrFwPckt_t pckt;
} CrFwOutCmpData_t;

typedef struct InManagerData {
    FwSmDesc_t* pcrl; /**< By slot; NULL marks a free one. */
    CrFwCounterU2_t nOfLoadedInCmp;
    CrFwCounterU1_t nOfInCmpInPcrl;
    CrFwCounterU1_t nextFreePcrlPos; /**< Unused. */
} CrFwInManagerData_t;

typedef struct OutManagerData {
    FwSmDesc_t* pocl; /**< By slot; NULL marks a free one. */
    CrFwCounterU2_t nOfLoadedOutCmp;
    CrFwCounterU1_t nOfOutCmpInPocl;
#if !defined(CORDET_API_1_0) && !defined(CORDET_API_1_2)
    CrFwPcktLength_t sizeOfOutCmpInPocl; /**< Unused; see CrFwOutManagerGetSizeOfPendingOutCmp. */
#endif
    CrFwCounterU1_t nextFreePoclPos; /**< Unused. */
} CrFwOutManagerData_t;

typedef struct InLoaderData {
    FwSmDesc_t inStream;
} CrFwInLoaderData_t;

typedef struct InStreamData {
#ifdef CORDET_API_1_0
    CrFwDestSrc_t src;
#endif
    struct CrFwPcktQueue pcktQueue;
#ifdef CORDET_API_1_0
    CrFwSeqCnt_t* seqCnt; /**< By group; NULL unless the stream is initialised. */
#endif
    CrFwPcktCollect_t collectPckt;
    CrFwPcktAvailCheck_t isPcktAvail;
    CrFwPckt_t pckt; /**< The result of the trigger CR_FW_INSTREAM_TR_GET_PCKT. */
} CrFwInStreamData_t;

typedef struct OutStreamData {
#ifdef CORDET_API_1_0
    CrFwDestSrc_t dest;
#endif
    struct CrFwPcktQueue pcktQueue;
#ifdef CORDET_API_1_0
    CrFwSeqCnt_t* seqCnt; /**< By group; NULL unless the stream is initialised. */
#endif
    CrFwPcktHandover_t handoverPckt;
    CrFwPckt_t pckt; /**< The argument of the trigger CR_FW_OUTSTREAM_TR_SEND. */
#if !defined(CORDET_API_1_0) && !defined(CORDET_API_1_2)
    CrFwCounterU3_t nOfHandedOverPckts;
    CrFwCounterU3_t nOfHandedOverBytes;
#endif
} CrFwOutStreamData_t;

#endif
