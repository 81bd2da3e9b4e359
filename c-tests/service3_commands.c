/* Service 3: what each command does, and how it fails. */
#include "telemetry.h"

/* The subtypes of each class of report. */
static const struct {
    unsigned create, delete, enable, disable, askStructure, structure, values, once, append,
        setPeriod, askProperties, properties;
} twins[] = {{1, 3, 5, 6, 9, 10, 25, 27, 29, 31, 33, 35},
             {2, 4, 7, 8, 11, 12, 26, 28, 30, 32, 34, 36}};

/* The commands that take a list of SIDs and nothing else. */
static const unsigned listCommands[] = {3, 4, 5, 6, 7, 8, 9, 11, 27, 28, 33, 34};

static void expectNothingDefined(void) {
    tick(1);
    EXPECT_SILENCE();
    CHECK_EQ(CrPsHkConfigGetFreeRdlSlot(), 0);
    EXPECT_EMPTY_POOLS();
}

TEST(a_report_of_either_class_goes_through_its_whole_life) {
    startTelemetry();
    for (unsigned i = 0; i < COUNT_OF(twins); i++) {
        EXECUTE(3, twins[i].create, "0007 0001 01 %2 00", MODE);
        EXECUTE(3, twins[i].append, "0007 01 %2 00", CURRENT);
        EXECUTE(3, twins[i].askStructure, "01 0007");
        EXPECT(3, twins[i].structure, "0007 00 0001 02 0100 0101 00");
        EXECUTE(3, twins[i].once, "01 0007");
        EXPECT(3, twins[i].values, "0007 11 fffe");
        EXPECT_SILENCE();

        EXECUTE(3, twins[i].enable, "01 0007");
        EXPECT(3, twins[i].values, "0007 11 fffe");
        EXECUTE(3, twins[i].setPeriod, "01 0007 0100");
        EXECUTE(3, twins[i].askProperties, "01 0007");
        EXPECT(3, twins[i].properties, "01 0007 01 0100");
        EXECUTE(3, twins[i].disable, "01 0007");
        tick(300);
        EXECUTE(3, twins[i].delete, "01 0007");
        expectNothingDefined();
    }
    EXPECT_NO_ERROR();
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(a_command_of_one_class_acts_on_a_report_of_the_other) {
    startTelemetry();
    EXECUTE(3, 2, "0007 0000 01 %2 00", MODE);
    EXECUTE(3, 27, "01 0007");
    EXPECT(3, 26, "0007 11");
    EXECUTE(3, 9, "01 0007");
    EXPECT(3, 10, "0007 00 0000 01 0100 00");
    EXECUTE(3, 1, "0007 0000 01 %2 00", MODE);
    EXPECT_FAILURE(4, VER_SID_IN_USE, 7);
}

TEST(a_report_creation_is_acknowledged_and_shows_in_the_data_pool) {
    startTelemetry();
    createModeReport(1, 1);
    acks = ACK_ALL;
    EXECUTE(3, 1, "00ff 0123 02 %2 %2 01 02 01 %2", MODE, GAIN, COUNTER);
    EXPECT_ACK(1);
    EXPECT_ACK(3);
    EXPECT_ACK(7);
    EXPECT_SILENCE();
    CHECK_EQ(getDpHkSidItem(1), 255);
    CHECK_EQ(getDpHkPeriodItem(1), 0x123);
    CHECK_EQ(getDpHkDestItem(1), GROUND);
    CHECK_EQ(getDpHkIsEnabledItem(1), 0);
    CHECK_EQ(getDpHkNSimpleItem(1), 2);
    CHECK_EQ(getDpHkSampleBufIdItem(1), 1);
    CHECK_EQ(getDpHkCycleCntItem(1), 1);
}

TEST(the_housekeeping_items_have_their_ids) {
    startTelemetry();
    CHECK_ITEM(1, dpHkParams.debugVarAddr);
    CHECK_ITEM(2, dpHkParams.dest);
    CHECK_ITEM(3, dpHkParams.isEnabled);
    CHECK_ITEM(4, dpHkParams.nSimple);
    CHECK_ITEM(5, dpHkParams.period);
    CHECK_ITEM(6, dpHkParams.sid);
    CHECK_ITEM(33, dpHkVars.cycleCnt);
    CHECK_ITEM(34, dpHkVars.debugVar);
    CHECK_ITEM(35, dpHkVars.sampleBufId);
}

TEST(a_bad_report_definition_fails_the_start_with_its_code) {
    static const struct {
        const char* data;
        unsigned code, failureData;
    } cases[] = {
        {"0000 0001 01 0100 00", VER_ILL_SID, 0},
        {"0100 0001 01 0100 00", VER_ILL_SID, 256},
        {"0001 0001 03 0100 03e7 0000 00", VER_ILL_DI_ID, NO_ITEM},
        {"0001 0001 01 0013 00", VER_ILL_DI_ID, 19}, /* service 5 is not installed */
        {"0001 0001 01 0100 01 00 01 03e7", VER_ILL_DI_ID, NO_ITEM},
        {"0001 0001 00 00", VER_RDL_CONSTR, 6},
        {"0001 0001 00 01 01 01 0101", VER_RDL_CONSTR, 6},
        {"0001 0001 01 0100 01 00 01 0101", VER_RDL_CONSTR, 7},
        {"0001 0001 01 0100 01 09 01 0101", VER_RDL_CONSTR, 7},
        {"0001 0001 01 0100 05 0101012c 0101012d 0101012e 0101012f 01010130", VER_RDL_CONSTR, 7},
        {"0001 0001 01 0100 01 01 00", VER_RDL_CONSTR, 8},
        {"0001 0001 01 0100 01 01 09 012c012d012e012f 0130013101320133 0134", VER_RDL_CONSTR, 8},
        {"0001 0001 03 0100 0101 0100 00", VER_DUPL_DI, MODE},
        {"0001 0001 02 0100 0101 01 02 01 0101", VER_DUPL_DI, CURRENT},
        {"0001 0001 01 0100 01 02 01 0108", VER_ILL_NID, 2}, /* two samples of BLOB */
    };
    startTelemetry();
    for (unsigned i = 0; i < 2 * COUNT_OF(cases); i++) {
        EXECUTE(3, 1 + i % 2, cases[i / 2].data);
        EXPECT_FAILURE(4, cases[i / 2].code, cases[i / 2].failureData);
    }
    expectNothingDefined();
    EXPECT_NO_ERROR();
}

TEST(a_report_holds_as_many_items_as_its_limits_allow) {
    startTelemetry();
    EXECUTE(3, 1, "0001 0000 41 %w 00", wordIds(65));
    EXPECT_FAILURE(4, VER_ILL_NID, 65);
    EXECUTE(3, 1, "0001 0000 40 %w 01 01 02 %2 %2", wordIds(64), MODE, GAIN);
    EXPECT_FAILURE(4, VER_ILL_NID, 66);
    EXECUTE(3, 1, "0001 0000 40 %w 00", wordIds(64));
    EXECUTE(3, 9, "01 0001");
    EXPECT(3, 10, "0001 00 0000 40 %w 00", wordIds(64));
}

TEST(a_report_may_fill_a_packet_but_not_be_a_byte_longer) {
    const Wire* report;
    startTelemetry();
    EXECUTE(3, 1, "0001 0000 02 %2 %2 00", BLOB, CURRENT);
    EXPECT_FAILURE(4, VER_ILL_NID, 2);
    EXECUTE(3, 1, "0001 0001 02 %2 %2 00", BLOB, MODE);
    EXECUTE(3, 29, "0001 01 %2 00", IS_ARMED);
    EXPECT_FAILURE(4, VER_ILL_NID, 3);
    EXECUTE(3, 5, "01 0001");
    report = takePacket(&ground);
    CHECK_EQ(report->length, CR_FW_MAX_PCKT_LENGTH);
    CHECK_EQ(report->bytes[CR_FW_MAX_PCKT_LENGTH - CRC_SIZE - 1], 0x11);
}

TEST(a_full_report_list_refuses_another_and_still_answers) {
    startTelemetry();
    for (unsigned sid = 1; sid <= HK_N_REP_DEF; sid++) {
        createModeReport(sid, 1);
    }
    CHECK_EQ(CrPsHkConfigGetFreeRdlSlot(), -1);
    EXECUTE(3, 1, "0000 0001 00 00"); /* this check comes before the others */
    EXPECT_FAILURE(4, VER_FULL_RDL, 0);
    EXECUTE(3, 3, "01 0005");
    createModeReport(100, 1);
    CHECK_EQ(CrPsHkConfigGetRdlSlot(100), 4);
}

TEST(a_report_is_not_defined_or_changed_without_a_component_for_it) {
    startTelemetry();
    createModeReport(1, 0);
    hoardReports(0);
    EXECUTE(3, 1, "0002 0001 01 %2 00", MODE);
    EXPECT_ERROR(crOutFactNoRes);
    CHECK_EQ(EXPECT_ERROR(psOutFactoryFail)->servSubType, 25);
    EXECUTE(3, 29, "0001 01 %2 00", CURRENT);
    releaseHoard();
    CHECK_EQ(CrPsHkConfigGetRdlSlot(2), -1);
    EXECUTE(3, 27, "01 0001");
    EXPECT(3, 25, "0001 11");
}

TEST(a_long_report_that_finds_no_packet_fails_with_its_code) {
    enum { LONG = 200 };
    startTelemetry();
    EXECUTE(3, 1, "0001 0000 18 %w 00", wordIds(24));
    while (CrFwPcktIsAvail(LONG)) {
        CHECK(CrFwPcktMake(LONG) != NULL);
    }
    EXECUTE(3, 1, "0002 0000 01 %2 00", BLOB);
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    EXECUTE(3, 29, "0001 01 %2 00", MODE);
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    for (unsigned i = 0; i < 4; i++) {
        EXECUTE(3, i % 2 ? twins[i / 2].once : twins[i / 2].askStructure, "01 0001");
        EXPECT_STEP_FAILURE(1, VER_FACT_PRGR_FD, 1);
        EXPECT_FAILURE(8, VER_MI_S3_FD, 1);
    }
    EXPECT_SILENCE();
}

static void noteFailure(const CrFwErrReport_t* report, void* count) {
    *(unsigned*)count += report->errCode == crOutManagerPoclFull;
}

TEST(a_report_is_not_defined_if_its_manager_refuses_it) {
    static unsigned refusals;
    startTelemetry();
    CHECK_EQ(CrFwRegisterErrHandler(noteFailure, &refusals), crStatusOk);
    CrFwCmpShutdown(CrFwOutManagerMake(0));
    EXECUTE(3, 1, "0001 0001 01 %2 00", MODE);
    CHECK_EQ(refusals, 2); /* the report, and the (1,4) */
    CHECK_EQ(getDpVerFailCodeStartFailed(), VER_OUTLOADER_FD);
    expectNothingDefined();
}

TEST(a_housekeeping_command_whose_counts_disagree_is_rejected) {
    static const char* const lists[] = {"", "00", "03 0001", "01 0001 0001", "01 00"};
    static const char* const structures[] = {
        "",           "01 0101",          "03 0101 00",           "01 0101 0002 00",
        "00 01",      "00 02 01 01 0101", "00 01 01 02 0101",     "00 00 01 01 0101",
        "ff 0101 ff", "00 01 01 ff 0101", "00 01 01 01 0101 0102"};
    startTelemetry();
    createModeReport(1, 1);
    for (unsigned i = 0; i < COUNT_OF(lists) * COUNT_OF(listCommands); i++) {
        EXECUTE(3, listCommands[i / COUNT_OF(lists)], lists[i % COUNT_OF(lists)]);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    }
    for (unsigned i = 0; i < 2 * COUNT_OF(structures); i++) {
        static Wire structure;
        structure.length = 0;
        append(&structure, structures[i / 2]);
        EXECUTE(3, twins[i % 2].create, "0002 0001 %w", &structure);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
        EXECUTE(3, twins[i % 2].append, "0001 %w", &structure);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    }
    EXECUTE(3, 31, "01 0001");
    EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    EXECUTE(3, 32, "00");
    EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);

    EXECUTE(3, 9, "01 0001");
    EXPECT(3, 10, "0001 00 0001 01 0100 00");
    CHECK_EQ(CrPsHkConfigGetFreeRdlSlot(), 1);
}

