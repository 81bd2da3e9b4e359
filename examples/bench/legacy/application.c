/* The application's start-up, links, clock, error reports, and its own services 1 and 17. */
#include "application.h"

#include <BaseCmp/CrFwBaseCmp.h>
#include <CrFwCmpData.h>
#include <CrFwRepErr.h>
#include <CrFwRepInCmdOutcome.h>
#include <CrFwTime.h>
#include <FwSmCore.h>
#include <InFactory/CrFwInFactory.h>
#include <InRegistry/CrFwInRegistry.h>
#include <OutFactory/CrFwOutFactory.h>
#include <OutLoader/CrFwOutLoader.h>
#include <Pckt/CrFwPckt.h>
#include <UtilityFunctions/CrFwUtilityFunctions.h>
#include <string.h>

World world;

int startUp(Components* components) {
    preparePackets();
    *components = (Components){CrFwInStreamMake(0), CrFwInLoaderMake(), CrFwInManagerMake(0),
                               CrFwOutManagerMake(0)};
    const FwSmDesc_t all[] = {CrFwInFactoryMake(),   CrFwOutFactoryMake(), CrFwInRegistryMake(),
                              CrFwOutRegistryMake(), CrFwOutLoaderMake(),  CrFwOutStreamMake(0),
                              components->inStream,  components->inLoader, components->inManager,
                              components->outManager};

    for (size_t i = 0; i < sizeof all / sizeof all[0]; i++) {
        FwSmStart(all[i]);
        CrFwCmpInit(all[i]);
        CrFwCmpReset(all[i]);
        if (!CrFwCmpIsInConfigured(all[i])) {
            return 0;
        }
    }
    CrFwInLoaderSetInStream(components->inStream);
    return 1;
}

CrFwTimeStamp_t CrFwGetCurrentTimeStamp(void) {
    return world.clock;
}

CrFwBool_t uplinkHasPacket(CrFwDestSrc_t nOfSrcs, CrFwDestSrc_t* srcs) {
    (void)nOfSrcs, (void)srcs;
    return world.waitingPing != NULL;
}

CrFwPckt_t uplinkCollect(CrFwDestSrc_t nOfSrcs, CrFwDestSrc_t* srcs) {
    (void)nOfSrcs, (void)srcs;
    CrFwPckt_t packet = CrFwPcktMake(PING_LENGTH);
    if (packet != NULL) {
        memcpy(packet, world.waitingPing, PING_LENGTH);
        world.waitingPing = NULL;
    }
    return packet;
}

CrFwBool_t downlinkHandOver(CrFwPckt_t packet) {
    world.packetsSent++;
    world.fingerprint = 31 * world.fingerprint + CrFwPcktGetCrc(packet);
    return 1;
}

CrFwInstanceId_t theOnlyManager(CrFwServType_t type, CrFwServSubType_t subtype,
                                CrFwDiscriminant_t discriminant, CrFwCmdRepType_t direction) {
    (void)type, (void)subtype, (void)discriminant, (void)direction;
    return 0;
}

void answerPing(FwSmDesc_t command) {
    enum { SUCCESS = 1, NO_REPORT = 2 };

    FwSmDesc_t answer = CrFwOutFactoryMakeOutCmp(17, 2, 0, 0);
    if (answer == NULL) {
        CrFwSetSmOutcome(command, NO_REPORT);
        return;
    }
    CrFwOutCmpSetDest(answer, CrFwInCmdGetSrc(command));
    CrFwOutLoaderLoad(answer);
    CrFwSetSmOutcome(command, SUCCESS);
}

/* Service 1. A failure has an even subtype, and its code follows the request id. */
static void sendVerification(CrFwRepInCmdOutcome_t outcome, CrFwOutcome_t code,
                             CrFwPckt_t command) {
    enum { REQUEST_ID = 4 };
    static const CrFwServSubType_t subtypes[] = {
        [crCmdAckAccSucc] = 1, [crCmdAckAccFail] = 2, [crCmdAckCreFail] = 2, [crCmdAckLdFail] = 2,
        [crCmdAckStrSucc] = 3, [crCmdAckStrFail] = 4, [crCmdAckPrgSucc] = 5, [crCmdAckPrgFail] = 6,
        [crCmdAckTrmSucc] = 7, [crCmdAckTrmFail] = 8};

    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(1, subtypes[outcome], 0, 0);
    if (report != NULL) {
        unsigned char* data = CrFwOutCmpGetParStart(report);
        memcpy(data, command, REQUEST_ID);
        if (subtypes[outcome] % 2 == 0) {
            data[REQUEST_ID] = 0;
            data[REQUEST_ID + 1] = code;
        }
        CrFwOutCmpSetDest(report, CrFwPcktGetSrc(command));
        CrFwOutLoaderLoad(report);
    }
}

void CrFwRepInCmdOutcome(CrFwRepInCmdOutcome_t outcome, CrFwInstanceId_t id, CrFwServType_t type,
                         CrFwServSubType_t subtype, CrFwDiscriminant_t discriminant,
                         CrFwOutcome_t code, FwSmDesc_t command) {
    (void)id, (void)type, (void)subtype, (void)discriminant;
    sendVerification(outcome, code, CrFwInCmdGetPckt(command));
}

void CrFwRepInCmdOutcomeCreFail(CrFwRepInCmdOutcome_t outcome, CrFwOutcome_t code,
                                CrFwPckt_t command) {
    sendVerification(outcome, code, command);
}

/* No workload should cause an error report, so they are only counted. */
#pragma GCC diagnostic ignored "-Wunused-parameter"
#define COUNTED(name, ...)                                             \
    void name(CrFwRepErrCode_t code, CrFwTypeId_t type, __VA_ARGS__) { \
        world.errorReports++;                                          \
    }

COUNTED(CrFwRepErr, CrFwInstanceId_t id)
COUNTED(CrFwRepErrDestSrc, CrFwInstanceId_t id, CrFwDestSrc_t peer)
COUNTED(CrFwRepErrGroup, CrFwInstanceId_t id, CrFwGroup_t group)
COUNTED(CrFwRepErrPckt, CrFwInstanceId_t id, CrFwPckt_t packet)
COUNTED(CrFwRepErrRep, CrFwInstanceId_t id, FwSmDesc_t report)
COUNTED(CrFwRepErrSeqCnt, CrFwInstanceId_t id, CrFwSeqCnt_t expected, CrFwSeqCnt_t actual,
        CrFwPckt_t packet)
COUNTED(CrFwRepErrInstanceIdAndDest, CrFwInstanceId_t id, CrFwInstanceId_t packetId,
        CrFwDestSrc_t destination, CrFwPckt_t packet)
COUNTED(CrFwRepErrKind, CrFwInstanceId_t id, CrFwServType_t service, CrFwServSubType_t subtype,
        CrFwDiscriminant_t discriminant, CrFwPcktLength_t length)
