/* Service 12: the rig of its tests, its installation, its two functions and its items. */
#include "service12.h"

Watched watched;

static void bindWatched(unsigned id, unsigned type, void* address, unsigned count) {
    CrPsDpItem_t item = {0};
    item.id = (unsigned short)id;
    item.elementType = (unsigned char)type;
    item.address = address;
    item.nOfElements = (unsigned short)count;
    CHECK_EQ(CrPsDpBind(&item), crStatusOk);
}

void startMonitoring(void) {
    CrPsMonConfigInit();
    CrPsEvtConfigInit();
    startRig();
    CHECK_EQ(CrPsEvtDeclare(LOW_EVENT, 3), crStatusOk);
    CHECK_EQ(CrPsEvtDeclare(HIGH_EVENT, 3), crStatusOk);
    bindWatched(U8, CR_PS_DP_U8, &watched.u8, 1);
    bindWatched(U16, CR_PS_DP_U16, &watched.u16, 1);
    bindWatched(U32, CR_PS_DP_U32, &watched.u32, 1);
    bindWatched(I8, CR_PS_DP_I8, &watched.i8, 1);
    bindWatched(I16, CR_PS_DP_I16, &watched.i16, 1);
    bindWatched(I32, CR_PS_DP_I32, &watched.i32, 1);
    bindWatched(F32, CR_PS_DP_F32, &watched.f32, 1);
    bindWatched(F64, CR_PS_DP_F64, &watched.f64, 1);
    bindWatched(FLAG, CR_PS_DP_BOOL, &watched.flag, 1);
    bindWatched(MODE, CR_PS_DP_U8, &watched.mode, 1);
    bindWatched(U64, CR_PS_DP_U64, &watched.u64, 1);
    bindWatched(ARRAY, CR_PS_DP_U8, watched.array, 2);
    setDpMonServUser(GROUND);
    setDpMonMaxRepDelay(0xFFFF);
    FwPrStart(CrPsConfigGetParMonPr());
}

CrPsParMonDef_t monitorOf(unsigned id, unsigned item, unsigned type) {
    CrPsParMonDef_t monitor = {.per = 1, .repNmb = 1, .nOfDeltas = 1};
    monitor.parMonId = (CrPsParMonId_t)id;
    monitor.parId = (CrPsParId_t)item;
    monitor.monPrType = (CrPsMonPrType_t)type;
    return monitor;
}

void defineAndEnable(const CrPsParMonDef_t* monitor) {
    CHECK_EQ(CrPsMonDefineParMon(monitor), crStatusOk);
    CHECK_EQ(CrPsMonSetParMonEnabled(monitor->parMonId, 1), crStatusOk);
}

void watch(unsigned id, unsigned item) {
    CrPsParMonDef_t monitor = monitorOf(id, item, MON_PR_OOL_UI);
    monitor.low.uintVal = 10;
    monitor.high.uintVal = 20;
    defineAndEnable(&monitor);
}

unsigned monitorStatus(unsigned id) {
    CrPsParMonCheckStatus_t status;
    CHECK_EQ(CrPsMonGetParMonStatus((CrPsParMonId_t)id, &status), crStatusOk);
    return status;
}

unsigned functionalStatus(unsigned id) {
    CrPsFunctMonCheckStatus_t status;
    CHECK_EQ(CrPsMonGetFuncMonStatus((CrPsFuncMonId_t)id, &status), crStatusOk);
    return status;
}

TEST(monitoring_is_unknown_until_it_is_installed) {
    CrPsParMonDef_t monitor = monitorOf(1, DpIdnOfAllocatedInCmd, MON_PR_OOL_UI);
    startRig();
    EXECUTE(12, 13, "");
    EXPECT_FAILURE(2, VER_CRE_FD, crIllInCmdKind);
    CHECK_EQ(getDpSize(DpIdmaxRepDelay), 0);
    CHECK_EQ(CrPsMonDefineParMon(&monitor), crStatusWrongState);

    CrPsMonConfigInit();
    CHECK_EQ(CrPsMonDefineParMon(&monitor), crStatusOk);
}

TEST(monitoring_starts_disabled_and_empty) {
    CrPsMonConfigInit();
    CHECK(!FwPrIsStarted(CrPsConfigGetParMonPr()));
    CHECK_EQ(getDpMonParMonEnbStatus(), DISABLED);
    CHECK_EQ(getDpMonFuncMonEnbStatus(), DISABLED);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON);
    CHECK_EQ(getDpMonNmbAvailFuncMon(), MON_N_FMON);
    CHECK_EQ(getDpMonNmbEnbParMon(), 0);
    CHECK_EQ(getDpMonNmbEnbFuncMon(), 0);
    CHECK(getDpMonCtlTimeFirstEntry() > 4294967295.0);
}

