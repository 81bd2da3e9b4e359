/* An application in the style of CORDET C, that notes every call it gets. */
#ifndef APPLICATION_H
#define APPLICATION_H

#include "CrFwConstants.h"

/* Enumerators, since a figure need not be a literal. */
enum { GROUND = 1, PAYLOAD = 2, RELAY = 3, STRANGER = 9 };
enum { COMMANDS = 4, REPORTS = 2, OUTGOING = 6, PACKETS = 12, LONGEST = 48 };

/* The packets are not PUS. Each field is a byte, but for the two counts and the stamp. */
enum {
    AT_LENGTH,
    AT_DIRECTION,
    AT_TYPE,
    AT_SUBTYPE,
    AT_DISCRIMINANT,
    AT_SOURCE,
    AT_DESTINATION,
    AT_GROUP,
    AT_ACKS,
    AT_TYPE_COUNT,
    AT_COUNT,
    AT_ID = 12,
    AT_CHECKSUM = 14,
    AT_STAMP = 16,
    AT_DATA = 24
};
#define CR_FW_TC_HEADER_LENGTH AT_DATA
#define CR_FW_TM_HEADER_LENGTH AT_DATA
#define CR_FW_PCKT_TRAILER_LENGTH 0

/* What a buffer holds before its first use. */
#define UNWRITTEN 0xEE

/* The calls that are noted. */
typedef enum {
    NOTHING,
    /* Reports, with their arguments but for packets and handles. */
    ERROR_REPORT,
    OUTCOME,
    NOT_CREATED,
    /* Hooks, with the type id and the instance id of their component. */
    INIT_CHECK,
    INIT_ACTION,
    CONFIG_CHECK,
    CONFIG_ACTION,
    SHUTDOWN_ACTION,
    ACTIVATE,
    /* The checks and actions of kinds. */
    VALIDITY,
    READY,
    START,
    PROGRESS,
    TERMINATE,
    ABORT,
    UPDATE,
    ENABLE,
    SERIALIZE,
    REPEAT,
    CALLS
} Call;

typedef struct {
    Call call;
    long arguments[7];
} Note;

typedef struct {
    Note notes[64];
    unsigned noted;

    /* What each call returns, or leaves as the outcome: 1 at first, and 0 for REPEAT. */
    int result[CALLS];
    /* Runs inside the next such call of a command or an OutComponent. */
    void (*during[CALLS])(FwSmDesc_t);
    int inManager, outManager; /* negative for the default choice */
    CrFwDestSrc_t nextHop;
    CrFwTimeStamp_t now;
    int usesService1;

    /* The middleware. */
    CrFwPckt_t waiting[PACKETS];
    unsigned arrived, collected, polls;
    CrFwDestSrc_t polledSources[2];
    int linkAnswer;
    void (*duringHandOver)(CrFwPckt_t);
    unsigned char sent[16][LONGEST];
    unsigned sentCount;
} Application;

extern Application app;

void note(Call call, long first, long second, long third);

#ifdef CORDET_API_1_0
#define SOURCES CrFwDestSrc_t src
#else
#define SOURCES CrFwDestSrc_t nOfSrcs, CrFwDestSrc_t *srcs
void listCountedKinds(CrFwCounterU2_t* count, CrFwDestTypeKey_t** keys);
#endif
CrFwBool_t hasPacket(SOURCES);
CrFwPckt_t collectPacket(SOURCES);
CrFwBool_t handOver(CrFwPckt_t pckt);

void initCheck(FwPrDesc_t prDesc);
void initAction(FwPrDesc_t prDesc);
void configCheck(FwPrDesc_t prDesc);
void configAction(FwPrDesc_t prDesc);
void shutdownAction(FwSmDesc_t smDesc);

CrFwDestSrc_t chooseNextHop(CrFwDestSrc_t destination);
CrFwInstanceId_t chooseInManager(CrFwServType_t type, CrFwServSubType_t subtype,
                                 CrFwDiscriminant_t discriminant, CrFwCmdRepType_t direction);
FwSmDesc_t chooseOutManager(FwSmDesc_t outCmp);
void activate(FwSmDesc_t outManager);

CrFwBool_t isValid(FwPrDesc_t prDesc);
CrFwBool_t isReady(FwSmDesc_t smDesc);
void startAction(FwSmDesc_t smDesc);
void progressAction(FwSmDesc_t smDesc);
void terminationAction(FwSmDesc_t smDesc);
void abortAction(FwSmDesc_t smDesc);
void takeReport(FwPrDesc_t prDesc);
CrFwBool_t isEnabled(FwSmDesc_t smDesc);
CrFwBool_t isRepeat(FwSmDesc_t smDesc);
void update(FwSmDesc_t smDesc);
void serialize(FwSmDesc_t smDesc);

#if defined(CORDET_API_1_0) || defined(CORDET_API_1_2)
#define BEFORE_CURRENT
#endif

#endif
