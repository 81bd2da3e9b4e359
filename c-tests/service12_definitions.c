/* Service 12: the commands that define, change and report parameter monitors. */
#include "service12.h"

/* The arguments are the monitor, the item and whether it is enabled. */
#define PLAIN_ENTRY "%2 %2 " ALWAYS "0001 %1 01 " FROM_10_TO_20
#define EXPECTED_ZERO "00 ffffffff 0000 00000000 0000 "
#define NO_CHANGE "02 00000000 0000 00000000 0000 01 "

TEST(added_monitors_are_reported_as_they_were_defined) {
    startMonitoring();
    setDpMonMaxRepDelay(8);
    EXECUTE(12, 5,
            "0003 0040 %2 %2 000000f0 00000010 0102 03 01 %f 0100 %f 0101"
            "     0001 %2 " ALWAYS "0001 01 00 0000ff00 0000 00001200 0005"
            "     0007 %2 " ALWAYS "ffff ff 02 fffffffe 0007 00000002 0000 09",
            F32, MODE, -1.5, 2.5, U16, U32);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON - 3);
    CHECK_EQ(getDpMonNmbEnbParMon(), 0);
    EXECUTE(12, 1, "0001 0007");
    EXECUTE(12, 8, "0000");
    EXPECT(12, 9,
           "0008 0003 0001 %2 " ALWAYS "0001 00 01 00 0000ff00 0000 00001200 0005"
           "          0007 %2 " ALWAYS "ffff 01 ff 02 fffffffe 0007 00000002 0000 09"
           "          0040 %2 %2 000000f0 00000010 0102 00 03 01 %f 0100 %f 0101",
           U16, U32, F32, MODE, -1.5, 2.5);
    EXECUTE(12, 13, "");
    EXPECT(12, 14, "0003 0001 00 0007 01 0040 00");
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(a_rejected_definition_does_not_stop_the_others) {
    startMonitoring();
    acks = ACK_ALL;
    EXECUTE(12, 5, "0003 " PLAIN_MONITOR PLAIN_MONITOR PLAIN_MONITOR, 1, U8, 1, U16, 2, U16);
    EXPECT_ACK(1);
    EXPECT_FAILURE(4, VER_ILL_MON, 1);
    EXPECT_ACK(3);
    EXPECT_ACK(7);
    acks = ACK_NONE;
    EXECUTE(12, 8, "0000");
    EXPECT(12, 9, "ffff 0002 " PLAIN_ENTRY PLAIN_ENTRY, 1, U8, 0, 2, U16, 0);
}

TEST(each_fault_of_a_monitor_definition_has_its_code) {
    static const struct {
        unsigned id, item;
        const char* rest;
        unsigned code;
    } faults[] = {
        {0, U8, ALWAYS "0001 01 " FROM_10_TO_20, VER_ILL_MON},
        {MON_N_PMON + 1, U8, ALWAYS "0001 01 " FROM_10_TO_20, VER_ILL_MON},
        {1, 0, ALWAYS "0001 01 " FROM_10_TO_20, VER_MON_ILL_DI},
        {1, NO_ITEM, ALWAYS "0001 01 " FROM_10_TO_20, VER_MON_ILL_DI},
        {1, U64, ALWAYS "0001 01 " FROM_10_TO_20, VER_MON_ILL_DI},
        {1, ARRAY, ALWAYS "0001 01 " FROM_10_TO_20, VER_MON_ILL_DI},
        {1, U8, "7777 00000000 00000000 0001 01 " FROM_10_TO_20, VER_ILL_VAL_DI},
        {1, U8, "010b 00000000 00000000 0001 01 " FROM_10_TO_20, VER_ILL_VAL_DI}, /* the array */
        {1, U8, ALWAYS "0000 01 " FROM_10_TO_20, VER_MON_ILL_PR},
        {1, U8, ALWAYS "0001 00 " FROM_10_TO_20, VER_MON_ILL_PR},
        {1, U8, ALWAYS "0001 01 03", VER_MON_ILL_PR},
        {1, U8, ALWAYS "0001 01 ff 00000000 0000 00000000 0000", VER_MON_ILL_PR},
        {1, U8, ALWAYS "0001 01 00 00000000 0000 00000000 7777", VER_MON_ILL_PR},
        {1, U8, ALWAYS "0001 01 01 00000000 7777 00000000 0000", VER_MON_ILL_PR},
        {1, U8, ALWAYS "0001 01 01 00000000 0000 00000000 7777", VER_MON_ILL_PR},
        {1, U8, ALWAYS "0001 01 02 00000000 0000 00000000 0000 00", VER_MON_ILL_PR},
        {1, U8, ALWAYS "0001 01 01 ffffffff 0000 00000001 0000", VER_ILL_LIM},
        {1, I8, ALWAYS "0001 01 01 00000001 0000 ffffffff 0000", VER_ILL_LIM},
        {1, U8, ALWAYS "0001 01 02 00000001 0000 ffffffff 0000 01", VER_ILL_LIM},
        {1, F32, ALWAYS "0001 01 01 bf800000 0000 c0000000 0000", VER_ILL_LIM}, /* -1, -2 */
        {1, F32, ALWAYS "0001 01 01 ffc00000 0000 00000000 0000", VER_ILL_LIM}, /* NaN, 0 */
        {1, F64, ALWAYS "0001 01 01 00000000 0000 7fc00000 0000", VER_ILL_LIM}, /* 0, NaN */
        {1, F64, ALWAYS "0001 01 02 7fc00000 0000 7fc00000 0000 01", VER_ILL_LIM},
    };
    static Wire rest;
    startMonitoring();
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        rest.length = 0;
        append(&rest, faults[i].rest);
        EXECUTE(12, 5, "0001 %2 %2 %w", faults[i].id, faults[i].item, &rest);
        EXPECT_REJECTION(faults[i].code, faults[i].id);
    }
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON);
}