TEST(the_monitoring_items_have_their_ids) {
    CrPsMonConfigInit();
    CHECK_ITEM(10, dpMonParams.maxRepDelay);
    CHECK_ITEM(11, dpMonParams.servUser);
    CHECK_ITEM(43, dpMonParams.maxRepDelay);
    CHECK_ITEM(44, dpMonVars.ctlTimeFirstEntry);
    CHECK_ITEM(45, dpMonVars.funcMonEnbStatus);
    CHECK_ITEM(46, dpMonVars.nmbAvailFuncMon);
    CHECK_ITEM(47, dpMonVars.nmbAvailParMon);
    CHECK_ITEM(48, dpMonVars.nmbEnbFuncMon);
    CHECK_ITEM(49, dpMonVars.nmbEnbParMon);
    CHECK_ITEM(50, dpMonVars.parMonEnbStatus);
}

TEST(the_monitoring_observables_survive_a_reset_and_do_not_steer_the_service) {
    startMonitoring();
    watch(1, U8);
    CrPsDpReset();
    CHECK_EQ(getDpMonNmbEnbParMon(), 1);
    CHECK_EQ(getDpMonParMonEnbStatus(), ENABLED);

    setDpMonNmbAvailParMon(0);
    setDpMonNmbEnbParMon(999);
    setDpMonParMonEnbStatus(DISABLED);
    watch(2, U8);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON - 2);
    CHECK_EQ(getDpMonNmbEnbParMon(), 2);
    EXPECT_NEXT_STATUS(MON_BELOW);
}

TEST(ground_disables_and_enables_parameter_monitoring) {
    startMonitoring();
    watch(1, U8);
    EXPECT_NEXT_STATUS(MON_BELOW);
    EXECUTE(12, 15, "");
    EXPECT_FAILURE(4, VER_MON_ENB, 0);

    watched.u8 = 15;
    EXECUTE(12, 16, "");
    EXECUTE(12, 16, "");
    CHECK_EQ(monitorStatus(1), MON_BELOW);
    CHECK_EQ(getDpMonParMonEnbStatus(), DISABLED);
    CHECK(!FwPrIsStarted(CrPsConfigGetParMonPr()));

    setDpMonServUser(PEER);
    command(12, 15, "");
    CrFwLoadPckts();
    CrFwExecuteCmds();
    CHECK_EQ(monitorStatus(1), MON_UNCHECKED);
    CHECK_EQ(getDpMonServUser(), GROUND);
    CHECK_EQ(getDpMonParMonEnbStatus(), ENABLED);
    EXPECT_NEXT_STATUS(MON_VALID);
    EXPECT_SILENCE();
}

TEST(functional_monitoring_needs_parameter_monitoring) {
    startMonitoring();
    EXECUTE(12, 17, "");
    CHECK_EQ(getDpMonFuncMonEnbStatus(), ENABLED);
    EXECUTE(12, 16, "");
    EXPECT_FAILURE(4, VER_MON_ENB, 0);
    CHECK_EQ(getDpMonParMonEnbStatus(), ENABLED);

    EXECUTE(12, 18, "");
    EXECUTE(12, 16, "");
    EXPECT_SILENCE();
    EXECUTE(12, 17, "");
    EXPECT_FAILURE(4, VER_MON_DIS, 0);
    CHECK_EQ(CrPsMonSetFuncMonitoring(1), crStatusWrongState);
    CHECK_EQ(getDpMonFuncMonEnbStatus(), DISABLED);
}

TEST(the_monitoring_procedure_is_driven_through_its_handle) {
    int data;
    FwPrDesc_t function = CrPsMonFncPrCreate(&data);
    startMonitoring();
    CHECK(function == CrPsConfigGetParMonPr() && FwPrGetData(function) == &data);
    watch(1, U8);
    FwPrExecute(function);
    CHECK_EQ(monitorStatus(1), MON_BELOW);
    FwPrStart(function);
    CHECK_EQ(monitorStatus(1), MON_BELOW);

    CHECK_EQ(CrPsMonSetFuncMonitoring(1), crStatusOk);
    FwPrStop(function);
    CHECK_EQ(getDpMonFuncMonEnbStatus(), DISABLED);
    watched.u8 = 15;
    FwPrExecute(function);
    CHECK_EQ(monitorStatus(1), MON_BELOW);
}

static CrFwBool_t isLoaded(void* context) {
    return *(const CrFwBool_t*)context;
}