TEST(each_undefined_sid_fails_its_step_and_the_termination) {
    startTelemetry();
    for (unsigned i = 0; i < COUNT_OF(listCommands) + 2; i++) {
        if (i < COUNT_OF(listCommands)) {
            EXECUTE(3, listCommands[i], "02 0000 ffff");
        } else {
            EXECUTE(3, 31 + i % 2, "02 0000 0001 ffff 0001");
        }
        tick(1);
        EXPECT_STEP_FAILURE(1, VER_ILL_SID, 0);
        EXPECT_STEP_FAILURE(2, VER_ILL_SID, 0xFFFF);
        EXPECT_FAILURE(8, VER_MI_S3_FD, 2);
    }
    expectNothingDefined();
}

TEST(an_enabled_report_is_not_deleted_and_the_rest_of_the_list_is) {
    startTelemetry();
    createModeReport(1, 0);
    createModeReport(2, 0);
    EXECUTE(3, 5, "01 0001");
    acks = ACK_PROGRESS;
    EXECUTE(3, 3, "02 0001 0002");
    EXPECT_STEP_FAILURE(1, VER_ENB_SID, 1);
    CHECK_EQ(CrPsHkConfigGetRdlSlot(2), 1); /* one step in each cycle */
    tick(1);
    EXPECT_STEP(2);
    EXPECT_FAILURE(8, VER_MI_S3_FD, 1);
    CHECK_EQ(CrPsHkConfigGetRdlSlot(1), 0);
    CHECK_EQ(CrPsHkConfigGetRdlSlot(2), -1);
    CHECK_EQ(getDpHkSidItem(1), 0);
}

