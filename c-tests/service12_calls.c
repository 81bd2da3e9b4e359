/* Service 12: the application's calls, its own procedures, and callbacks that re-enter. */
#include "service12.h"

#include <Mon/CrPsMonFncPr.h>
#include <Mon/CrPsProcCTL.h>

#define EXPECT_APP_ERROR(code) (CHECK_EQ(CrFwGetAppErrCode(), code), CrFwSetAppErrCode(crNoAppErr))

static const CrPsParMonId_t members[] = {1, 2};
static const CrPsFuncMonDef_t either = {
    .funcMonId = 1, .minFailNmb = 1, .evtId = EVT_FMON_FAIL, .parMonIds = members, .nOfParMons = 2};

TEST(monitors_are_predefined_with_the_call_of_cordet_c) {
    CrPsThirtytwoBit_t low = 0xFFFFFFFB, high = 5, mask = 0xF0, expected = 0x30;
    startMonitoring();
    CrPsMonConfigInitParMon(1, I16, MON_PR_OOL_SI, 2, 3, MODE, 0x04, 0x0C, &low, LOW_EVENT, &high,
                            HIGH_EVENT);
    CrPsMonConfigInitParMon(2, U8, MON_PR_EXP, 1, 1, 0, 0, 0, &mask, EVT_MON_EXP, &expected, 0);
    CrPsMonConfigInitParMon(3, U8, MON_PR_DEL_UI, 1, 1, 0, 0, 0, &low, 0, &high, 0);
    EXPECT_APP_ERROR(crNoAppErr);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON - 3);
    EXECUTE(12, 8, "0000");
    EXPECT(12, 9,
           "ffff 0003 0001 %2 %2 0000000c 00000004 0002 00 03 01 fffffffb 0100 00000005 0101"
           "          0002 %2 " ALWAYS "0001 00 01 00 000000f0 0000 00000030 0005"
           "          0003 %2 " ALWAYS "0001 00 01 02 fffffffb 0000 00000005 0000 01",
           I16, MODE, U8, U8);
}

TEST(a_bad_predefined_monitor_sets_the_error_code_and_defines_nothing) {
    static const struct {
        CrPsParId_t item;
        CrPsMonPrType_t type;
        CrPsMonPer_t repetitions;
        unsigned code;
    } faults[] = {
        {U32, MON_PR_OOL_R, 1, CrPsIllRMonParSize},
        {F32, MON_PR_OOL_SI, 1, CrPsIllSIMonParSize},
        {U64, MON_PR_OOL_UI, 1, CrPsIllUIMonParSize},
        {NO_ITEM, MON_PR_OOL_UI, 1, CR_FW_ERR_BAD_ARGUMENT},
        {U8, 8, 1, CR_FW_ERR_BAD_ARGUMENT},
        {F32, 0, 1, CR_FW_ERR_BAD_ARGUMENT},
        {U8, MON_PR_OOL_UI, 257, CR_FW_ERR_BAD_ARGUMENT},
    };
    CrPsThirtytwoBit_t limit = 0;
    startMonitoring();
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        CrPsMonConfigInitParMon(1, faults[i].item, faults[i].type, 1, faults[i].repetitions, 0, 0,
                                0, &limit, 0, &limit, 0);
        EXPECT_APP_ERROR(faults[i].code);
    }
    CrPsMonConfigInitParMon(1, U8, MON_PR_OOL_UI, 1, 1, 0, 0, 0, &limit, 0, NULL, 0);
    EXPECT_APP_ERROR(CR_FW_ERR_BAD_ARGUMENT);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON);
}

TEST(a_limit_check_passes_a_monitor_whose_item_did_not_suit_it) {
    CrPsThirtytwoBit_t limit = 0;
    startMonitoring();
    CrPsMonConfigInitParMon(1, U16, MON_PR_OOL_R, 1, 1, 0, 0, 0, &limit, 0, &limit, 0);
    EXPECT_APP_ERROR(CrPsIllRMonParSize);
    CHECK_EQ(CrPsMonConfigOutOfLimitCheckR(1), MON_VALID);
    EXPECT_APP_ERROR(CrPsIllRMonParSize);
    CHECK_EQ(CrPsMonConfigOutOfLimitCheckSI(1), MON_VALID);
    EXPECT_APP_ERROR(CrPsIllSIMonParSize);
    CHECK_EQ(CrPsMonConfigOutOfLimitCheckUI(1), MON_VALID);
    EXPECT_APP_ERROR(CrPsIllUIMonParSize);
}