TEST(monitors_and_their_commands_wait_while_the_data_pool_is_loading) {
    static CrFwBool_t isOver;
    startMonitoring();
    watch(1, U8);
    CHECK_EQ(CrPsDpRegisterLoader(NULL, isLoaded, &isOver), crStatusOk);
    CHECK_EQ(CrPsDpLoad(), crStatusOk);
    EXECUTE(12, 13, "");
    EXPECT_NEXT_STATUS(MON_UNCHECKED);
    EXPECT_SILENCE();

    isOver = 1;
    EXPECT_NEXT_STATUS(MON_BELOW);
    tick(1);
    EXPECT(12, 14, "0001 0001 01");
}

TEST(a_monitoring_command_whose_content_disagrees_with_its_length_is_not_accepted) {
    static const struct {
        unsigned subtype;
        const char* data;
    } commands[] = {
        {1, "0003 0001"},
        {2, "0001 0001 0002"},
        {3, "01"},
        {4, "00"},
        {5, "0003 0002 0100 " ALWAYS "0001 01 " FROM_10_TO_20},
        {5, "0001 0002 0100 " ALWAYS "0001 01 " FROM_10_TO_20 "00"},
        {5, "0001 0002 0100 " ALWAYS "0001 01 02 00000000 0000 00000000 0000"},
        {6, ""},
        {7, "0001 0001 0100 01"},
        {7, "0000 0001 0100 01 " FROM_10_TO_20},
        {8, "ffff"},
        {10, "00"},
        {13, "00"},
        {15, "00"},
        {16, "00"},
        {17, "00"},
        {18, "00"},
        {19, "0001 0001"},
        {20, "0002 01"},
        {21, "00"},
        {22, "0001"},
        {23, "0001 01 " ALWAYS "0000 01 ffff 0001"},
        {23, "0001 01 " ALWAYS "0000 01 0001 0001 0001"},
        {24, "0000 01"},
        {25, "0001"},
        {27, "00"},
    };
    startMonitoring();
    watch(1, U8);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        EXECUTE(12, commands[i].subtype, commands[i].data);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    }
    EXPECT_SILENCE();
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON - 1);
    CHECK_EQ(getDpMonNmbEnbParMon(), 1);
    CHECK_EQ(getDpMonNmbAvailFuncMon(), MON_N_FMON);
    EXPECT_EMPTY_POOLS();
}

TEST(a_monitoring_command_with_no_instruction_fails_its_start) {
    static const unsigned subtypes[] = {1, 2, 5, 6, 7, 19, 20, 21, 22, 23, 24};
    startMonitoring();
    for (size_t i = 0; i < COUNT_OF(subtypes); i++) {
        EXECUTE(12, subtypes[i], "0000");
        EXPECT_FAILURE(4, VER_MON_START_FD, 0);
    }
    EXPECT_SILENCE();
}

TEST(ground_sets_only_a_usable_transition_delay_and_service_user) {
    CrPsParConfigInit();
    startMonitoring();
    EXECUTE(20, 3, "0001 %2 0000", DpIdmaxRepDelay);
    EXPECT_FAILURE(4, VER_ILL_VALUE, DpIdmaxRepDelay);
    EXECUTE(20, 3, "0001 %2 %2", DpIdservUser, UNROUTED);
    EXPECT_FAILURE(4, VER_ILL_VALUE, DpIdservUser);
    EXECUTE(20, 3, "0001 %2 0005", DpIdctlRepDelay);
    EXPECT_FAILURE(4, VER_READ_ONLY, DpIdctlRepDelay);

    EXECUTE(20, 3, "0002 %2 0005 %2 %2", DpIdmaxRepDelay, DpIdservUser, PEER);
    EXECUTE(20, 1, "0002 %2 %2", DpIdctlRepDelay, DpIdservUser);
    EXPECT(20, 2, "0002 %2 0005 %2 %2", DpIdctlRepDelay, DpIdservUser, PEER);
}

TEST(the_action_of_a_monitors_event_may_disable_that_monitor) {
    static Wire disable;
    CrPsEvaConfigInit();
    startMonitoring();
    makeCommand(&disable, GROUND, HOST, 99, ACK_NONE, 12, 2, "0001 0001");
    command(19, 1, "0001 %2 %2 %w", 16 * HOST, LOW_EVENT, &disable);
    command(19, 4, "0000");
    command(12, 5, "0001 0001 %2 " ALWAYS "0001 01 01 00000001 %2 00000002 0000", U8, LOW_EVENT);
    EXECUTE(12, 1, "0001 0001");
    EXPECT(5, 3, "%2 0001 %2 %1 00000000", LOW_EVENT, U8, BELOW);
    EXPECT_NEXT_STATUS(MON_UNCHECKED);
    CHECK_EQ(getDpMonNmbEnbParMon(), 0);
    EXPECT_SILENCE();
}
