/* Service 3: reports that the application defines. */
#include "telemetry.h"

static CrPsParId_t items[] = {MODE, CURRENT};
static const CrPsParId_t fastItems[] = {COUNTER};
static const CrPsHkGroup_t groups[] = {{.nOfSamples = 2, .items = fastItems, .nOfItems = 1}};

enum { LENGTH = TM_HEADER + 2 + 3 + CRC_SIZE };

static CrPsHkReport_t enabledReport(CrPsSID_t sid) {
    CrPsHkReport_t report = {
        .sid = sid, .period = 1, .isEnabled = 1, .items = items, .nOfItems = 2};
    return report;
}

TEST(a_report_is_defined_in_one_call_before_or_after_the_start) {
    CrPsHkReport_t early = enabledReport(1), late = enabledReport(2);
    early.groups = groups;
    early.nOfGroups = COUNT_OF(groups);
    late.isDiagnostic = 1;
    CrPsHkConfigInit();
    bindPool();
    CHECK_EQ(CrPsHkDefineReport(&early), crStatusOk);
    CHECK_EQ(CrPsHkSampleGroup(1, 0), crStatusOk);
    startRig();
    tick(1);
    EXPECT(3, 25, "0001 11 fffe 00000000 01020304");

    CHECK_EQ(CrPsHkDefineReport(&late), crStatusOk);
    tick(1);
    EXPECT(3, 25, "0001 11 fffe 00000000 01020304");
    EXPECT(3, 26, "0002 11 fffe");
    EXPECT_SILENCE();
    EXPECT_NO_ERROR();
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(a_predefined_report_may_start_disabled_and_go_elsewhere) {
    CrPsHkReport_t report = enabledReport(1);
    report.isEnabled = 0;
    report.dest = PEER;
    startTelemetry();
    CHECK_EQ(CrPsHkDefineReport(&report), crStatusOk);
    tick(2);
    CHECK_EQ(peer.taken, 0);
    setDpHkIsEnabledItem(CrPsHkConfigGetRdlSlot(1), 1);
    tick(2);
    CHECK_EQ(peer.taken, 2);
    EXPECT_SILENCE();
}

/* A good report with that one change must give that status. */
#define CHECK_REFUSED(change, status)                  \
    do {                                               \
        CrPsHkGroup_t group = groups[0];               \
        CrPsHkReport_t report = enabledReport(9);      \
        report.groups = &group;                        \
        report.nOfGroups = 1;                          \
        change;                                        \
        CHECK_EQ(CrPsHkDefineReport(&report), status); \
        CHECK_EQ(CrPsHkConfigGetRdlSlot(9), -1);       \
    } while (0)

TEST(a_bad_predefined_report_is_refused_with_its_status) {
    static const CrPsParId_t unknown[] = {NO_ITEM};
    CHECK_REFUSED((void)0, crStatusWrongState);
    startTelemetry();
    createModeReport(1, 0);
    CHECK_EQ(CrPsHkDefineReport(NULL), crStatusBadArgument);
    CHECK_REFUSED(report.sid = 0, crStatusBadArgument);
    CHECK_REFUSED(report.sid = HK_MAX_SID + 1, crStatusBadArgument);
    CHECK_REFUSED(report.sid = 1, crStatusDuplicate);
    CHECK_REFUSED(report.items = NULL, crStatusBadArgument);
    CHECK_REFUSED(report.nOfItems = 0, crStatusBadArgument);
    CHECK_REFUSED(report.nOfItems = 0x101, crStatusBadArgument);
    CHECK_REFUSED(report.groups = NULL, crStatusBadArgument);
    CHECK_REFUSED(group.items = NULL, crStatusBadArgument);
    CHECK_REFUSED(group.items = items, crStatusBadArgument);
    CHECK_REFUSED(group.items = unknown, crStatusUnknown);
    CHECK_REFUSED(group.nOfSamples = 0x101, crStatusBadArgument);
    CHECK_REFUSED(hoardReports(0), crStatusNoRoom);
    releaseHoard();
    for (unsigned sid = 2; sid < 2 + HK_N_SAMP_BUF; sid++) {
        EXECUTE(3, 1, "%2 0000 01 %2 01 01 01 %2", sid, MODE, COUNTER);
    }
    CHECK_REFUSED((void)0, crStatusNoRoom);
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1 + HK_N_SAMP_BUF);
}