TEST(an_unknown_check_type_that_hides_an_instruction_fails_the_whole_command) {
    startMonitoring();
    EXECUTE(12, 5, "0003 " PLAIN_MONITOR "0002 %2 " ALWAYS "0001 01 09 0000 " PLAIN_MONITOR, 1, U8,
            U8, 3, U8);
    EXPECT_FAILURE(4, VER_MON_ILL_PR, 2);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON);

    EXECUTE(12, 5, "0002 " PLAIN_MONITOR "0002 %2 " ALWAYS "0001 01 09 0000", 1, U8, U8);
    EXPECT_FAILURE(4, VER_MON_ILL_PR, 2);
    EXPECT_SILENCE();
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON - 1);
}

TEST(a_full_monitor_list_takes_no_more) {
    startMonitoring();
    for (unsigned id = 1; id <= MON_N_PMON; id++) {
        EXECUTE(12, 5, "0001 " PLAIN_MONITOR, id, U8);
    }
    EXECUTE(12, 5, "0001 " PLAIN_MONITOR, 5, U8);
    EXPECT_REJECTION(VER_PMDL_FULL, 5);
    CHECK_EQ(getDpMonNmbAvailParMon(), 0);
}

TEST(each_check_type_has_its_own_quota) {
    startMonitoring();
    for (unsigned id = 1; id <= MON_N_DEL + 1; id++) {
        EXECUTE(12, 5, "0001 %2 %2 " ALWAYS "0001 01 " NO_CHANGE, id, U8);
    }
    EXPECT_REJECTION(VER_PMDL_FULL, MON_N_DEL + 1);
    for (unsigned id = MON_N_PMON; id >= MON_N_PMON - MON_N_EXP; id--) {
        EXECUTE(12, 5, "0001 %2 %2 " ALWAYS "0001 01 " EXPECTED_ZERO, id, U8);
    }
    EXPECT_REJECTION(VER_PMDL_FULL, MON_N_PMON - MON_N_EXP);

    /* A monitor keeps its own place, and gives it up when it changes its type or is deleted. */
    EXECUTE(12, 7, "0001 0001 %2 01 " NO_CHANGE, U8);
    EXECUTE(12, 7, "0001 0001 %2 01 " EXPECTED_ZERO, U8);
    EXPECT_REJECTION(VER_PMDL_FULL, 1);
    EXECUTE(12, 6, "0001 %2", MON_N_PMON);
    EXECUTE(12, 7, "0001 0001 %2 01 " EXPECTED_ZERO, U8);
    EXECUTE(12, 5, "0001 %2 %2 " ALWAYS "0001 01 " NO_CHANGE, MON_N_PMON, U8);
    EXPECT_SILENCE();
}

