/* What the application's tables name: its middleware, hooks, choices, checks and actions. */
#include <string.h>

#include "BaseCmp/CrFwBaseCmp.h"
#include "CrFwCmpData.h"
#include "FwPrConfig.h"
#include "FwSmConfig.h"
#include "InLoader/CrFwInLoader.h"
#include "InStream/CrFwInStream.h"
#include "OutManager/CrFwOutManager.h"
#include "OutStream/CrFwOutStream.h"
#include "application.h"

Application app;

CrFwBool_t hasPacket(SOURCES) {
#ifdef CORDET_API_1_0
    app.polledSources[0] = src;
#else
    memcpy(app.polledSources, srcs, nOfSrcs * sizeof *srcs);
#endif
    app.polls++;
    return app.collected < app.arrived;
}

CrFwPckt_t collectPacket(SOURCES) {
#ifdef CORDET_API_1_0
    CRFW_UNUSED(src)
#else
    CRFW_UNUSED(nOfSrcs)
    CRFW_UNUSED(srcs)
#endif
    return app.waiting[app.collected++ % PACKETS];
}

CrFwBool_t handOver(CrFwPckt_t pckt) {
    void (*during)(CrFwPckt_t) = app.duringHandOver;
    if (app.linkAnswer == 1) {
        memcpy(app.sent[app.sentCount++], pckt, pckt[AT_LENGTH]);
    }
    app.duringHandOver = NULL;
    if (during != NULL) {
        during(pckt);
    }
    return app.linkAnswer;
}

#ifndef CORDET_API_1_0
#define KEY(type, subtype, destination) \
    ((CrFwDestTypeKey_t)((type * CR_FW_MAX_SERV_SUBTYPE + subtype) * CR_FW_MAX_DEST + destination))

void listCountedKinds(CrFwCounterU2_t* count, CrFwDestTypeKey_t** keys) {
    static CrFwDestTypeKey_t counted[] = {KEY(5, 1, GROUND), KEY(5, 1, PAYLOAD)};
    *count += 2;
    *keys = counted;
}
#endif

/* Notes a hook, and leaves its outcome. */
static void runHook(Call call, void* data) {
    CrFwCmpData_t* component = data;
    note(call, component->typeId, component->instanceId, 0);
    component->outcome = (CrFwOutcome_t)app.result[call];
}

static CrFwTypeId_t typeOf(FwPrDesc_t prDesc) {
    return ((CrFwCmpData_t*)FwPrGetData(prDesc))->typeId;
}

void initCheck(FwPrDesc_t prDesc) {
    runHook(INIT_CHECK, FwPrGetData(prDesc));
}

void initAction(FwPrDesc_t prDesc) {
    if (typeOf(prDesc) == CR_FW_INSTREAM_TYPE) {
        CrFwInStreamDefInitAction(prDesc);
    } else if (typeOf(prDesc) == CR_FW_OUTSTREAM_TYPE) {
        CrFwOutStreamDefInitAction(prDesc);
    }
    runHook(INIT_ACTION, FwPrGetData(prDesc));
}

void configCheck(FwPrDesc_t prDesc) {
    runHook(CONFIG_CHECK, FwPrGetData(prDesc));
}

void configAction(FwPrDesc_t prDesc) {
    if (typeOf(prDesc) == CR_FW_INSTREAM_TYPE) {
        CrFwInStreamDefConfigAction(prDesc);
    } else if (typeOf(prDesc) == CR_FW_OUTSTREAM_TYPE) {
        CrFwOutStreamDefConfigAction(prDesc);
    }
    runHook(CONFIG_ACTION, FwPrGetData(prDesc));
}

void shutdownAction(FwSmDesc_t smDesc) {
    if (CrFwCmpGetTypeId(smDesc) == CR_FW_INSTREAM_TYPE) {
        CrFwInStreamDefShutdownAction(smDesc);
    } else if (CrFwCmpGetTypeId(smDesc) == CR_FW_OUTSTREAM_TYPE) {
        CrFwOutStreamDefShutdownAction(smDesc);
    }
    runHook(SHUTDOWN_ACTION, FwSmGetData(smDesc));
}

CrFwDestSrc_t chooseNextHop(CrFwDestSrc_t destination) {
    CRFW_UNUSED(destination)
    return app.nextHop;
}

CrFwInstanceId_t chooseInManager(CrFwServType_t type, CrFwServSubType_t subtype,
                                 CrFwDiscriminant_t discriminant, CrFwCmdRepType_t direction) {
    return app.inManager < 0 ? CrFwInLoaderDefGetInManager(type, subtype, discriminant, direction)
                             : (CrFwInstanceId_t)app.inManager;
}

FwSmDesc_t chooseOutManager(FwSmDesc_t outCmp) {
    return app.outManager < 0 ? CrFwOutLoaderDefOutManagerSelect(outCmp)
                              : CrFwOutManagerMake((CrFwInstanceId_t)app.outManager);
}

void activate(FwSmDesc_t outManager) {
    if (app.outManager >= 0) {
        runHook(ACTIVATE, FwSmGetData(outManager));
    }
}

static int run(Call call, FwSmDesc_t smDesc) {
    void (*during)(FwSmDesc_t) = app.during[call];
    note(call, 0, 0, 0);
    app.during[call] = NULL;
    if (during != NULL) {
        during(smDesc);
    }
    return app.result[call];
}

static void act(Call call, FwSmDesc_t smDesc) {
    ((CrFwCmpData_t*)FwSmGetData(smDesc))->outcome = (CrFwOutcome_t)run(call, smDesc);
}

CrFwBool_t isValid(FwPrDesc_t prDesc) {
    CRFW_UNUSED(prDesc)
    return run(VALIDITY, NULL);
}

/* Notes the report's source, found as the PUS extension finds it. */
void takeReport(FwPrDesc_t prDesc) {
    CrFwInRepData_t* report = ((CrFwCmpData_t*)FwPrGetData(prDesc))->cmpSpecificData;
    note(UPDATE, report->pckt[AT_SOURCE], 0, 0);
}

CrFwBool_t isReady(FwSmDesc_t smDesc) {
    return run(READY, smDesc);
}

CrFwBool_t isEnabled(FwSmDesc_t smDesc) {
    return run(ENABLE, smDesc);
}

CrFwBool_t isRepeat(FwSmDesc_t smDesc) {
    return run(REPEAT, smDesc);
}

void startAction(FwSmDesc_t smDesc) {
    act(START, smDesc);
}

void progressAction(FwSmDesc_t smDesc) {
    act(PROGRESS, smDesc);
}

void terminationAction(FwSmDesc_t smDesc) {
    act(TERMINATE, smDesc);
}

void abortAction(FwSmDesc_t smDesc) {
    run(ABORT, smDesc);
}

void update(FwSmDesc_t smDesc) {
    run(UPDATE, smDesc);
}

void serialize(FwSmDesc_t smDesc) {
    run(SERIALIZE, smDesc);
}
