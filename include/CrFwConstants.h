/* The framework's own types and constants. The mission's are in CrFwUserConstants.h. */
#ifndef CORDET_CRFWCONSTANTS_H
#define CORDET_CRFWCONSTANTS_H

#include <stddef.h>

#include <FwPrConstants.h>
#include <FwSmConstants.h>
#include <CrFwUserConstants.h>

/** Marks a parameter as unused. It brings its own semicolon. */
#define CRFW_UNUSED(x) (void)(x);

/* Application error codes that CORDET C lacks. A mission that uses these values may move them. */
#ifndef CR_FW_ERR_BAD_HANDLE
#define CR_FW_ERR_BAD_HANDLE 240 /**< A handle is NULL, released or of the wrong kind. */
#endif
#ifndef CR_FW_ERR_BAD_ARGUMENT
#define CR_FW_ERR_BAD_ARGUMENT 241 /**< A pointer is NULL or an index is out of range. */
#endif
#ifndef CR_FW_ERR_NO_TYPE_COUNTER
#define CR_FW_ERR_NO_TYPE_COUNTER 242 /**< CR_FW_MAX_NOF_TYPE_COUNTERS is too small. */
#endif

/* Error report codes that CORDET C lacks. */
#ifndef CR_FW_ERR_BAD_PCKT
#define CR_FW_ERR_BAD_PCKT 243 /**< Bytes from the link are no packet, and cannot be answered. */
#endif
#ifndef CR_FW_ERR_NO_PCKT
#define CR_FW_ERR_NO_PCKT 244 /**< No packet is left for bytes from the link. */
#endif
#ifndef CR_FW_ERR_CMD_DELAYED
#define CR_FW_ERR_CMD_DELAYED 245 /**< A stored command is due, and has to wait for room. */
#endif

/* The type id of each kind of component. */
#define CR_FW_OUTSTREAM_TYPE 1
#define CR_FW_INSTREAM_TYPE 2
#define CR_FW_OUTCMP_TYPE 3
#define CR_FW_OUTREGISTRY_TYPE 4
#define CR_FW_OUTFACTORY_TYPE 5
#define CR_FW_OUTMANAGER_TYPE 6
#define CR_FW_OUTLOADER_TYPE 7
#define CR_FW_INFACTORY_TYPE 8
#define CR_FW_INREPORT_TYPE 9
#define CR_FW_INCOMMAND_TYPE 10
#define CR_FW_INREGISTRY_TYPE 11
#define CR_FW_INMANAGER_TYPE 12
#define CR_FW_INLOADER_TYPE 13
#define CR_FW_APP_TYPE 14

/* States, as FwSmGetCurState gives them. */
#define CR_FW_BASE_STATE_CREATED 1
#define CR_FW_BASE_STATE_INITIALIZED 2
#define CR_FW_BASE_STATE_CONFIGURED 3

/* Sub-states of CONFIGURED, as FwSmGetCurStateEmb gives them. */
#define CR_FW_INCMD_STATE_ACCEPTED 1
#define CR_FW_INCMD_STATE_PROGRESS 2
#define CR_FW_INCMD_STATE_TERMINATED 3
#define CR_FW_INCMD_STATE_ABORTED 4
#define CR_FW_OUTCMP_STATE_LOADED 1
#define CR_FW_OUTCMP_STATE_ABORTED 2
#define CR_FW_OUTCMP_STATE_PENDING 3
#define CR_FW_OUTCMP_STATE_TERMINATED 4
#define CR_FW_INSTREAM_STATE_WAITING 1
#define CR_FW_INSTREAM_STATE_PCKT_AVAIL 2
#define CR_FW_OUTSTREAM_STATE_READY 1
#define CR_FW_OUTSTREAM_STATE_BUFFERING 2

/* Triggers for FwSmMakeTrans. A component's own start at four times its type id. */
#define CR_FW_MAX_NOF_TRANS_CMDS 4
#define CR_FW_BASE_TR_INIT 1
#define CR_FW_BASE_TR_RESET 2
#define CR_FW_BASE_TR_SHUTDOWN 3
#define CR_FW_OUTSTREAM_TR_SEND 4
#define CR_FW_OUTSTREAM_TR_CONNECTION_AVAILABLE 5
#define CR_FW_INSTREAM_TR_GET_PCKT 8
#define CR_FW_INSTREAM_TR_PACKET_AVAILABLE 9
#define CR_FW_OUTCMP_TR_TERMINATE 12
#define CR_FW_INCMD_TR_TERMINATE 40

typedef int CrFwBool_t;
typedef unsigned short CrFwCmdRepIndex_t; /**< A row of the OutRegistry. */
typedef unsigned char* CrFwPckt_t;        /**< The first byte of a packet. */

