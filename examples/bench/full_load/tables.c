#include "tables.h"

CrFwClockTime_t now = {START, 0};
float level;
Command storedCommand;

/* Elements of two bytes are the most work for each byte of a report. */
static unsigned short arrays[ARRAYS][ARRAY_LENGTH], scalars[SCALARS];
static CrPsParId_t arrayIds[ARRAYS], scalarIds[SCALARS];
static unsigned char buffers[LPT_N_BUF][8 * CR_FW_MAX_PCKT_LENGTH];

unsigned seats(void) {
    static const unsigned sizes[] = CR_FW_INMANAGER_PCRLSIZE;
    return sizes[0];
}

static void readClock(CrFwClockTime_t* time, void* context) {
    (void)context;
    *time = now;
}

static unsigned char* accessBuffer(unsigned buffer, size_t* size, void* context) {
    (void)context;
    *size = sizeof buffers[buffer];
    return buffers[buffer];
}

static CrPsParId_t bind(unsigned id, unsigned char type, void* address, unsigned short elements) {
    const CrPsDpItem_t item = {.id = (CrPsParId_t)id,
                               .elementType = type,
                               .address = address,
                               .nOfElements = elements,
                               .isParameter = 1};
    TRY(CrPsDpBind(&item));
    return item.id;
}

static void bindItems(void) {
    for (unsigned i = 0; i < ARRAYS; i++) {
        arrayIds[i] = bind(FIRST_ARRAY + i, CR_PS_DP_U16, arrays[i], ARRAY_LENGTH);
    }
    for (unsigned i = 0; i < SCALARS; i++) {
        scalarIds[i] = bind(FIRST_SCALAR + i, CR_PS_DP_U16, &scalars[i], 1);
    }
    bind(LEVEL, CR_PS_DP_F32, &level, 1);
}

/* EVENT_SEVERITY gets the lowest ids, and is the last that a search by id comes to. */
static void declareEvents(void) {
    CrPsEvtId_t id = FIRST_EVENT;
    for (unsigned severity = EVENT_SEVERITY; severity > 0; severity--) {
        while (CrPsEvtDeclare(id, severity) == crStatusOk) {
            id++;
        }
    }
}

void startApplication(void) {
    CrPsVerConfigInit();
    CrPsHkConfigInit();
    CrPsEvtConfigInit();
    CrPsScdConfigInit();
    CrPsMonConfigInit();
    CrPsLptConfigInit();
    CrPsTstConfigInit();
    CrPsEvaConfigInit();
    CrPsParConfigInit();
    bindItems();
    declareEvents();

    TRY(CrPsLptRegisterBuffers(accessBuffer, NULL));
    setDpLptPartSizeItem(DOWN_BUFFER, PART_SIZE);
    setDpLptLptDestItem(DOWN_BUFFER, CR_FW_GROUND_ID);
    setDpLptLptTimeOutItem(UP_BUFFER, 2 * DUE);

    TRY(CrFwRegisterClock(readClock, NULL));
    TRY(connectGround());
    TRY(CrFwStart());
}

void fillHousekeeping(CrPsCycleCnt_t period) {
    static CrPsHkGroup_t groups[HK_MAX_N_GR];
    for (unsigned i = 0; i < HK_MAX_N_GR; i++) {
        groups[i] = (CrPsHkGroup_t){.nOfSamples = HK_MAX_REP,
                                    .items = scalarIds + i * HK_MAX_N_REP,
                                    .nOfItems = HK_MAX_N_REP};
    }
    for (CrPsSID_t sid = 1; sid <= HK_N_REP_DEF; sid++) {
        const int hasGroups = sid <= HK_N_SAMP_BUF;
        TRY(CrPsHkDefineReport(&(CrPsHkReport_t){.sid = sid,
                                                 .period = period,
                                                 .isEnabled = 1,
                                                 .items = arrayIds,
                                                 .nOfItems = hasGroups ? ARRAYS - SCALARS : ARRAYS,
                                                 .groups = groups,
                                                 .nOfGroups = hasGroups ? HK_MAX_N_GR : 0}));
    }
}

/* A functional monitor fails only with its last member, so each transition has it evaluated. */
static void fillFunctionalMonitors(void) {
    static CrPsParMonId_t members[MON_N_PFMON];
    for (CrPsFuncMonId_t id = 1; id <= MON_N_FMON; id++) {
        for (unsigned i = 0; i < MON_N_PFMON; i++) {
            members[i] = (CrPsParMonId_t)((id - 1) * MON_N_PFMON + i + 1);
        }
        TRY(CrPsMonDefineFuncMon(&(CrPsFuncMonDef_t){.funcMonId = id,
                                                     .minFailNmb = MON_N_PFMON,
                                                     .evtId = FIRST_EVENT + MON_N_PMON + id,
                                                     .parMonIds = members,
                                                     .nOfParMons = MON_N_PFMON}));
        TRY(CrPsMonSetFuncMonEnabled(id, 1));
    }
    TRY(CrPsMonSetFuncMonitoring(1));
}

void fillMonitoring(void) {
    setDpMonServUser(CR_FW_GROUND_ID);
    FwPrStart(CrPsConfigGetParMonPr());
    for (CrPsParMonId_t id = 1; id <= MON_N_PMON; id++) {
        TRY(CrPsMonDefineParMon(
            &(CrPsParMonDef_t){.parMonId = id,
                               .parId = LEVEL,
                               .monPrType = id <= MON_N_DEL ? MON_PR_DEL_R : MON_PR_OOL_R,
                               .per = 1,
                               .repNmb = 1,
                               .nOfDeltas = 2,
                               .low.floatVal = -1,
                               .high.floatVal = 1,
                               .highEid = FIRST_EVENT + id - 1,
                               .validity = {.parId = FIRST_SCALAR, .mask = 1, .expected = 0}}));
        TRY(CrPsMonSetParMonEnabled(id, 1));
    }
    fillFunctionalMonitors();
}

static void composeStoredCommand(void) {
    const unsigned share = SCD_STORE_SIZE / SCD_N_TBA;
    const unsigned count = (share - CR_FW_TC_HEADER_LENGTH - 2 - CR_FW_PCKT_TRAILER_LENGTH) / 2;
    begin(&storedCommand, 20, 1);
    put(&storedCommand, count, 2);
    for (unsigned i = 0; i < count; i++) {
        put(&storedCommand, FIRST_ARRAY + i, 2);
    }
    finish(&storedCommand);
}

/* An InManager's worth of activities are due at DUE, and the rest later. */
void fillStores(void) {
    composeStoredCommand();
    TRY(CrPsScdCreateGroup(1, 1));
    TRY(CrPsScdSetSubSchedEnabled(1, 1));
    TRY(CrPsScdSetEnabled(1));
    for (unsigned i = 0; i < SCD_N_TBA; i++) {
        const CrFwClockTime_t time = {i < seats() ? DUE : DUE + i, 0};
        TRY(CrPsScdInsert(1, 1, &time, storedCommand.bytes, storedCommand.length));
    }
    for (CrPsEvtId_t id = FIRST_EVENT; id < FIRST_EVENT + EVA_N_DEF; id++) {
        TRY(CrPsEvaAddDef(id, storedCommand.bytes, storedCommand.length));
        TRY(CrPsEvaSetDefEnabled(id, 1));
    }
}
