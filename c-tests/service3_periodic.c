/* Service 3: when a report is sent, where to, and with what. */
#include "telemetry.h"

/* Runs a cycle for each character: 'x' where report 1 must come, '.' where nothing must. */
static void expectPattern(const char* pattern) {
    for (; *pattern != '\0'; pattern++) {
        tick(1);
        if (*pattern == 'x') {
            EXPECT(3, 25, "0001 11");
        }
        EXPECT_SILENCE();
    }
}

/* Report 1 is then enabled, and due in the next cycle. */
static void startWithReport(unsigned period) {
    startTelemetry();
    command(3, 1, "0001 %2 01 %2 00", period, MODE);
    command(3, 5, "01 0001");
}

TEST(each_type_of_item_is_reported_in_its_wire_form) {
    startTelemetry();
    EXECUTE(3, 1, "0001 0001 08 0100 0101 0102 0103 0104 0105 0106 0107 00");
    EXECUTE(3, 5, "01 0001");
    EXPECT(3, 25,
           "0001 11 fffe 01020304 0102030405060708 3fc00000 c000000000000000 01 0a010a020a03");
    pool.isArmed = 0;
    pool.counter = 5;
    tick(1);
    EXPECT(3, 25,
           "0001 11 fffe 00000005 0102030405060708 3fc00000 c000000000000000 00 0a010a020a03");
}

TEST(a_report_comes_once_in_each_period) {
    startWithReport(3);
    expectPattern("x..x..x..x");
    CHECK_EQ(getDpHkCycleCntItem(0), 1);
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
}

TEST(the_longest_period_does_not_wrap) {
    startWithReport(0xFFFF);
    expectPattern("x.");
    setDpHkCycleCntItem(0, 0xFFFD);
    expectPattern("..x..");
}

TEST(a_disabled_report_keeps_its_phase) {
    startWithReport(3);
    expectPattern("x");
    command(3, 6, "01 0001");
    expectPattern("....");
    command(3, 5, "01 0001");
    expectPattern(".x..x");
}

TEST(a_report_of_period_zero_comes_only_on_request) {
    startWithReport(0);
    expectPattern(".....");
    CHECK_EQ(getDpHkCycleCntItem(0), 0);
    command(3, 27, "02 0001 0001");
    expectPattern("xx...");
}

TEST(a_new_period_counts_from_the_last_report) {
    startWithReport(10);
    expectPattern("x....");
    command(3, 31, "01 0001 0002"); /* the count is past it already */
    expectPattern("x.x");
    command(3, 31, "01 0001 0004");
    expectPattern("...x");
    command(3, 31, "01 0001 0000");
    expectPattern("......");
}

TEST(a_one_shot_leaves_the_phase_and_the_enable_flag_alone) {
    startWithReport(4);
    expectPattern("x.");
    command(3, 27, "01 0001");
    expectPattern("x.x...");
    EXECUTE(3, 27, "01 0001"); /* in the cycle of a periodic one */
    EXPECT(3, 25, "0001 11");
    EXPECT(3, 25, "0001 11");

    EXECUTE(3, 6, "01 0001");
    command(3, 27, "01 0001");
    expectPattern("x........");
    CHECK_EQ(getDpHkIsEnabledItem(0), 0);
}

static void commandFromPeer(unsigned subtype) {
    static Wire sent;
    static unsigned count;
    makeCommand(&sent, PEER, HOST, ++count, ACK_NONE, 3, subtype, "01 0001");
    CHECK_EQ(uplink(&sent), crStatusOk);
}

TEST(a_report_goes_to_whoever_enabled_it_last) {
    startWithReport(100);
    expectPattern("x");
    commandFromPeer(27);
    expectPattern("x");
    commandFromPeer(5);
    setDpHkCycleCntItem(0, 0);
    expectPattern(".");
    CHECK_EQ(peer.taken, 1);
    CHECK_BYTES(takePacket(&peer)->bytes + TM_HEADER, "\x00\x01\x11", 3);
}