typedef enum { crCmdType = 1, crRepType = 2 } CrFwCmdRepType_t;

/** What happened to an incoming command. */
typedef enum {
    crCmdAckAccFail = 1,
    crCmdAckAccSucc = 2,
    crCmdAckStrFail = 3,
    crCmdAckStrSucc = 4,
    crCmdAckPrgFail = 5,
    crCmdAckPrgSucc = 6,
    crCmdAckTrmFail = 7,
    crCmdAckTrmSucc = 8,
    crCmdAckCreFail = 9,
    crCmdAckLdFail = 10
} CrFwRepInCmdOutcome_t;

/** What the InRegistry knows of a command or report. */
typedef enum {
    crInRegistryNoEntry = 0,
    crInRegistryPending = 1,
    crInRegistryExecuting = 2,
    crInRegistryAborted = 3,
    crInRegistryTerminated = 4,
    crInRegistryNotTracked = 5
} CrFwInRegistryCmdRepState_t;

/** What the OutRegistry knows of a command or report. */
typedef enum {
    crOutRegistryNoEntry = 0,
    crOutRegistryPending = 1,
    crOutRegistryAborted = 2,
    crOutRegistryTerminated = 3,
    crOutRegistryNotTracked = 4
} CrFwOutRegistryCmdRepState_t;

/** The result of CrFwAuxConfigCheck: success, or the first check that failed. */
typedef enum {
    crConsistencyCheckSuccess = 1,
    crOutRegistryConfigParInconsistent = 2,
    crOutFactoryConfigParInconsistent = 3,
    crInFactoryInCmdConfigParInconsistent = 4,
    crInFactoryInRepConfigParInconsistent = 5,
    crOutStreamConfigParInconsistent = 6,
    crInStreamConfigParInconsistent = 7,
    crInRegistryConfigParInconsistent = 8,
    crInManagerConfigParInconsistent = 9,
    crOutManagerConfigParInconsistent = 10
} CrFwConfigCheckOutcome_t;

/* The checks and actions of commands and reports. */
typedef CrFwBool_t (*CrFwInCmdValidityCheck_t)(FwPrDesc_t);
typedef CrFwBool_t (*CrFwInCmdReadyCheck_t)(FwSmDesc_t);
typedef void (*CrFwInCmdStartAction_t)(FwSmDesc_t);
typedef void (*CrFwInCmdProgressAction_t)(FwSmDesc_t);
typedef void (*CrFwInCmdTerminationAction_t)(FwSmDesc_t);
typedef void (*CrFwInCmdAbortAction_t)(FwSmDesc_t);
typedef CrFwBool_t (*CrFwInRepValidityCheck_t)(FwPrDesc_t);
typedef void (*CrFwInRepUpdateAction_t)(FwPrDesc_t);
typedef CrFwBool_t (*CrFwOutCmpEnableCheck_t)(FwSmDesc_t);
typedef CrFwBool_t (*CrFwOutCmpReadyCheck_t)(FwSmDesc_t);
typedef CrFwBool_t (*CrFwOutCmpRepeatCheck_t)(FwSmDesc_t);
typedef void (*CrFwOutCmpUpdate_t)(FwSmDesc_t);
typedef void (*CrFwOutCmpSerialize_t)(FwSmDesc_t);

/* The choices of the two loaders. */
typedef CrFwDestSrc_t (*CrFwInLoaderGetReroutingDest_t)(CrFwDestSrc_t);
typedef CrFwInstanceId_t (*CrFwInLoaderGetInManager_t)(CrFwServType_t, CrFwServSubType_t,
                                                       CrFwDiscriminant_t, CrFwCmdRepType_t);
typedef FwSmDesc_t (*CrFwOutManagerSelect_t)(FwSmDesc_t outCmp);
typedef void (*CrFwOutManagerActivate_t)(FwSmDesc_t outManager);

/* The streams' ways to the middleware. */
typedef CrFwBool_t (*CrFwPcktHandover_t)(CrFwPckt_t);
#ifdef CORDET_API_1_0
typedef CrFwPckt_t (*CrFwPcktCollect_t)(CrFwDestSrc_t src);
typedef CrFwBool_t (*CrFwPcktAvailCheck_t)(CrFwDestSrc_t src);
#else
typedef CrFwPckt_t (*CrFwPcktCollect_t)(CrFwDestSrc_t nOfSrcs, CrFwDestSrc_t* srcs);
typedef CrFwBool_t (*CrFwPcktAvailCheck_t)(CrFwDestSrc_t nOfSrcs, CrFwDestSrc_t* srcs);
/** Gives the ascending keys that have a message type counter. */
typedef void (*CrFwSetDst_t)(CrFwCounterU2_t* nOfKeys, CrFwDestTypeKey_t** keys);
#endif

#include <cordet/structs.h>

#endif