TEST(each_sid_gets_a_structure_report_of_its_own) {
    startTelemetry();
    createModeReport(1, 5);
    EXECUTE(3, 1, "0002 0000 02 0104 0100 02 08 01 0101 03 02 0107 0103");
    EXECUTE(3, 5, "01 0002");
    acks = ACK_PROGRESS | ACK_END;
    EXECUTE(3, 9, "02 0002 0001");
    tick(1);
    EXPECT(3, 10, "0002 01 0000 02 0104 0100 02 08 01 0101 03 02 0107 0103");
    EXPECT_STEP(1);
    EXPECT(3, 10, "0001 00 0005 01 0100 00");
    EXPECT_STEP(2);
    EXPECT_ACK(7);
}

TEST(the_properties_of_the_defined_sids_come_in_one_report) {
    startTelemetry();
    createModeReport(1, 5);
    createModeReport(2, 0);
    EXECUTE(3, 5, "01 0002");
    acks = ACK_START;
    EXECUTE(3, 33, "03 0009 0002 0001");
    tick(2);
    EXPECT_ACK(3);
    EXPECT(3, 35, "02 0002 01 0000 0001 00 0005");
    EXPECT_STEP_FAILURE(1, VER_ILL_SID, 9);
    EXPECT_FAILURE(8, VER_MI_S3_FD, 1);
    EXPECT_SILENCE();
}