TEST(a_sid_deleted_and_defined_in_one_cycle_gives_one_report) {
    startTelemetry();
    createModeReport(1, 1);
    command(3, 3, "01 0001");
    command(3, 1, "0001 0001 01 %2 00", CURRENT);
    command(3, 5, "01 0001");
    for (int cycle = 0; cycle < 3; cycle++) {
        tick(1);
        EXPECT(3, 25, "0001 fffe");
        EXPECT_SILENCE();
        CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
        CHECK_EQ(CrFwPcktGetNOfAllocated(), 1);
    }
    EXPECT_NO_ERROR();
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(a_report_outlives_any_reset_of_the_framework) {
    startWithReport(2);
    expectPattern("x.");
    CrFwCmpReset(CrFwOutManagerMake(0));
    expectPattern("x.x");
    CrFwCmpReset(CrFwOutFactoryMake());
    expectPattern(".x.");
    CHECK_EQ(CrFwStart(), crStatusOk);
    expectPattern("x.x");
    CrFwShutdown();
    EXPECT_EMPTY_POOLS();
    CHECK_EQ(CrFwStart(), crStatusOk);
    expectPattern(".x.");
    CrPsDpReset();
    pool.mode = 0x11;
    expectPattern("x.x");
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 1);
    EXPECT_NO_ERROR();
}

TEST(a_report_that_lost_its_component_resumes_when_one_is_free) {
    startWithReport(1);
    expectPattern("x");
    CrFwCmpReset(CrFwOutManagerMake(0));
    hoardReports(0);
    expectPattern(".");
    EXPECT_ERROR(crOutFactNoRes);
    EXPECT_ERROR(psOutFactoryFail);
    releaseHoard();
    expectPattern("xx");
}

TEST(a_report_resumes_after_having_no_route) {
    startWithReport(2);
    expectPattern("x.");
    setDpHkDestItem(0, UNROUTED);
    expectPattern("..");
    EXPECT_ERROR(crOutCmpSendPcktInvDest);
    setDpHkDestItem(0, GROUND);
    expectPattern("x.x");
    EXPECT_NO_ERROR();
}

TEST(the_registry_silences_a_report_without_ending_it) {
    startWithReport(2);
    expectPattern("x.");
    CrFwOutRegistrySetEnable(3, 26, 1, 0);
    CrFwOutRegistrySetEnable(3, 25, 2, 0);
    expectPattern("x.");
    CrFwOutRegistrySetEnable(3, 25, 1, 0);
    command(3, 27, "01 0001");
    expectPattern("...");
    CrFwOutRegistrySetEnable(3, 25, 1, 1);
    expectPattern(".x");
    CrFwOutRegistrySetEnable(3, 0, 0, 0);
    expectPattern("...");
    CrFwOutRegistrySetEnable(3, 0, 0, 1);
    expectPattern("x.");
}

TEST(no_periodic_report_is_made_while_the_data_pool_loads) {
    static int isOver;
    startWithReport(2);
    expectPattern("x.");
    startLoading(&isOver);
    expectPattern("...");
    isOver = 1;
    expectPattern(".x.x");
}

TEST(a_one_shot_waits_for_the_data_pool_even_halfway_through_its_list) {
    static int isOver;
    startWithReport(0);
    command(3, 27, "02 0001 0001");
    expectPattern("x");
    startLoading(&isOver);
    command(3, 27, "01 0001");
    expectPattern("...");
    isOver = 1;
    tick(2);
    EXPECT(3, 25, "0001 11");
    EXPECT(3, 25, "0001 11");
    expectPattern("..");
    CHECK_EQ(CrFwInFactoryGetNOfAllocatedInCmd(), 0);
}

TEST(reports_held_up_by_the_link_keep_their_own_values) {
    startWithReport(1);
    ground.isDown = 1;
    for (pool.mode = 1; pool.mode <= 3; pool.mode++) {
        tick(1);
    }
    ground.isDown = 0;
    tick(1);
    for (unsigned count = 1; count <= 4; count++) {
        const Wire* report = EXPECT(3, 25, "0001 %1", count);
        CHECK_EQ(numberAt(report->bytes + 2, 2), 0xC000 + count);
        CHECK_EQ(numberAt(report->bytes + 9, 2), count);
    }
}

TEST(a_report_is_unharmed_by_whatever_is_written_to_the_items_that_show_it) {
    startWithReport(1);
    expectPattern("x");
    setDpHkSidItem(0, 77);
    setDpHkNSimpleItem(0, 255);
    setDpHkSampleBufIdItem(0, 255);
    setDpHkCycleCntItem(0, 0xFFFF);
    setDpHkIsEnabledItem(0, -1);
    setDpHkIsEnabledItem(1, 1);
    setDpHkPeriodItem(1, 1);
    expectPattern("xx");
    command(3, 1, "0002 0001 01 %2 00", GAIN); /* starts disabled all the same */
    expectPattern("xx");
}

