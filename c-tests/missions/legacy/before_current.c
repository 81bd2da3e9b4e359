/* The factories of APIs 1.0 and 1.2, and the library's services over the application's packets. */
#include "fixture.h"

#include <Tst/CrPsTstConfig.h>
#include <Ver/CrPsVerConfig.h>

TEST(a_kind_matches_exactly_and_has_no_length) {
    startUp();
    CHECK(CrFwInFactoryMakeInCmd(packetOf(crCmdType, 8, 1, 2)) == NULL);
    CHECK_CODE(crIllInCmdKind);
    CHECK(CrFwInFactoryMakeInCmd(packetOf(crCmdType, 8, 1, 3)) != NULL);
}

TEST(the_out_factory_fails_with_a_code_and_no_report) {
    startUp();
    CHECK(CrFwOutFactoryMakeOutCmp(5, 1, 3, 0) == NULL);
    CHECK_CODE(crIllOutCmpKind);
    CHECK(CrFwOutFactoryMakeOutCmp(5, 1, 2, LONGEST + 1) == NULL);
    CHECK_CODE(crOutCmpAllocationFail);
    NOTHING_NOTED();
}

static void startServices(void) {
    CrPsVerConfigInit();
    CrPsTstConfigInit();
    startUp();
    app.usesService1 = 1;
}

static void runManagers(void) {
    CrFwCmpExecute(inManager);
    CrFwCmpExecute(outManager);
}

TEST(a_ping_in_the_applications_layout_gets_its_four_reports) {
    const unsigned char requestId[] = {AT_DATA, crCmdType, 17, 1};
    const unsigned char starts[][4] = {{AT_DATA + 4, crRepType, 1, 1},
                                       {AT_DATA + 4, crRepType, 1, 3},
                                       {AT_DATA, crRepType, 17, 2},
                                       {AT_DATA + 4, crRepType, 1, 7}};

    startServices();
    uplink(packetOf(crCmdType, 17, 1, 0));
    runManagers();
    CHECK_EQ(app.sentCount, 4);
    for (unsigned i = 0; i < 4; i++) {
        CHECK_BYTES(app.sent[i], starts[i], 4);
        CHECK(app.sent[i][AT_DESTINATION] == GROUND && app.sent[i][AT_COUNT] == i + 1);
    }
    CHECK_BYTES(app.sent[3] + AT_DATA, requestId, sizeof requestId);
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 0);
}

TEST(service_1_reports_the_failure_of_a_command_from_the_table) {
    const unsigned char data[] = {AT_DATA, crCmdType, 8, 1, 42, 0, 0, 0, 0, 8, 1, 0, 0};

    startServices();
    app.result[START] = 42;
    CrFwInManagerLoad(inManager, notedCommand(1));
    runManagers();
    CHECK(app.sentCount == 1 && app.sent[0][AT_SUBTYPE] == 4);
    CHECK_EQ(app.sent[0][AT_LENGTH], AT_DATA + sizeof data);
    CHECK_BYTES(app.sent[0] + AT_DATA, data, sizeof data);
}
