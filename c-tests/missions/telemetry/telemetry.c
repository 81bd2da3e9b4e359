/* Services 3 and 5 on the configuration in config/. */
#include "harness/rig.h"

static void start(void) {
    CrPsEvtConfigInit();
    CrPsHkConfigInit();
    startRig();
}

static CrFwBool_t isEnabledInRegistry(unsigned severity, unsigned id) {
    FwSmDesc_t report =
        CrFwOutFactoryMakeOutCmp(5, (CrFwServSubType_t)severity, (CrFwDiscriminant_t)id, 0);
    CrFwBool_t isEnabled = CrFwOutRegistryIsEnabled(report);
    CrFwOutFactoryReleaseOutCmp(report);
    return isEnabled;
}

TEST(an_event_has_one_flag_under_a_row_of_the_missions) {
    start();
    CrFwOutRegistrySetEnable(5, 1, EVT_DUMMY_1, 0);
    EXECUTE(5, 6, "0001 %2", EVT_DUMMY_2);
    CHECK_EQ(isEnabledInRegistry(2, EVT_DUMMY_2), 0);
    CHECK_EQ(getDpEvtNOfDisabledEidItem(0), 1);
    EXECUTE(5, 7, "");
    EXPECT(5, 8, "0002 00fc 00fd");

    EXECUTE(5, 5, "0001 %2", EVT_DUMMY_1);
    CHECK_EQ(isEnabledInRegistry(1, EVT_DUMMY_1), 1);
    CrFwCmpReset(CrFwOutRegistryMake());
    CHECK_EQ(CrPsEvtConfigGetEidEnableStatus(EVT_DUMMY_2), 1);
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(an_undeclared_event_keeps_its_flag_in_the_missions_row) {
    start();
    CrFwOutRegistrySetEnable(5, 1, 260, 0);
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
    CHECK_EQ(isEnabledInRegistry(1, 260), 0);
    CHECK_EQ(getDpEvtNOfDisabledEidItem(0), 0);
}

TEST(a_mission_without_groups_refuses_them_and_reports_the_rest) {
    start();
    EXECUTE(3, 1, "0001 0001 01 %2 01 01 01 %2", DpIdsid, DpIdperiod);
    EXPECT_FAILURE(4, VER_RDL_CONSTR, 7);
    EXECUTE(3, 1, "0001 0001 03 %2 %2 %2 00", DpIdlastEvtTime, DpIdlastEvtEid, DpIdnSimple);
    EXPECT_FAILURE(4, VER_ILL_NID, 3); /* 44 bytes, where a packet holds 43 */
    EXECUTE(3, 1, "0001 0001 02 %2 %2 00", DpIdsid, DpIdnSimple);
    CHECK_EQ(CrPsHkSampleDueGroups(), crStatusOk);
    EXECUTE(3, 5, "01 0001");
    EXPECT(3, 25, "0001 0001 0000 02 00");
}

TEST(a_report_kind_that_the_application_took_over_is_not_made_again_and_again) {
    const CrFwOutCmpKind_t kind = {.servType = 3, .servSubType = 25};
    start();
    CHECK_EQ(CrFwRegisterOutCmp(&kind), crStatusOk);
    EXECUTE(3, 1, "0001 0001 01 %2 00", DpIdnSimple);
    tick(5);
    CHECK_EQ(ground.taken, 1); /* that kind is sent once, at once */
    EXPECT_EMPTY_POOLS();
}
