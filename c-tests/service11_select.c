/* Service 11: deleting, shifting and reporting activities, by request id, by filter and all. */
#include "stored.h"

/* The format and the arguments of a probe's request id, and of its entries in the reports. */
#define ID "%2 %2 %2 "
#define ID_OF(count) GROUND, OWN_APID, count
#define SUMMARY "%1 %1 %t " ID
#define SUMMARY_OF(subSched, group, seconds, count) subSched, group, seconds, 0, ID_OF(count)
#define DETAIL "%1 %1 %t %w "
#define DETAIL_OF(subSched, group, seconds, count) subSched, group, seconds, 0, probe(count)

#define EVERYTHING "00 0000 0000"

static void startWithFour(void) {
    startSchedule();
    scheduleProbe(2, 2, 1040, 4);
    scheduleProbe(1, 1, 1010, 1);
    scheduleProbe(2, 1, 1030, 3);
    scheduleProbe(1, 2, 1020, 2);
}

static void expectTheFourUnchanged(void) {
    EXPECT_SILENCE();
    EXECUTE(11, 17, "");
    EXPECT(11, 13, "0004" SUMMARY SUMMARY SUMMARY SUMMARY, SUMMARY_OF(1, 1, 1010, 1),
           SUMMARY_OF(1, 2, 1020, 2), SUMMARY_OF(2, 1, 1030, 3), SUMMARY_OF(2, 2, 1040, 4));
    EXPECT_EMPTY_POOLS();
}

TEST(a_delete_by_id_takes_what_it_finds_and_names_what_it_does_not) {
    startWithFour();
    acks = ACK_END;
    EXECUTE(11, 5, "0004" ID ID ID ID, ID_OF(1), ID_OF(9), ID_OF(4), ID_OF(1));
    EXPECT_FAILURE(4, VER_ILL_ACT_ID, 9);
    EXPECT_FAILURE(4, VER_ILL_ACT_ID, 1);
    EXPECT_ACK(7);
    runAt(2000, 0);
    EXPECT_RUNS(2, 3);
}

TEST(a_request_id_must_match_in_source_apid_and_count) {
    startWithFour();
    EXECUTE(11, 5, "0003" ID ID ID, PEER, OWN_APID, 1, GROUND, OWN_APID + 1, 1, ID_OF(0xC001));
    EXPECT_FAILURE(4, VER_ILL_ACT_ID, 1);
    EXPECT_FAILURE(4, VER_ILL_ACT_ID, 1);
    EXPECT_REJECTION(VER_ILL_ACT_ID, 0xC001, VER_SCD_ST_FD);
    expectTheFourUnchanged();
}

TEST(a_request_id_names_every_activity_that_has_it) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 7);
    scheduleProbe(1, 1, 1020, 8);
    scheduleProbe(2, 2, 1030, 7);
    EXECUTE(11, 7, "%t 0001" ID, 100, 0, ID_OF(7));
    EXECUTE(11, 12, "0001" ID, ID_OF(7));
    EXPECT(11, 13, "0002" SUMMARY SUMMARY, SUMMARY_OF(1, 1, 1110, 7), SUMMARY_OF(2, 2, 1130, 7));
    EXECUTE(11, 5, "0001" ID, ID_OF(7));
    EXPECT_SILENCE();
    runAt(2000, 0);
    EXPECT_RUNS(8);
}

TEST(an_empty_list_of_request_ids_fails_its_start) {
    static const unsigned subtypes[] = {5, 7, 9, 12};
    startWithFour();
    for (size_t i = 0; i < COUNT_OF(subtypes); i++) {
        EXECUTE(11, subtypes[i], subtypes[i] == 7 ? "00000001 0000 0000" : "0000");
        EXPECT_FAILURE(4, VER_SCD_ST_FD, 0);
    }
    expectTheFourUnchanged();
}

TEST(deleting_or_shifting_an_empty_schedule_fails_cleanly) {
    startSchedule();
    EXECUTE(11, 5, "0001" ID, ID_OF(1));
    EXPECT_REJECTION(VER_ILL_ACT_ID, 1, VER_SCD_ST_FD);
    EXECUTE(11, 7, "%t 0001" ID, 1, 0, ID_OF(1));
    EXPECT_REJECTION(VER_ILL_ACT_ID, 1, VER_SCD_ST_FD);
    EXECUTE(11, 6, EVERYTHING);
    EXPECT_FAILURE(4, VER_SCD_ST_FD, 0);
    EXECUTE(11, 8, "%t" EVERYTHING, 1, 0);
    EXPECT_FAILURE(4, VER_SCD_ST_FD, 0);
    EXECUTE(11, 15, "%t", 1, 0);
    EXPECT_FAILURE(4, VER_SCD_ST_FD, 0);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(a_filter_needs_its_window_its_sub_schedules_and_its_groups_to_match) {
    static const struct {
        const char* filter;
        const char* counts;
    } rows[] = {
        {EVERYTHING, "1234"},
        {"01 000003fc0000 000004060000 0000 0000", "23"}, /* 1020 to 1030 */
        {"01 000003fc0001 00000405ffff 0000 0000", ""},
        {"01 000003fc0000 000003fc0000 0000 0000", "2"},
        {"02 000004060000 0000 0000", "34"},
        {"03 000003fc0000 0000 0000", "12"},
        {"00 0001 02 0000", "34"},
        {"00 0000 0001 02", "24"},
        {"00 0002 01 02 0001 01", "13"},
        {"02 000003fc0000 0001 01 0002 01 02", "2"},
        {"00 0002 00 ff 0000", ""},
    };
    startWithFour();
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const Wire* report;
        unsigned listed = 0;
        EXECUTE(11, 14, rows[i].filter);
        report = takePacket(&ground);
        CHECK_EQ(numberAt(report->bytes + 7, 2), 11 << 8 | 13);
        for (; rows[i].counts[listed] != '\0'; listed++) {
            CHECK_EQ(numberAt(report->bytes + TM_HEADER + 14 * (listed + 1), 2),
                     rows[i].counts[listed] - '0');
        }
        CHECK_EQ(numberAt(report->bytes + TM_HEADER, 2), listed);
    }
}