TEST(the_call_of_cordet_c_replaces_a_monitor_whole_or_not_at_all) {
    CrPsThirtytwoBit_t low = 1, high = 5;
    startMonitoring();
    CrPsMonConfigInitParMon(1, I16, MON_PR_OOL_SI, 1, 1, 0, 0, 0, &low, 0, &high, 0);
    CHECK_EQ(CrPsMonSetParMonEnabled(1, 1), crStatusOk);
    CrPsMonConfigInitParMon(1, U8, MON_PR_EXP, 2, 3, 0, 0, 0, &high, 0, &low, 0);
    EXPECT_APP_ERROR(crNoAppErr);
    CrPsMonConfigInitParMon(1, U16, MON_PR_OOL_UI, 1, 1, 0, 0, 0, &high, 0, &low, 0);
    EXPECT_APP_ERROR(CR_FW_ERR_BAD_ARGUMENT);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON - 1);
    EXECUTE(12, 8, "0000");
    EXPECT(12, 9, "ffff 0001 0001 %2 " ALWAYS "0002 01 03 00 00000005 0000 00000001 0000", U8);
}

TEST(a_limit_that_its_item_would_read_with_another_sign_is_refused) {
    CrPsParMonDef_t monitor = monitorOf(1, U16, MON_PR_OOL_SI);
    startMonitoring();
    monitor.low.intVal = monitor.high.intVal = -1;
    CHECK_EQ(CrPsMonDefineParMon(&monitor), crStatusBadArgument);
    monitor.low.intVal = monitor.high.intVal = 1;
    CHECK_EQ(CrPsMonDefineParMon(&monitor), crStatusOk);
}

TEST(the_calls_for_parameter_monitors_say_why_they_refuse) {
    CrPsParMonDef_t monitor = monitorOf(0, U8, MON_PR_DEL_UI);
    CrPsParMonCheckStatus_t status;
    startMonitoring();
    CHECK_EQ(CrPsMonDefineParMon(NULL), crStatusBadArgument);
    CHECK_EQ(CrPsMonDefineParMon(&monitor), crStatusBadArgument);
    for (monitor.parMonId = 1; monitor.parMonId <= MON_N_DEL; monitor.parMonId++) {
        defineAndEnable(&monitor);
    }
    CHECK_EQ(CrPsMonDefineParMon(&monitor), crStatusNoRoom);
    monitor.lowEid = NO_SUCH_EVENT;
    CHECK_EQ(CrPsMonDefineParMon(&monitor), crStatusBadArgument);
    monitor.parMonId = 1;
    CHECK_EQ(CrPsMonDefineParMon(&monitor), crStatusDuplicate);

    CHECK_EQ(CrPsMonGetParMonStatus(1, NULL), crStatusBadArgument);
    CHECK_EQ(CrPsMonDeleteParMon(1), crStatusWrongState);
    CHECK_EQ(CrPsMonSetParMonEnabled(1, 0), crStatusOk);
    CHECK_EQ(CrPsMonDeleteParMon(1), crStatusOk);
    CHECK_EQ(CrPsMonDeleteParMon(1), crStatusUnknown);
    CHECK_EQ(CrPsMonSetParMonEnabled(1, 1), crStatusUnknown);
    CHECK_EQ(CrPsMonSetParMonProc(1, NULL), crStatusUnknown);
    CHECK_EQ(CrPsMonGetParMonStatus(1, &status), crStatusUnknown);
    CHECK_EQ(CrPsMonGetParMonDef(1, &monitor), crStatusUnknown);
}

