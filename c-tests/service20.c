/* Service 20. */
#include "telemetry.h"

TEST(parameters_and_variables_are_reported_in_the_order_asked) {
    startTelemetry();
    acks = ACK_ALL;
    EXECUTE(20, 1, "0009 0107 0106 0105 0104 0103 0102 0101 0100 0100");
    EXPECT_ACK(1);
    EXPECT_ACK(3);
    EXPECT(20, 2,
           "0009 0107 0a010a020a03 0106 01 0105 c000000000000000 0104 3fc00000"
           "0103 0102030405060708 0102 01020304 0101 fffe 0100 11 0100 11");
    EXPECT_ACK(7);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(service_20_is_unknown_until_it_is_installed_and_needs_no_other) {
    startRig();
    EXECUTE(20, 1, "0001 %2", DpIdnOfAccFailed);
    EXPECT_FAILURE(2, VER_CRE_FD, crIllInCmdKind);
    CrPsParConfigInit();
    EXECUTE(20, 1, "0001 %2", DpIdnOfAccFailed);
    EXPECT(20, 2, "0001 0043 0001");
}

TEST(an_empty_list_of_parameters_is_carried_out) {
    startTelemetry();
    acks = ACK_END;
    EXECUTE(20, 1, "0000");
    EXPECT(20, 2, "0000");
    EXPECT_ACK(7);
    EXECUTE(20, 3, "0000");
    EXPECT_ACK(7);
}

TEST(asking_for_an_unknown_item_fails_the_start) {
    startTelemetry();
    EXECUTE(20, 1, "0003 %2 %2 0000", MODE, NO_ITEM);
    EXPECT_FAILURE(4, VER_ILL_DI_ID, NO_ITEM);
    EXPECT_SILENCE();
}

TEST(values_that_do_not_fit_a_packet_fail_the_start) {
    static unsigned char filler[REPORT_DATA - 2 - 2 - 3];
    static Wire ids;
    startTelemetry();
    bindItem(500, CR_PS_DP_U8, filler, sizeof filler);
    EXECUTE(20, 1, "0002 01f4 %2", MODE);
    CHECK_EQ(takePacket(&ground)->length, CR_FW_MAX_PCKT_LENGTH);
    EXECUTE(20, 1, "0002 01f4 %2", CURRENT);
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);

    for (int i = 0; i < 66; i++) { /* a length that 16 bits would take for a short one */
        append(&ids, "%2", BLOB);
    }
    EXECUTE(20, 1, "0042 %w", &ids);
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(each_type_of_parameter_is_set_from_its_wire_form) {
    startTelemetry();
    acks = ACK_END;
    EXECUTE(20, 3,
            "0007 0100 fe 0101 8001 0103 f102030405060708 0104 c0200000 0105 3fd0000000000000"
            "0106 00 0107 0001 0002 7fff");
    EXPECT_ACK(7);
    CHECK_EQ(pool.mode, 0xFE);
    CHECK_EQ(pool.current, -32767);
    CHECK(pool.uptime == 0xF102030405060708ULL);
    CHECK(pool.gain == -2.5f);
    CHECK(pool.energy == 0.25);
    CHECK_EQ(pool.isArmed, 0);
    CHECK(pool.trim[0] == 1 && pool.trim[1] == 2 && pool.trim[2] == 0x7FFF);
}

TEST(a_real_parameter_keeps_any_bit_pattern_and_the_last_setting_stands) {
    startTelemetry();
    EXECUTE(20, 3, "0002 0104 00000000 0104 7fa00001");
    EXECUTE(20, 1, "0001 0104");
    EXPECT(20, 2, "0001 0104 7fa00001");
}

TEST(one_bad_setting_fails_the_start_and_nothing_is_set) {
    static const struct {
        const char* setting;
        unsigned code, id;
    } cases[] = {
        {"03e7", VER_ILL_DI_ID, NO_ITEM},
        {"03e7 01020304050607", VER_ILL_DI_ID, NO_ITEM},
        {"0000 00", VER_ILL_DI_ID, 0},
        {"0102 00000000", VER_READ_ONLY, COUNTER},
        {"0043 0000", VER_READ_ONLY, DpIdnOfAccFailed},
        {"0004 00000000000000000000000000000000", VER_READ_ONLY, DpIdnSimple},
        {"0106 02", VER_ILL_VALUE, IS_ARMED},
        {"0107 0001 0002 8000", VER_ILL_VALUE, TRIM},
        {"0011 7ff8000000000000", VER_ILL_VALUE, DpIdareYouAliveTimeOut},
        {"0011 bff0000000000000", VER_ILL_VALUE, DpIdareYouAliveTimeOut},
    };
    CrPsTstConfigInit();
    startTelemetry();
    for (unsigned i = 0; i < COUNT_OF(cases); i++) {
        static Wire setting;
        setting.length = 0;
        append(&setting, cases[i].setting);
        EXECUTE(20, 3, "0003 0100 22 %w 0101 0033", &setting);
        EXPECT_FAILURE(4, cases[i].code, cases[i].id);
    }
    EXECUTE(20, 1, "0004 0100 0101 0102 0107");
    EXPECT(20, 2, "0004 0100 11 0101 fffe 0102 01020304 0107 0a010a020a03");
}

TEST(a_parameter_command_whose_content_disagrees_with_its_length_is_rejected) {
    static const char* const settings[] = {"",          "00",           "0003 0100 22",
                                           "0001 0100", "0001 0101 22", "0001 0100 22 0100 33",
                                           "0001 01",   "0000 0100 22", "0001 0107 0001 0002"};
    static const char* const requests[] = {"", "0003 0100", "0001 0100 0101", "0001 01"};
    startTelemetry();
    for (unsigned i = 0; i < COUNT_OF(settings); i++) {
        EXECUTE(20, 3, settings[i]);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    }
    for (unsigned i = 0; i < COUNT_OF(requests); i++) {
        EXECUTE(20, 1, requests[i]);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    }
    CHECK_EQ(pool.mode, 0x11);
}

TEST(parameter_commands_wait_while_the_data_pool_loads) {
    static int isOver;
    startTelemetry();
    startLoading(&isOver);
    command(20, 3, "0001 0100 22");
    command(20, 1, "0001 0100");
    tick(3);
    EXPECT_SILENCE();
    CHECK_EQ(pool.mode, 0x11);
    isOver = 1;
    tick(2);
    EXPECT(20, 2, "0001 0100 22");
}

/* Sets an item of service 3 to `first` in slot 0 and `others` elsewhere, and runs a cycle. */
static void setSlots(unsigned id, const char* element, unsigned first, unsigned others) {
    static Wire values;
    values.length = 0;
    for (unsigned slot = 0; slot < HK_N_REP_DEF; slot++) {
        append(&values, element, slot == 0 ? first : others);
    }
    EXECUTE(20, 3, "0001 %2 %w", id, &values);
}

TEST(ground_can_steer_a_housekeeping_report_through_its_parameters) {
    startTelemetry();
    createModeReport(1, 0);
    setSlots(DpIdperiod, "%2", 2, 0);
    setSlots(DpIdisEnabled, "%1", 1, 0);
    EXPECT_SILENCE();
    tick(1);
    EXPECT(3, 25, "0001 11");
    setSlots(DpIddest, "%2", PEER, 0);
    tick(1);
    CHECK_EQ(peer.taken, 1);
    EXECUTE(3, 33, "01 0001");
    EXPECT(3, 35, "01 0001 01 0002");
    EXPECT_SILENCE();
}

TEST(ground_cannot_corrupt_a_housekeeping_report_through_its_parameters) {
    startTelemetry();
    createModeReport(1, 1);
    setSlots(DpIdisEnabled, "%1", 1, 1); /* the other slots are free */
    EXPECT_FAILURE(4, VER_ILL_VALUE, DpIdisEnabled);
    setSlots(DpIddest, "%2", UNROUTED, 0);
    EXPECT_FAILURE(4, VER_ILL_VALUE, DpIddest);
    setSlots(DpIdsid, "%2", 2, 0);
    EXPECT_FAILURE(4, VER_READ_ONLY, DpIdsid);
    setSlots(DpIdcycleCnt, "%2", 2, 0);
    EXPECT_FAILURE(4, VER_READ_ONLY, DpIdcycleCnt);
    EXPECT_SILENCE();

    setSlots(DpIdisEnabled, "%1", 1, 0);
    EXPECT(3, 25, "0001 11");
    EXPECT_NO_ERROR();
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}