TEST(a_bad_time_window_fails_the_start_of_every_filter_command) {
    static const char* const filters[] = {"04 0000 0000", "ff", "04 000003fc0000 0000 0000",
                                          "01 000003fc0001 000003fc0000 0000 0000"};
    static const unsigned subtypes[] = {6, 8, 11, 14};
    static Wire filter;
    startWithFour();
    for (size_t i = 0; i < COUNT_OF(filters); i++) {
        filter.length = 0;
        append(&filter, filters[i]);
        for (size_t j = 0; j < COUNT_OF(subtypes); j++) {
            EXECUTE(11, subtypes[j], subtypes[j] == 8 ? "00000001 0000 %w" : "%w", &filter);
            EXPECT_FAILURE(4, VER_SCD_ILL_TW, 0);
        }
    }
    expectTheFourUnchanged();
}

TEST(a_delete_by_filter_takes_only_what_matches) {
    startWithFour();
    EXECUTE(11, 6, "00 0001 03 0000");
    expectTheFourUnchanged();
    EXECUTE(11, 6, "02 %t 0000 0001 01", 1015, 0);
    EXECUTE(11, 6, "03 %t 0000 0000", 1010, 0);
    EXPECT_SILENCE();
    CHECK_EQ(getDpScdNOfGroup(), 1);
    runAt(2000, 0);
    EXPECT_RUNS(2, 4);
}

TEST(a_shift_by_id_reorders_and_refuses_instructions_singly) {
    startWithFour();
    EXECUTE(11, 7, "%t 0003" ID ID ID, -25, 0, ID_OF(3), ID_OF(2), ID_OF(9));
    EXPECT_FAILURE(4, VER_SCD_ILL_RT, 995);
    EXPECT_FAILURE(4, VER_ILL_ACT_ID, 9);
    EXPECT_SILENCE();
    runAt(1005, 0);
    EXPECT_RUNS(3);
    runAt(2000, 0);
    EXPECT_RUNS(1, 2, 4);
}

TEST(a_shift_by_filter_merges_and_equal_times_stay_in_insertion_order) {
    startWithFour();
    EXECUTE(11, 8, "%t 00 0001 01 0000", 20, 0);
    EXECUTE(11, 17, "");
    EXPECT(11, 13, "0004" SUMMARY SUMMARY SUMMARY SUMMARY, SUMMARY_OF(1, 1, 1030, 1),
           SUMMARY_OF(2, 1, 1030, 3), SUMMARY_OF(2, 2, 1040, 4), SUMMARY_OF(1, 2, 1040, 2));
    EXECUTE(11, 8, "%t 00 0001 01 0000", -20, 0);
    expectTheFourUnchanged();
}

TEST(a_shift_of_all_moves_each_by_a_signed_fraction) {
    startWithFour();
    EXECUTE(11, 15, "ffffffff ffff");
    runAt(1009, 0xFFFE);
    EXPECT_NO_RUN();
    runAt(1009, 0xFFFF);
    EXPECT_RUNS(1);
    EXECUTE(11, 15, "00000064 0001");
    runAt(1139, 0xFFFF);
    EXPECT_RUNS(2, 3);
    EXPECT_SILENCE();
}

TEST(a_shift_that_one_activity_cannot_take_moves_none) {
    startWithFour();
    EXECUTE(11, 15, "%t", -10, 0x9FFF); /* a tick inside the margin, at 1000.125 */
    EXPECT_FAILURE(4, VER_SCD_ILL_RT, 1000);
    EXECUTE(11, 8, "%t 00 0000 0001 02", -25, 0);
    EXPECT_FAILURE(4, VER_SCD_ILL_RT, 995);
    EXECUTE(11, 15, "80000000 0000");
    EXPECT_FAILURE(4, VER_SCD_ILL_RT, 0);
    expectTheFourUnchanged();
}

