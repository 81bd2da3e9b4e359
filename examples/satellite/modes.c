#include "modes.h"

#include "thermal.h"

enum { MANAGER };

/* The activity sets, in the order in which they run. */
enum { SENSING, DECIDING, ACTING };

/* The manager's mode, as ground sees it. */
static unsigned char mode = MODE_NOMINAL;

/* Standby only measures. Safe mode also repeats the command to switch off in every cycle. */
static const CrCtMember_t standby[] = {{SENSOR_ACTIVITY, SENSING}};
static const CrCtMember_t nominal[] = {
    {SENSOR_ACTIVITY, SENSING}, {CONTROLLER_ACTIVITY, DECIDING}, {HEATER_ACTIVITY, ACTING}};
static const CrCtMember_t safe[] = {{SENSOR_ACTIVITY, SENSING}, {HEATER_ACTIVITY, ACTING}};

static void leaveNominal(void* context) {
    (void)context;
    thermalCancelHeating();
}

static void noteChange(CrCtId_t from, CrCtId_t to, void* context) {
    (void)from;
    (void)context;
    mode = (unsigned char)to;
}

/* TC(200,1). The library has checked its CRC and that it has one byte of data. */
static void changeMode(FwSmDesc_t command) {
    const unsigned char wanted = (unsigned char)*CrFwInCmdGetParStart(command);
    if (CrCtRequestMode(MANAGER, wanted) != crStatusOk) {
        (void)CrFwInCmdFail(command, FAIL_ILLEGAL_MODE, wanted);
    }
}

CrFwStatus_t modesInstall(void) {
    static const CrCtMode_t modes[] = {
        {.id = MODE_STANDBY, .members = standby, .nOfMembers = COUNT_OF(standby)},
        {.id = MODE_NOMINAL,
         .members = nominal,
         .nOfMembers = COUNT_OF(nominal),
         .exitAction = leaveNominal},
        {.id = MODE_SAFE, .members = safe, .nOfMembers = COUNT_OF(safe)},
    };
    static const CrCtId_t otherModes[] = {MODE_STANDBY, MODE_SAFE};
    static const CrCtManager_t manager = {.id = MANAGER,
                                          .initialMode = MODE_NOMINAL,
                                          .modes = otherModes,
                                          .nOfModes = COUNT_OF(otherModes),
                                          .updateAction = noteChange};
    static const CrPsDpItem_t item = {
        .id = ITEM_MODE, .elementType = CR_PS_DP_U8, .address = &mode};
    static const CrFwInCmdKind_t command = {.servType = MODE_TYPE,
                                            .servSubType = MODE_CHANGE_STYPE,
                                            .dataLength = 1,
                                            .startAction = changeMode};

    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        TRY(CrCtAddMode(&modes[i]));
    }
    TRY(CrCtAddManager(&manager));
    TRY(CrPsDpBind(&item));
    return CrFwRegisterInCmd(&command);
}

CrFwStatus_t modesExecute(void) {
    return CrCtActivate(MANAGER);
}