TEST(the_application_reads_a_definition_as_ground_has_left_it) {
    CrPsParMonDef_t read;
    startMonitoring();
    EXECUTE(12, 5, "0001 0009 %2 %2 00000003 00000001 0004 05 02 %f 0100 %f 0101 06", F64, MODE,
            -1.5, 2.5);
    CHECK_EQ(CrPsMonGetParMonDef(9, &read), crStatusOk);
    CHECK(read.parMonId == 9 && read.parId == F64 && read.monPrType == MON_PR_DEL_R);
    CHECK(read.validity.parId == MODE && read.validity.mask == 3 && read.validity.expected == 1);
    CHECK(read.per == 4 && read.repNmb == 5 && read.nOfDeltas == 6);
    CHECK(read.low.floatVal == -1.5f && read.lowEid == LOW_EVENT);
    CHECK(read.high.floatVal == 2.5f && read.highEid == HIGH_EVENT);

    EXECUTE(12, 7, "0001 0009 %2 01 00 000000f0 0000 00000030 0100", F64);
    CHECK_EQ(CrPsMonGetParMonDef(9, &read), crStatusOk);
    CHECK(read.monPrType == MON_PR_EXP && read.mask == 0xF0 && read.expected.uintVal == 0x30);
    CHECK(read.unexpectedEid == LOW_EVENT && read.lowEid == 0);
}

TEST(a_functional_monitor_is_predefined_enabled_and_protected_from_c) {
    startMonitoring();
    watch(1, U8);
    watch(2, U16);
    CHECK_EQ(CrPsMonDefineFuncMon(&either), crStatusOk);
    CHECK_EQ(CrPsMonSetFuncMonEnabled(1, 1), crStatusOk);
    CHECK_EQ(CrPsMonSetFuncMonProtected(1, PROTECTED), crStatusOk);
    CHECK_EQ(CrPsMonSetFuncMonitoring(1), crStatusOk);
    tick(1);
    EXPECT(5, 3, "%2 01 0002 0001 %1 0002 %1", EVT_FMON_FAIL, BELOW, UNCHECKED);
    CHECK_EQ(CrPsMonSetParMonEnabled(2, 0), crStatusWrongState);
    CHECK_EQ(CrPsMonSetParMonProc(2, NULL), crStatusWrongState);

    CHECK_EQ(CrPsMonSetFuncMonEnabled(1, 0), crStatusOk);
    CHECK_EQ(CrPsMonDeleteFuncMon(1), crStatusWrongState);
    CHECK_EQ(CrPsMonSetFuncMonProtected(1, UNPROTECTED), crStatusOk);
    CHECK_EQ(CrPsMonDeleteFuncMon(1), crStatusOk);
    CHECK_EQ(CrPsMonSetFuncMonEnabled(1, 1), crStatusUnknown);
}

TEST(the_call_that_defines_a_functional_monitor_says_why_it_refuses) {
    CrPsFuncMonDef_t other = either;
    startMonitoring();
    watch(1, U8);
    CHECK_EQ(CrPsMonDefineFuncMon(NULL), crStatusBadArgument);
    CHECK_EQ(CrPsMonDefineFuncMon(&either), crStatusUnknown);
    watch(2, U8);
    CHECK_EQ(CrPsMonDefineFuncMon(&either), crStatusOk);
    CHECK_EQ(CrPsMonDefineFuncMon(&either), crStatusDuplicate);
    other.funcMonId = MON_N_FMON + 1;
    CHECK_EQ(CrPsMonDefineFuncMon(&other), crStatusBadArgument);
    other.funcMonId = 2;
    CHECK_EQ(CrPsMonDefineFuncMon(&other), crStatusOk);
    other.funcMonId = 3;
    CHECK_EQ(CrPsMonDefineFuncMon(&other), crStatusNoRoom);
    other.parMonIds = NULL;
    CHECK_EQ(CrPsMonDefineFuncMon(&other), crStatusBadArgument);

    CrPsMonConfigInitPMDL();
    CHECK_EQ(getDpMonNmbAvailFuncMon(), MON_N_FMON);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON);
    CHECK_EQ(getDpMonNmbEnbParMon(), 0);
}