TEST(a_shift_reaches_the_end_of_time_and_no_further) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    scheduleProbe(1, 1, 0xFFFFFFFE, 2);
    EXECUTE(11, 15, "%t", 2, 0);
    EXPECT_FAILURE(4, VER_SCD_ILL_RT, 0xFFFFFFFF);
    EXECUTE(11, 15, "%t", 1, 0xFFFF);
    EXECUTE(11, 17, "");
    EXPECT(11, 13, "0002 01 01 %t" ID "01 01 ffffffff ffff" ID, 1011, 0xFFFF, ID_OF(1), ID_OF(2));
}

TEST(reports_by_id_list_each_activity_once_in_release_order) {
    startWithFour();
    acks = ACK_START | ACK_END;
    EXECUTE(11, 9, "0004" ID ID ID ID, ID_OF(4), ID_OF(9), ID_OF(2), ID_OF(4));
    EXPECT_FAILURE(4, VER_ILL_ACT_ID, 9);
    EXPECT_ACK(3);
    EXPECT(11, 10, "0002" DETAIL DETAIL, DETAIL_OF(1, 2, 1020, 2), DETAIL_OF(2, 2, 1040, 4));
    EXPECT_ACK(7);

    acks = ACK_NONE;
    EXECUTE(11, 12, "0002" ID ID, ID_OF(3), ID_OF(1));
    EXPECT(11, 13, "0002" SUMMARY SUMMARY, SUMMARY_OF(1, 1, 1010, 1), SUMMARY_OF(2, 1, 1030, 3));
    EXECUTE(11, 12, "0001" ID, ID_OF(9));
    EXPECT_REJECTION(VER_ILL_ACT_ID, 9, VER_SCD_ST_FD);
    expectTheFourUnchanged();
}

TEST(a_detail_report_by_filter_carries_the_commands) {
    startWithFour();
    EXECUTE(11, 11, "00 0000 0001 01");
    EXPECT(11, 10, "0002" DETAIL DETAIL, DETAIL_OF(1, 1, 1010, 1), DETAIL_OF(2, 1, 1030, 3));
    expectTheFourUnchanged();
}

TEST(an_empty_schedule_is_reported_in_one_packet) {
    startSchedule();
    EXECUTE(11, 16, "");
    EXPECT(11, 10, "0000");
    EXECUTE(11, 17, "");
    EXPECT(11, 13, "0000");
    EXECUTE(11, 11, EVERYTHING);
    EXPECT(11, 10, "0000");
    EXPECT_SILENCE();
}

TEST(a_detail_report_takes_as_many_packets_as_it_needs) {
    enum { FILLS_A_REPORT = CR_FW_MAX_PCKT_LENGTH - TM_HEADER - CRC_SIZE - 2 - 8 };
    static const size_t lengths[] = {256, 263, FILLS_A_REPORT, SMALLEST};
    startSchedule();
    for (unsigned i = 0; i < COUNT_OF(lengths); i++) {
        CHECK_EQ(insertAt(1, 1, 1010, probeOf(i, lengths[i])), crStatusOk);
    }
    EXECUTE(11, 16, "");
    EXPECT(11, 10, "0002" DETAIL DETAIL, 1, 1, 1010, 0, probeOf(0, 256), 1, 1, 1010, 0,
           probeOf(1, 263));
    CHECK_EQ(EXPECT(11, 10, "0001" DETAIL, 1, 1, 1010, 0, probeOf(2, FILLS_A_REPORT))->length,
             CR_FW_MAX_PCKT_LENGTH);
    EXPECT(11, 10, "0001" DETAIL, DETAIL_OF(1, 1, 1010, 3));
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(every_schedule_command_refuses_a_byte_too_many_or_too_few) {
    static const struct {
        unsigned subtype;
        const char* data;
    } rows[] = {
        {1, ""},
        {2, ""},
        {3, ""},
        {4, "01 0000"},
        {5, "0001 0002 00a0 0001"},
        {6, EVERYTHING},
        {7, "00000001 0000 0001 0002 00a0 0001"},
        {8, "00000001 0000" EVERYTHING},
        {9, "0001 0002 00a0 0001"},
        {11, "02 000000000001 0001 01 0001 01"},
        {12, "0001 0002 00a0 0001"},
        {14, "01 000000000001 000000000002 0000 0000"},
        {15, "00000001 0000"},
        {16, ""},
        {17, ""},
        {18, ""},
        {20, "0001 01"},
        {21, "0001 01"},
        {22, "0001 03 01"},
        {23, "0001 01"},
        {24, "0000"},
        {25, "0001 01"},
        {26, ""},
    };
    static Wire data;
    startWithFour();
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        now.seconds = 1000; /* nothing is to fall due */
        data.length = 0;
        append(&data, rows[i].data);
        EXECUTE(11, rows[i].subtype, "%w 00", &data);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
        while (data.length-- > 0) {
            EXECUTE(11, rows[i].subtype, "%w", &data);
            EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
        }
    }
    expectTheFourUnchanged();
}
