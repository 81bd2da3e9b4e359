/* Service 11 at the far ends of its figures. */
#include "stored.h"

/* Fills the schedule from its last activity to its first, which is the longest way. */
static void fill(size_t length) {
    startSchedule();
    CHECK_EQ(CrPsScdSetSubSchedEnabled(1, 1), crStatusOk);
    for (unsigned count = SCD_N_TBA; count >= 1; count--) {
        CHECK_EQ(insertAt(1, 1, 2000 + count, probeOf(count, length)), crStatusOk);
    }
    CHECK_EQ(insertAt(1, 1, 2000, probe(0)), crStatusNoRoom);
}

TEST(two_thousand_activities_that_fall_due_at_once_all_run_in_order) {
    fill(64);
    for (unsigned first = 1; first <= SCD_N_TBA; first += SEATS) {
        runAt(9000, 0);
        EXPECT_RUN_RANGE(first, first + SEATS <= SCD_N_TBA ? first + SEATS - 1 : SCD_N_TBA);
    }
    CHECK_EQ(getDpScdNOfTba(), 0);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(two_thousand_activities_are_shifted_and_summarised) {
    const Wire* report;
    unsigned listed = 0;
    fill(SMALLEST);
    EXECUTE(11, 15, "%t", 500, 0);
    EXECUTE(11, 17, "");
    while ((report = takePacket(&ground)) != NULL) {
        const unsigned char* entry = report->bytes + TM_HEADER + 2;
        for (unsigned left = numberAt(report->bytes + TM_HEADER, 2); left > 0; left--) {
            listed++;
            CHECK_EQ(numberAt(entry + 2, 4), 2500 + listed);
            CHECK_EQ(numberAt(entry + 12, 2), listed);
            entry += 14;
        }
    }
    CHECK_EQ(listed, SCD_N_TBA);
    EXPECT_EMPTY_POOLS();
}

TEST(a_detail_report_that_needs_more_packets_than_there_are_fails_whole) {
    fill(64);
    EXECUTE(11, 16, "");
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(the_only_sub_schedule_stays_enabled_when_it_empties) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    runAt(1010, 0);
    EXECUTE(11, 3, "");
    EXECUTE(11, 1, "");
    EXECUTE(11, 4, "01 0001 01 %t %w", 1020, 0, probe(2));
    runAt(1020, 0);
    EXPECT_RUNS(1, 2);
}

TEST(all_255_groups_are_switched_and_reported) {
    static Wire entries;
    startSchedule();
    for (unsigned group = 1; group <= SCD_N_GROUP; group++) {
        CHECK_EQ(CrPsScdCreateGroup(group, 1), group <= 2 ? crStatusDuplicate : crStatusOk);
        append(&entries, "%1 00", group);
    }
    EXECUTE(11, 25, "0000");
    EXECUTE(11, 26, "");
    EXPECT(11, 27, "00ff %w", &entries);
}