TEST(the_built_in_procedures_judge_the_present_value) {
    static const struct {
        unsigned item, type;
        CrPsMonPrFnc_t procedure;
        unsigned verdict;
    } rows[] = {
        {F64, MON_PR_OOL_R, CrPsMonConfigOutOfLimitCheckR, MON_ABOVE},
        {I8, MON_PR_OOL_SI, CrPsMonConfigOutOfLimitCheckSI, MON_BELOW},
        {U8, MON_PR_OOL_UI, CrPsMonConfigOutOfLimitCheckUI, MON_ABOVE},
        {U8, MON_PR_EXP, CrPsMonConfigExpValCheck, MON_NOT_EXP},
        {I8, MON_PR_DEL_SI, CrPsMonConfigDeltaCheck, MON_DEL_BELOW},
    };
    startMonitoring();
    for (CrPsParMonId_t i = 0; i < COUNT_OF(rows); i++) {
        CrPsParMonDef_t monitor = monitorOf(i + 1u, rows[i].item, rows[i].type);
        monitor.mask = 0xFF;
        defineAndEnable(&monitor);
        CHECK(CrPsMonConfigSetMonPrFnc(i) == rows[i].procedure);
        watched.f64 = watched.u8 = 0;
        watched.i8 = 0;
        CHECK_EQ(rows[i].procedure(monitor.parMonId), MON_VALID);
        watched.f64 = watched.u8 = 0xFF;
        watched.i8 = -1;
        CHECK_EQ(rows[i].procedure(monitor.parMonId), rows[i].verdict);
        CHECK_EQ(monitorStatus(monitor.parMonId), MON_UNCHECKED);
    }
    CHECK_EQ(CrPsMonConfigMaskParVal(I8, 0xF000000F), 0xF000000F);
    EXPECT_APP_ERROR(crNoAppErr);

    CHECK_EQ(CrPsMonConfigOutOfLimitCheckR(2), MON_VALID);
    EXPECT_APP_ERROR(CrPsIllRMonParSize);
    CHECK_EQ(CrPsMonConfigOutOfLimitCheckSI(1), MON_VALID);
    EXPECT_APP_ERROR(CrPsIllSIMonParSize);
    CHECK_EQ(CrPsMonConfigOutOfLimitCheckUI(1), MON_VALID);
    EXPECT_APP_ERROR(CrPsIllUIMonParSize);
    CHECK_EQ(CrPsMonConfigExpValCheck(1), MON_UNCHECKED);
    EXPECT_APP_ERROR(CR_FW_ERR_BAD_ARGUMENT);
    CHECK_EQ(CrPsMonConfigExpValCheck(0), MON_UNCHECKED);
    EXPECT_APP_ERROR(CR_FW_ERR_BAD_ARGUMENT);
    CHECK(CrPsMonConfigSetMonPrFnc(0xFFFF) == NULL);
    EXPECT_APP_ERROR(CR_FW_ERR_BAD_ARGUMENT);
    CHECK_EQ(CrPsMonConfigMaskParVal(ARRAY, 1), 0);
    EXPECT_APP_ERROR(CR_FW_ERR_BAD_ARGUMENT);
}

/* What the application's procedure does, and what it then returns. */
static void (*mischief)(void);
static CrPsParMonCheckStatus_t verdict = MON_ABOVE;
static unsigned consultations;

static CrPsParMonCheckStatus_t ownProcedure(CrPsParMonId_t id) {
    CHECK_EQ(id, 1);
    consultations++;
    if (mischief != NULL) {
        mischief();
    }
    return verdict;
}

/* Monitor 1 has that procedure; monitors 2 and 3 are below their limits. */
static void startWithOwnProcedure(void) {
    startMonitoring();
    watch(1, U8);
    watch(2, U8);
    watch(3, U8);
    CHECK_EQ(CrPsMonSetParMonProc(1, ownProcedure), crStatusOk);
}

