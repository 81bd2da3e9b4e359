#include "misuse.h"

#include <AppStartUp/CrFwAppResetProc.h>
#include <AppStartUp/CrFwAppShutdownProc.h>
#include <AppStartUp/CrFwAppStartUpProc.h>
#include <string.h>

FwSmDesc_t machines[24];
FwPrDesc_t procedures[8];
unsigned machineCount = 1, procedureCount = 1;

const long long numbers[4] = {0, 1, 2, -1};

/* Even the procedures that the application owes the library are NULL. */
FwPrDesc_t CrFwAppSmGetAppStartUpProc(void) {
    return NULL;
}

FwPrDesc_t CrFwAppSmGetAppResetProc(void) {
    return NULL;
}

FwPrDesc_t CrFwAppSmGetAppShutdownProc(void) {
    return NULL;
}

static CrFwPckt_t packetOf(const Wire* wire) {
    return memcpy(CrFwPcktMake((CrFwPcktLength_t)wire->length), wire->bytes, wire->length);
}

static void gatherHandles(void) {
    static Wire ping, answer;
    makeCommand(&ping, GROUND, HOST, 1, ACK_ALL, 17, 1, "");
    makeReport(&answer, PEER, HOST, 1, 17, 2, "");
    const FwSmDesc_t all[] = {CrFwInFactoryMakeInCmd(packetOf(&ping)),
                              CrFwInFactoryMakeInRep(packetOf(&answer)),
                              CrFwOutFactoryMakeOutCmp(17, 2, 0, 0),
                              CrFwInFactoryMakeInCmd(packetOf(&ping)),
                              CrFwInFactoryMakeInRep(packetOf(&answer)),
                              CrFwOutFactoryMakeOutCmp(17, 2, 0, 0),
                              CrFwInStreamMake(0),
                              CrFwOutStreamMake(0),
                              CrFwInManagerMake(0),
                              CrFwOutManagerMake(0),
                              CrFwInLoaderMake(),
                              CrFwOutLoaderMake(),
                              CrFwInRegistryMake(),
                              CrFwOutRegistryMake(),
                              CrFwInFactoryMake(),
                              CrFwOutFactoryMake(),
                              CrFwBaseCmpMake()};
    const FwPrDesc_t stages[] = {CrFwCmpGetResetPr(all[0]),    CrFwCmpGetExecPr(all[1]),
                                 CrFwCmpGetInitPr(all[6]),     CrFwCmpGetResetPr(all[7]),
                                 CrPsVerConfigGetCmdVerFail(), CrPsTstConfigGetStart17s3(),
                                 CrPsConfigGetParMonPr()};
    CrFwInFactoryReleaseInCmd(all[0]);
    CrFwInFactoryReleaseInRep(all[1]);
    CrFwOutFactoryReleaseOutCmp(all[2]);

    memcpy(machines + 1, all, sizeof all);
    machineCount += COUNT_OF(all);
    memcpy(procedures + 1, stages, sizeof stages);
    procedureCount += COUNT_OF(stages);
}

void enterScene(Scene scene) {
    if (scene == RUNNING) {
        CrPsHkConfigInit();
        CrPsEvtConfigInit();
        CrPsScdConfigInit();
        CrPsMonConfigInit();
        CrPsLptConfigInit();
        CrPsTstConfigInit();
        CrPsEvaConfigInit();
        CrPsParConfigInit();
        startRig();
        gatherHandles();
    } else if (scene == AFTER_SHUTDOWN) {
        CrFwShutdown();
    }
}

void checkRecovery(void) {
    CHECK_EQ(CrFwStart(), crStatusOk);
    tick(2);
    discardPackets(&ground);
    EXECUTE(17, 1, "");
    EXPECT(17, 2, "");
}