TEST(enabling_and_disabling_count_only_changes) {
    startMonitoring();
    EXECUTE(12, 5, "0002 " PLAIN_MONITOR PLAIN_MONITOR, 1, U8, 2, U8);
    EXECUTE(12, 1, "0004 0001 0001 0009 0002");
    EXPECT_FAILURE(4, VER_ILL_MON, 9);
    CHECK_EQ(getDpMonNmbEnbParMon(), 2);
    EXECUTE(12, 2, "0002 0001 0001");
    CHECK_EQ(getDpMonNmbEnbParMon(), 1);
    CHECK_EQ(monitorStatus(1), MON_UNCHECKED);
    CHECK_EQ(monitorStatus(2), MON_BELOW);
    EXECUTE(12, 2, "0001 0000");
    EXPECT_REJECTION(VER_ILL_MON, 0);
}

TEST(enabling_an_enabled_monitor_keeps_its_status_and_resets_its_repetitions) {
    startMonitoring();
    EXECUTE(12, 5, "0001 0001 %2 " ALWAYS "0001 02 " FROM_10_TO_20, U8);
    EXECUTE(12, 1, "0001 0001");
    EXPECT_NEXT_STATUS(MON_BELOW);
    watched.u8 = 15;
    tick(1);
    command(12, 1, "0001 0001");
    EXPECT_NEXT_STATUS(MON_BELOW);
    EXPECT_NEXT_STATUS(MON_VALID);
}

TEST(only_a_disabled_monitor_is_deleted) {
    startMonitoring();
    watch(1, U8);
    EXECUTE(12, 6, "0001 0001");
    EXPECT_REJECTION(VER_MON_ENB, 1);
    EXECUTE(12, 2, "0001 0001");
    EXECUTE(12, 6, "0002 0001 0001");
    EXPECT_FAILURE(4, VER_ILL_MON, 1);
    EXPECT_SILENCE();
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON);
}

TEST(a_monitor_deleted_and_defined_again_in_one_cycle_runs_once) {
    startMonitoring();
    watch(1, U8);
    tick(1);
    command(12, 2, "0001 0001");
    command(12, 6, "0001 0001");
    command(12, 5, "0001 0001 %2 " ALWAYS "0001 02 " FROM_10_TO_20, U16);
    command(12, 1, "0001 0001");
    EXPECT_NEXT_STATUS(MON_UNCHECKED);
    EXPECT_NEXT_STATUS(MON_BELOW);
    EXPECT_SILENCE();
}

TEST(deleting_all_monitors_needs_the_function_disabled_and_drops_their_transitions) {
    startMonitoring();
    watch(1, U8);
    EXECUTE(12, 4, "");
    EXPECT_FAILURE(4, VER_MON_ENB, 0);
    EXECUTE(12, 16, "");
    EXECUTE(12, 4, "");
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON);
    CHECK_EQ(getDpMonNmbEnbParMon(), 0);
    setDpMonMaxRepDelay(1);
    EXECUTE(12, 15, "");
    tick(3);
    EXPECT_SILENCE();
}

TEST(a_modified_monitor_keeps_its_period_validity_and_enable_status) {
    startMonitoring();
    EXECUTE(12, 5, "0001 0001 %2 %2 00000001 00000000 0002 01 " FROM_10_TO_20, U8, MODE);
    EXECUTE(12, 1, "0001 0001");
    EXPECT_NEXT_STATUS(MON_BELOW);
    command(12, 7, "0001 0001 %2 02 " EXPECTED_ZERO, U8);
    tick(2);
    EXPECT_NEXT_STATUS(MON_UNCHECKED);
    EXPECT_NEXT_STATUS(MON_VALID);
    EXECUTE(12, 8, "0001 0001");
    EXPECT(12, 9, "ffff 0001 0001 %2 %2 00000001 00000000 0002 01 02 " EXPECTED_ZERO, U8, MODE);
}