/* CORDET's five steps. */
static void defineByHand(CrPsSID_t sid, CrFwPcktLength_t length) {
    short slot = CrPsHkConfigGetFreeRdlSlot();
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(HK_TYPE, HKREP_STYPE, 0, length);
    CrPsHkConfigHkRep(report, slot, sid, 2, HK_DEST, 2, items);
    CHECK_EQ(CrFwOutCmpGetDiscriminant(report), sid);
    CHECK_EQ(CrFwOutCmpGetDest(report), HK_DEST);
    CrFwOutLoaderLoad(report);
    setDpHkIsEnabledItem(slot, 1);
}

TEST(a_report_defined_by_hand_runs_with_the_manager_alone) {
    startTelemetry();
    defineByHand(5, LENGTH);
    CHECK_EQ(CrPsHkConfigGetRdlSlot(5), 0);
    CHECK_EQ(CrPsHkConfigGetFreeRdlSlot(), 1);
    CHECK_EQ(CrPsHkConfigGetParamId(0, 1), CURRENT);
    for (int period = 0; period < 2; period++) {
        CrFwCmpExecute(CrFwOutManagerMake(0));
        CrFwCmpExecute(CrFwOutManagerMake(0));
        EXPECT(3, 25, "0005 11 fffe");
        EXPECT_SILENCE();
    }
    CrPsHkConfigClearSid(5);
    CrFwCmpExecute(CrFwOutManagerMake(0));
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(a_report_defined_by_hand_gets_the_length_that_it_needs) {
    startTelemetry();
    defineByHand(1, 0);
    defineByHand(2, LENGTH + 100);
    tick(1);
    EXPECT(3, 25, "0001 11 fffe");
    EXPECT(3, 25, "0002 11 fffe");
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 2);
}

TEST(a_report_defined_by_hand_keeps_its_group_and_may_repeat_an_item) {
    CrPsParId_t twice[] = {MODE, MODE};
    FwSmDesc_t report;
    startTelemetry();
    createModeReport(1, 1);
    report = CrFwOutFactoryMakeOutCmp(HK_TYPE, HKDIAGREP_STYPE, 0, 0);
    CrFwOutCmpSetGroup(report, 3);
    CrPsHkConfigHkRep(report, 0, 2, 2, GROUND, 1, twice); /* in place of report 1 */
    CHECK_EQ(CrFwOutCmpGetGroup(report), 3);
    CrFwOutCmpSetGroup(report, 0);
    CrFwOutLoaderLoad(report);
    EXECUTE(3, 7, "01 0002");
    EXPECT(3, 26, "0002 11 11");
    CHECK_EQ(CrPsHkConfigGetRdlSlot(1), -1);
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
}

static void expectBadArgument(void) {
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_ARGUMENT);
    CrFwSetAppErrCode(crNoAppErr);
}

TEST(a_bad_definition_by_hand_sets_the_error_code_and_sends_nothing) {
    static CrPsParId_t unknown[] = {MODE, NO_ITEM};
    static const struct {
        short slot;
        CrPsSID_t sid;
        CrPsParId_t* ids;
    } cases[] = {{-1, 2, items}, {HK_N_REP_DEF, 2, items}, {1, 0, items},
                 {1, 1, items},  {1, 2, unknown},          {1, 2, NULL}};
    FwSmDesc_t report;
    startTelemetry();
    createModeReport(1, 0);
    for (unsigned i = 0; i < COUNT_OF(cases); i++) {
        report = CrFwOutFactoryMakeOutCmp(HK_TYPE, HKREP_STYPE, 0, LENGTH);
        CrPsHkConfigHkRep(report, cases[i].slot, cases[i].sid, 2, GROUND, 1, cases[i].ids);
        expectBadArgument();
        CrFwOutLoaderLoad(report);
    }
    report = CrFwOutFactoryMakeOutCmp(1, 1, 0, 0);
    CrPsHkConfigHkRep(report, 1, 2, 2, GROUND, 1, items);
    expectBadArgument();
    CrFwOutFactoryReleaseOutCmp(report);
    CrPsHkConfigHkRep(NULL, 1, 2, 2, GROUND, 1, items);
    CHECK_EQ(CrFwGetAppErrCode(), crNotOutCmp);

    tick(1);
    EXPECT_SILENCE();
    EXPECT_NO_ERROR();
    CHECK_EQ(CrPsHkConfigGetFreeRdlSlot(), 1);
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
}