TEST(an_own_procedure_runs_in_place_of_the_check) {
    static const CrPsParMonCheckStatus_t verdicts[] = {MON_VALID, MON_DEL_BELOW, MON_UNCHECKED,
                                                       MON_INVALID, 1000};
    static const unsigned statuses[] = {MON_VALID, MON_BELOW, MON_BELOW, MON_INVALID, MON_ABOVE};
    startWithOwnProcedure();
    command(12, 7, "0001 0001 %2 01 01 0000000a %2 00000014 %2", U8, LOW_EVENT, HIGH_EVENT);
    for (size_t i = 0; i < COUNT_OF(verdicts); i++) {
        verdict = verdicts[i];
        EXPECT_NEXT_STATUS(statuses[i]);
    }
    EXPECT(5, 3, "%2 0001 %2 %1 00000000", LOW_EVENT, U8, BELOW);
    EXPECT(5, 3, "%2 0001 %2 %1 00000000", HIGH_EVENT, U8, ABOVE);
    CHECK(CrPsMonConfigSetMonPrFnc(0) == ownProcedure);

    CHECK_EQ(CrPsMonSetParMonProc(1, NULL), crStatusOk);
    EXPECT_NEXT_STATUS(MON_BELOW);
}

static void replaceFirstAndDisableSecond(void) {
    CHECK_EQ(CrPsMonSetParMonEnabled(2, 0), crStatusOk);
    CHECK_EQ(CrPsMonSetParMonEnabled(1, 0), crStatusOk);
    CHECK_EQ(CrPsMonDeleteParMon(1), crStatusOk);
    watch(1, U16);
}

TEST(a_procedure_may_replace_its_own_monitor_and_disable_the_next) {
    startWithOwnProcedure();
    mischief = replaceFirstAndDisableSecond;
    EXPECT_NEXT_STATUS(MON_UNCHECKED);
    CHECK_EQ(monitorStatus(2), MON_UNCHECKED);
    CHECK_EQ(monitorStatus(3), MON_BELOW);
    EXPECT_NEXT_STATUS(MON_BELOW);
    CHECK_EQ(consultations, 1);
}

static void executeMonitoring(void) {
    FwPrExecute(CrPsConfigGetParMonPr());
}

TEST(monitoring_does_not_run_inside_itself) {
    startWithOwnProcedure();
    mischief = executeMonitoring;
    EXPECT_NEXT_STATUS(MON_ABOVE);
    CHECK_EQ(consultations, 1);
}

static void stopMonitoring(void) {
    FwPrStop(CrPsConfigGetParMonPr());
}

static void loadDataPool(void) {
    CHECK_EQ(CrPsDpLoad(), crStatusOk);
}

TEST(a_procedure_that_loads_the_pool_or_stops_monitoring_ends_the_execution) {
    startWithOwnProcedure();
    mischief = loadDataPool;
    EXPECT_NEXT_STATUS(MON_UNCHECKED);
    mischief = stopMonitoring;
    EXPECT_NEXT_STATUS(MON_UNCHECKED);
    CHECK_EQ(monitorStatus(2), MON_UNCHECKED);
    CHECK_EQ(consultations, 2);
}

static void startAfresh(const CrFwErrReport_t* report, void* context) {
    if (report->errCode == psOutFactoryFail) {
        *(unsigned*)context = report->servType;
        releaseHoard();
        CrPsMonConfigInitPMDL();
        watch(MON_N_PMON, U8);
    }
}

TEST(an_error_handler_may_delete_every_monitor_in_the_middle_of_an_execution) {
    static unsigned failedService;
    startMonitoring();
    CHECK_EQ(CrFwRegisterErrHandler(startAfresh, &failedService), crStatusOk);
    /* First it is the report of the transitions that fails, then a functional monitor's event. */
    for (unsigned round = 0; round < 2; round++) {
        CrPsMonConfigInitPMDL();
        for (unsigned id = 1; id <= MON_N_CTL + 2; id++) {
            watch(id, U8);
        }
        CHECK_EQ(CrPsMonDefineFuncMon(&either), crStatusOk);
        CHECK_EQ(CrPsMonSetFuncMonEnabled(1, 1), crStatusOk);
        CHECK_EQ(CrPsMonSetFuncMonitoring(round == 1), crStatusOk);
        hoardReports(0);
        tick(1);
        CHECK_EQ(failedService, round == 0 ? 12 : 5);
        CHECK(getDpMonCtlTimeFirstEntry() > 4294967295.0);
        CHECK_EQ(getDpMonNmbEnbParMon(), 1);
        tick(1);
        CHECK_EQ(monitorStatus(MON_N_PMON), MON_BELOW);
        EXPECT_SILENCE();
        EXPECT_EMPTY_POOLS();
    }
}