TEST(a_rejected_modification_changes_nothing) {
    startMonitoring();
    watch(1, U8);
    EXECUTE(12, 7, "0001 0002 %2 01 " EXPECTED_ZERO, U8);
    EXPECT_REJECTION(VER_ILL_MON, 2);
    EXECUTE(12, 7, "0001 0001 %2 01 " EXPECTED_ZERO, U16);
    EXPECT_REJECTION(VER_MON_ILL_DI, 1);
    EXECUTE(12, 7, "0001 0001 %2 00 " EXPECTED_ZERO, U8);
    EXPECT_REJECTION(VER_MON_ILL_PR, 1);
    EXECUTE(12, 7, "0001 0001 %2 01 07", U8);
    EXPECT_REJECTION(VER_MON_ILL_PR, 1);
    EXECUTE(12, 7, "0001 0001 %2 05 01 00000002 0000 00000001 0000", U8);
    EXPECT_REJECTION(VER_ILL_LIM, 1);
    CHECK_EQ(monitorStatus(1), MON_BELOW);
    EXECUTE(12, 8, "0000");
    EXPECT(12, 9, "ffff 0001 " PLAIN_ENTRY, 1, U8, 1);
}

TEST(listed_definitions_are_reported_in_the_order_asked) {
    startMonitoring();
    watch(1, U8);
    watch(2, U16);
    watch(3, U32);
    acks = ACK_START | ACK_END;
    EXECUTE(12, 8, "0003 0003 0004 0001");
    EXPECT_FAILURE(4, VER_ILL_MON, 4);
    EXPECT_ACK(3);
    EXPECT(12, 9, "ffff 0002 " PLAIN_ENTRY PLAIN_ENTRY, 3, U32, 1, 1, U8, 1);
    EXPECT_ACK(7);
    EXECUTE(12, 8, "0001 0004");
    EXPECT_REJECTION(VER_ILL_MON, 4);
}

TEST(empty_monitor_lists_are_reported_with_a_count_of_0) {
    startMonitoring();
    command(12, 8, "0000");
    command(12, 10, "");
    command(12, 13, "");
    command(12, 25, "0000");
    EXECUTE(12, 27, "");
    EXPECT(12, 9, "ffff 0000");
    EXPECT(12, 11, "0000");
    EXPECT(12, 14, "0000");
    EXPECT(12, 26, "0000");
    EXPECT(12, 28, "0000");
}

static void defineEveryMonitor(void) {
    for (unsigned id = 1; id <= MON_N_PMON; id++) {
        EXECUTE(12, 5, "0001 " PLAIN_MONITOR, id, U8);
    }
}

TEST(monitor_definitions_that_exceed_a_packet_come_in_several) {
    enum { PER_PACKET = (CR_FW_MAX_PCKT_LENGTH - TM_HEADER - CRC_SIZE - 4) / 31 };
    static Wire entries[2];
    startMonitoring();
    defineEveryMonitor();
    for (unsigned id = 1; id <= MON_N_PMON; id++) {
        append(&entries[id > PER_PACKET], PLAIN_ENTRY, id, U8, 0);
    }
    EXECUTE(12, 8, "0000");
    EXPECT(12, 9, "ffff %2 %w", PER_PACKET, &entries[0]);
    EXPECT(12, 9, "ffff %2 %w", MON_N_PMON - PER_PACKET, &entries[1]);
    EXPECT_SILENCE();
}

TEST(monitor_definitions_are_reported_whole_or_not_at_all) {
    startMonitoring();
    defineEveryMonitor();
    hoardReports(1);
    EXECUTE(12, 8, "0000");
    EXPECT_FAILURE(4, VER_MON_START_FD, 0);
    EXPECT_SILENCE();
    releaseHoard();
    EXPECT_EMPTY_POOLS();
}

static void relieve(const CrFwErrReport_t* report, void* context) {
    (void)context;
    if (report->errCode == psOutFactoryFail) {
        releaseHoard();
    }
}

TEST(a_monitoring_report_that_cannot_be_made_fails_the_start) {
    static const unsigned subtypes[] = {10, 13, 25, 27};
    static const unsigned codes[] = {VER_MON_START_FD, VER_REP_CR_FD};
    startMonitoring();
    CHECK_EQ(CrFwRegisterErrHandler(relieve, NULL), crStatusOk); /* so that (1,4) can be made */
    for (size_t i = 0; i < COUNT_OF(subtypes); i++) {
        hoardReports(0);
        EXECUTE(12, subtypes[i], subtypes[i] == 25 ? "0000" : "");
        EXPECT_FAILURE(4, codes[i % 2], 0);
    }
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}