TEST(asking_about_a_report_that_is_not_there_is_answered_as_such) {
    startTelemetry();
    createModeReport(1, 0);
    CHECK_EQ(CrPsHkConfigGetRdlSlot(0), -1);
    CHECK_EQ(CrPsHkConfigGetRdlSlot(0xFFFF), -1);
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
    CHECK_EQ(CrPsHkConfigGetParamId(0, 1), 0);
    expectBadArgument();
    CHECK_EQ(CrPsHkConfigGetParamId(-1, 0), 0);
    expectBadArgument();
    CrPsHkConfigClearSid(0);
    expectBadArgument();
    CHECK_EQ(CrPsHkConfigGetRdlSlot(1), 0);
}

TEST(the_application_can_fill_and_send_a_single_report) {
    FwSmDesc_t report, tooShort;
    startTelemetry();
    EXECUTE(3, 1, "0004 0000 02 %2 %2 00", MODE, CURRENT);
    tooShort = CrFwOutFactoryMakeOutCmp(HK_TYPE, HKREP_STYPE, 0, LENGTH - 1);
    CrPsHkConfigUpdateRep(0, tooShort);
    expectBadArgument();
    CHECK_BYTES(CrFwOutCmpGetParStart(tooShort), "\0\0\0", 4);

    report = CrFwOutFactoryMakeOutCmp(HK_TYPE, HKREP_STYPE, 0, LENGTH);
    CrPsHkConfigUpdateRep(1, report);
    expectBadArgument();
    CrPsHkConfigUpdateRep(0, report);
    CrFwOutCmpSetDest(report, GROUND);
    CrFwOutLoaderLoad(report);
    tick(2);
    EXPECT(3, 25, "0004 11 fffe");
    EXPECT_SILENCE();
}

static void createOnBoard(FwSmDesc_t createCmd) {
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(HK_TYPE, HKREP_STYPE, 0, 0);
    CrPsHkConfigHkRepOnBoard(report, 3, createCmd);
    CrFwOutLoaderLoad(report);
}

TEST(the_applications_own_create_command_can_define_a_report) {
    const CrFwInCmdKind_t kind = {
        .servType = 3, .servSubType = 1, .isLengthVariable = 1, .progressAction = createOnBoard};
    startTelemetry();
    CHECK_EQ(CrFwRegisterInCmd(&kind), crStatusOk);
    EXECUTE(3, 1, "0006 0001 02 %2 00", MODE);
    expectBadArgument();
    EXECUTE(3, 1, "0006 0001 01 %2 01 01 01 %2", MODE, CURRENT);
    CHECK_EQ(CrPsHkConfigGetRdlSlot(6), 3);
    CHECK_EQ(getDpHkDestItem(3), GROUND);
    EXECUTE(3, 5, "01 0006");
    EXPECT(3, 25, "0006 11 0000");
    EXPECT_SILENCE();
}

TEST(initialising_the_service_again_deletes_every_report) {
    startTelemetry();
    defineByHand(1, LENGTH);
    EXECUTE(3, 1, "0002 0000 01 %2 01 01 01 %2", MODE, CURRENT);
    discardPackets(&ground);
    CrPsHkConfigInit();
    tick(2);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
    CHECK_EQ(getDpHkSidItem(1), 0);
    CHECK_EQ(getDpHkSampleBufIdItem(1), 0);
}

static CrFwBool_t deleteWhileSending(const unsigned char* bytes, size_t length, void* count) {
    CHECK_EQ(length, LENGTH);
    CrPsHkConfigClearSid((CrPsSID_t)numberAt(bytes + TM_HEADER, 2));
    ++*(unsigned*)count;
    return 1;
}

TEST(a_report_can_be_deleted_from_the_link_that_takes_it) {
    static unsigned count;
    CrPsHkReport_t report = enabledReport(1);
    report.dest = 20;
    CHECK_EQ(CrFwRegisterLink(report.dest, deleteWhileSending, &count), crStatusOk);
    startTelemetry();
    CHECK_EQ(CrPsHkDefineReport(&report), crStatusOk);
    tick(3);
    CHECK_EQ(count, 1);
    EXPECT_EMPTY_POOLS();
}