TEST(properties_that_do_not_fit_a_packet_fail_the_start) {
    enum { TOO_MANY = (REPORT_DATA - 1) / 5 + 1 };
    static Wire sids;
    startTelemetry();
    createModeReport(1, 5);
    for (unsigned i = 0; i < TOO_MANY; i++) {
        append(&sids, "0001");
    }
    EXECUTE(3, 33, "%1 %w", TOO_MANY, &sids);
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    EXPECT_SILENCE();
}

TEST(an_appended_report_grows_and_keeps_its_phase) {
    startTelemetry();
    createModeReport(1, 4);
    EXECUTE(3, 29, "0001 02 %2 %2 00", UPTIME, TRIM);
    EXECUTE(3, 5, "01 0001");
    tick(1);
    EXPECT_SILENCE();
    tick(1);
    EXPECT(3, 25, "0001 11 0102030405060708 0a01 0a02 0a03");
    EXPECT_SILENCE();
    CHECK_EQ(getDpHkNSimpleItem(0), 3);
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
}

TEST(a_bad_append_fails_the_start_and_leaves_the_report_alone) {
    startTelemetry();
    createModeReport(1, 0);
    EXECUTE(3, 29, "0002 01 %2 00", GAIN);
    EXPECT_FAILURE(4, VER_ILL_SID, 2);
    EXECUTE(3, 29, "0001 02 %2 %2 00", GAIN, NO_ITEM);
    EXPECT_FAILURE(4, VER_ILL_DI_ID, NO_ITEM);
    EXECUTE(3, 29, "0001 01 %2 01 02 01 %2", GAIN, MODE);
    EXPECT_FAILURE(4, VER_DUPL_DI, MODE);
    EXECUTE(3, 29, "0001 40 %w 00", wordIds(64));
    EXPECT_FAILURE(4, VER_ILL_NID, 65);
    EXECUTE(3, 29, "0001 00 01 09 01 %2", GAIN);
    EXPECT_FAILURE(4, VER_RDL_CONSTR, 7);
    EXECUTE(3, 5, "01 0001");
    EXECUTE(3, 30, "0001 01 %2 00", GAIN);
    EXPECT_FAILURE(4, VER_ENB_SID, 1);

    EXECUTE(3, 9, "01 0001");
    EXPECT(3, 10, "0001 01 0000 01 0100 00");
    CHECK_EQ(getDpHkSampleBufIdItem(0), 0);
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
}
