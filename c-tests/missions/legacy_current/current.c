/* What only the current API has, and PUS services of the application's own. */
#include "fixture.h"

#define FACTORY_ERROR(code, ...) ERROR(code, CR_FW_OUTFACTORY_TYPE, 0, __VA_ARGS__)

TEST(a_kind_falls_back_to_discriminant_zero_and_may_have_a_length) {
    startUp();
    CHECK_EQ(CrFwInCmdGetDiscriminant(CrFwInFactoryMakeInCmd(packetOf(crCmdType, 8, 1, 2))), 2);
    CHECK_EQ(CrFwOutCmpGetLength(outgoing(5, 1, 3, GROUND)), AT_DATA + 4);
    CHECK(CrFwInFactoryMakeInCmd(packetOf(crCmdType, 8, 1, 3)) == NULL);
    CHECK_CODE(crIllInCmdLen);

    CrFwPckt_t report = packetOf(crRepType, 5, 2, 0);
    report[AT_LENGTH]++;
    CHECK(CrFwInFactoryMakeInRep(report) == NULL);
    CHECK_CODE(crIllInRepLen);
}

TEST(the_out_factory_fails_with_a_report_and_no_code) {
    startUp();
    CHECK(CrFwOutFactoryMakeOutCmp(5, 2, 3, 0) == NULL);
    CHECK(CrFwOutFactoryMakeOutCmp(5, 1, 3, LONGEST + 1) == NULL);
    for (int i = 0; i < OUTGOING; i++) {
        outgoing(5, 1, 0, GROUND);
    }
    CHECK(CrFwOutFactoryMakeOutCmp(5, 2, 0, 0) == NULL);
    NOTED(FACTORY_ERROR(crOutCmpIllKind, 5, 2, 3, 0),
          FACTORY_ERROR(crOutCmpAllocationFail, 5, 1, 3, LONGEST + 1),
          FACTORY_ERROR(crOutFactNoRes, 5, 2, 0, 0));
    CHECK_CODE(crNoAppErr);
}

TEST(only_the_keys_of_the_applications_set_have_a_type_counter) {
    CHECK_EQ(CrFwOutStreamGetNOfTypeCounters(), 0);
    startUp();
    CHECK_EQ(CrFwOutStreamGetNOfTypeCounters(), 2);
    CHECK(CrFwOutStreamIsInDtsSet(PAYLOAD, 5, 1) && !CrFwOutStreamIsInDtsSet(RELAY, 5, 1));
    downlink(outgoing(5, 1, 0, PAYLOAD));
    downlink(outgoing(5, 1, 2, PAYLOAD));
    downlink(outgoing(5, 1, 0, RELAY));
    CHECK(app.sent[1][AT_TYPE_COUNT] == 2 && app.sent[2][AT_TYPE_COUNT] == 0);
    CHECK_EQ(CrFwOutStreamGetNOfHandedOverPckts(CrFwOutStreamMake(1)), 2);
    CHECK_EQ(CrFwOutStreamGetNOfHandedOverBytes(CrFwOutStreamMake(1)), 2 * AT_DATA + 4 + 8);
}

TEST(the_pending_size_is_summed_beyond_the_width_of_a_length) {
    startUp();
    for (int i = 0; i < 2; i++) {
        FwSmDesc_t report = outgoing(5, 1, 0, GROUND);
        CrFwOutCmpGetPckt(report)[AT_LENGTH] = 200;
        CrFwOutLoaderLoad(report);
    }
    CHECK_EQ(CrFwOutManagerGetSizeOfPendingOutCmp(outManager), 400);
}

/* The kind (5,4) has no row, which CORDET C lets pass because row (8,1) has the range 0 to 0. */
TEST(tables_that_cordet_c_accepts_pass_the_configuration_checks) {
    CHECK_EQ(CrFwAuxConfigCheck(), crConsistencyCheckSuccess);
}

/* Names of the library's services, with other types. None may be declared or defined twice. */
int dpFctVars = 1, dpVerVars = 2;

int CrPsVerConfigInit(int argument) {
    return argument + dpFctVars;
}

int getDpValue(void) {
    return dpVerVars;
}

TEST(the_names_of_the_services_are_the_applications_own) {
    startUp();
    downlink(outgoing(5, 1, 0, GROUND));
    uplink(packetOf(crCmdType, 17, 1, 0));
    NOTED(WITH(NOT_CREATED, crCmdAckCreFail, 0, 17));
    CHECK(CrPsVerConfigInit(2) == 3 && getDpValue() == 2);
}