/* A board whose only readable words are at 0x100 and 0x104. */
static CrFwBool_t readBoard(unsigned address, unsigned* value, void* words) {
    CHECK(address != 0);
    *value = ((const unsigned*)words)[address / 4 % 2];
    return address == 0x100 || address == 0x104;
}

TEST(debug_variables_show_the_addresses_that_the_application_allows) {
    static unsigned words[2] = {0xAABBCCDD, 0x11223344};
    startTelemetry();
    EXECUTE(3, 1, "0001 0001 01 %2 00", DpIddebugVar);
    EXECUTE(20, 3, "0001 %2 00000104 00000000 deadbeef 00000100", DpIddebugVarAddr);
    EXECUTE(3, 5, "01 0001");
    EXPECT(3, 25, "0001 00000000 00000000 00000000 00000000");

    CHECK_EQ(CrPsHkRegisterDebugReader(readBoard, words), crStatusOk);
    tick(1);
    EXPECT(3, 25, "0001 11223344 00000000 00000000 aabbccdd");
    words[0] = 7;
    setDpHkDebugVarAddrItem(0, 0x108);
    tick(1);
    EXPECT(3, 25, "0001 00000000 00000000 00000000 00000007");

    CHECK_EQ(CrPsHkRegisterDebugReader(NULL, NULL), crStatusOk);
    tick(1);
    EXPECT(3, 25, "0001 00000000 00000000 00000000 00000000");
}

TEST(a_one_shot_sees_a_debug_address_set_in_the_same_cycle) {
    static unsigned words[2] = {0xAABBCCDD, 0};
    startTelemetry();
    CHECK_EQ(CrPsHkRegisterDebugReader(readBoard, words), crStatusOk);
    EXECUTE(3, 1, "0001 0000 01 %2 00", DpIddebugVar);
    command(20, 3, "0001 %2 00000100 00000000 00000000 00000000", DpIddebugVarAddr);
    EXECUTE(3, 27, "01 0001");
    EXPECT(3, 25, "0001 aabbccdd 00000000 00000000 00000000");
}

/* What ground should know of each SID, after any commands. */
TEST(random_housekeeping_commands_agree_with_a_model) {
    enum { SIDS = 5 };
    static struct {
        unsigned words, isEnabled;
    } model[SIDS + 1];
    startTelemetry();
    for (int round = 0; round < 400; round++) {
        unsigned defined = 0, seen[SIDS + 1] = {0};
        const Wire* report;
        for (unsigned left = 1 + randomBelow(4); left > 0; left--) {
            static const unsigned subtypes[] = {1, 3, 5, 6, 29};
            unsigned sid = 1 + randomBelow(SIDS), subtype = subtypes[randomBelow(5)];
            unsigned words = model[sid].words, isIdle = words > 0 && !model[sid].isEnabled;
            if (subtype == 1) {
                command(3, 1, "%2 0001 01 %2 00", sid, FIRST_WORD);
                model[sid].words += words == 0;
            } else if (subtype == 29) {
                command(3, 29, "%2 01 %2 00", sid, FIRST_WORD + words);
                model[sid].words += isIdle;
            } else {
                command(3, subtype, "01 %2", sid);
                model[sid].words = subtype == 3 && isIdle ? 0 : words;
                model[sid].isEnabled = subtype == 3 ? model[sid].isEnabled : words && subtype == 5;
            }
        }
        if (randomBelow(10) == 0) {
            CrFwCmpReset(CrFwOutManagerMake(0));
        }
        tick(1);
        while ((report = takePacket(&ground)) != NULL) {
            if (report->bytes[7] == 3) {
                unsigned sid = numberAt(report->bytes + TM_HEADER, 2);
                CHECK(sid >= 1 && sid <= SIDS);
                CHECK_EQ(report->length, TM_HEADER + 2 + 4 * model[sid].words + CRC_SIZE);
                seen[sid]++;
            }
        }
        for (unsigned sid = 1; sid <= SIDS; sid++) {
            CHECK_EQ(seen[sid], model[sid].isEnabled);
            defined += model[sid].words > 0;
        }
        CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), defined);
    }
    EXPECT_NO_ERROR();
}
