/* What the configuration tables and the workloads need of the application. */
#ifndef APPLICATION_H
#define APPLICATION_H

#include <CrFwConstants.h>

enum { GROUND = 1, PING_LENGTH = 13 };

/* The components that a cycle drives. */
typedef struct {
    FwSmDesc_t inStream, inLoader, inManager, outManager;
} Components;

/* The world outside. */
typedef struct {
    const unsigned char* waitingPing; /* NULL while the uplink is silent */
    unsigned clock;
    unsigned packetsSent;
    unsigned fingerprint; /* of the CRCs of the packets sent, in order */
    unsigned errorReports;
} World;

extern World world;

/* Returns 0 if a component does not reach CONFIGURED. */
int startUp(Components* components);
void preparePackets(void);

CrFwBool_t uplinkHasPacket(CrFwDestSrc_t nOfSrcs, CrFwDestSrc_t* srcs);
CrFwPckt_t uplinkCollect(CrFwDestSrc_t nOfSrcs, CrFwDestSrc_t* srcs);
CrFwBool_t downlinkHandOver(CrFwPckt_t packet);
CrFwInstanceId_t theOnlyManager(CrFwServType_t type, CrFwServSubType_t subtype,
                                CrFwDiscriminant_t discriminant, CrFwCmdRepType_t direction);
void answerPing(FwSmDesc_t command);

#endif
