/* Service 11: inserting activities, and the store that holds their commands. */
#include "stored.h"

/* The largest command that a (11,4) can carry. */
enum { LARGEST_INNER = CR_FW_MAX_PCKT_LENGTH - SMALLEST - 10 };

static void sendInsert(unsigned group, unsigned seconds, unsigned fraction, const Wire* inner) {
    EXECUTE(11, 4, "01 0001 %1 %t %w", group, seconds, fraction, inner);
}

#define EXPECT_NOT_INSERTED(code, data) \
    (EXPECT_REJECTION(code, data, VER_SCD_ST_FD), CHECK_EQ(getDpScdNOfTba(), 0))

TEST(the_schedule_is_unknown_until_it_is_installed) {
    startProbes();
    EXECUTE(11, 1, "");
    EXPECT_FAILURE(2, VER_CRE_FD, crIllInCmdKind);
    CHECK_EQ(getDpSize(DpIdtimeMargin), 0);
    CHECK_EQ(CrPsScdCreateGroup(1, 1), crStatusWrongState);
    CHECK_EQ(insertAt(1, 1, 2000, probe(1)), crStatusWrongState);
    CHECK_EQ(CrPsScdExecute(), crStatusWrongState);

    CrPsScdConfigInit();
    CHECK_EQ(getDpScdIsTbsEnabled(), 0);
    EXECUTE(11, 26, "");
    EXPECT(11, 27, "0000");
}

TEST(the_schedule_items_are_its_variables_and_survive_a_data_pool_reset) {
    startSchedule();
    CHECK_ITEM(DpIdisSubSchedEnabled, dpScdParams.isSubSchedEnabled);
    CHECK_ITEM(DpIdisTbsEnabled, dpScdParams.isTbsEnabled);
    CHECK_ITEM(DpIdnOfTbaInGroup, dpScdParams.nOfTbaInGroup);
    CHECK_ITEM(DpIdnOfTbaInSubSched, dpScdParams.nOfTbaInSubSched);
    CHECK_ITEM(DpIdtimeMargin, dpScdParams.timeMargin);
    CHECK_ITEM(DpIdfirstTba, dpScdVars.firstTba);
    CHECK_ITEM(DpIdisGroupEnabled, dpScdVars.isGroupEnabled);
    CHECK_ITEM(DpIdisGroupInUse, dpScdVars.isGroupInUse);
    CHECK_ITEM(DpIdnOfGroup, dpScdVars.nOfGroup);
    CHECK_ITEM(DpIdnOfSubSched, dpScdVars.nOfSubSched);
    CHECK_ITEM(DpIdnOfTba, dpScdVars.nOfTba);

    scheduleProbe(1, 1, 1010, 1);
    CrPsDpReset();
    CrPsScdConfigInit();
    CHECK(getDpScdTimeMargin() == 0.0);
    CHECK_EQ(getDpScdNOfTba(), 1);
    runAt(1010, 0);
    EXPECT_RUNS(1);
}

TEST(an_insert_is_acknowledged_and_counted) {
    startSchedule();
    acks = ACK_ALL;
    EXECUTE(11, 4, "03 0003 01 %t %w 02 %t %w 02 %t %w", 1030, 0, probe(1), 1010, 0, probe(2), 1020,
            0, probe(3));
    EXPECT_ACK(1);
    EXPECT_ACK(3);
    EXPECT_ACK(7);
    EXPECT_SILENCE();
    CHECK_EQ(getDpScdNOfTba(), 3);
    CHECK_EQ(getDpScdFirstTba(), 2);
    CHECK_EQ(getDpScdNOfSubSched(), 1);
    CHECK_EQ(getDpScdNOfTbaInSubSchedItem(2), 3);
    CHECK_EQ(getDpScdIsSubSchedEnabledItem(2), 0);
    CHECK_EQ(getDpScdNOfGroup(), 2);
    CHECK_EQ(getDpScdNOfTbaInGroupItem(0), 1);
    CHECK_EQ(getDpScdNOfTbaInGroupItem(1), 2);
    EXPECT_EMPTY_POOLS();
}

TEST(an_insert_into_a_sub_schedule_out_of_range_fails_whole) {
    static const unsigned ids[] = {0, SCD_N_SUB_TBS + 1, 255};
    startSchedule();
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        EXECUTE(11, 4, "%1 0001 01 %t %w", ids[i], 1010, 0, probe(1));
        EXPECT_FAILURE(4, VER_SCD_ILL_SS, ids[i]);
        EXPECT_SILENCE();
    }
    CHECK_EQ(getDpScdNOfTba(), 0);
}

TEST(an_insert_needs_a_group_that_exists) {
    static const unsigned ids[] = {0, 3, SCD_N_GROUP + 1};
    startSchedule();
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        sendInsert(ids[i], 1010, 0, probe(1));
        EXPECT_NOT_INSERTED(VER_SCD_ILL_G, ids[i]);
    }
}

TEST(an_insert_keeps_the_time_margin_to_the_tick) {
    startSchedule();
    sendInsert(1, 1000, 0x9FFF, probe(1)); /* it runs at 1000.125 */
    EXPECT_NOT_INSERTED(VER_SCD_ILL_RT, 1000);
    sendInsert(1, 1000, 0xC000, probe(1)); /* at 1000.25 */
    EXPECT_SILENCE();
    CHECK_EQ(getDpScdNOfTba(), 1);
}

TEST(release_time_zero_is_refused_even_at_the_epoch) {
    CrFwClockTime_t firstTick = {0, 1};
    const Wire* inner = probe(1);
    startSchedule();
    setDpScdTimeMargin(0.0);
    now.seconds = 0;
    CHECK_EQ(insertAt(1, 1, 0, inner), crStatusBadArgument);
    CHECK_EQ(CrPsScdInsert(1, 1, &firstTick, inner->bytes, inner->length), crStatusOk);
}

TEST(a_margin_that_reaches_past_the_end_of_time_refuses_every_insert) {
    startSchedule();
    now.seconds = 0xFFFFFFFF;
    now.fraction = 0x8000;
    sendInsert(1, 0xFFFFFFFF, 0xFFFF, probe(1));
    EXPECT_NOT_INSERTED(VER_SCD_ILL_RT, 0xFFFFFFFF);
}

TEST(a_scheduled_command_must_be_for_this_application) {
    static Wire inner;
    startSchedule();
    makeCommand(&inner, GROUND, PEER, 1, ACK_NONE, 17, 1, "");
    sendInsert(1, 1010, 0, &inner);
    EXPECT_NOT_INSERTED(VER_SCD_ILL_DS, PEER);
}

TEST(a_malformed_or_unknown_command_is_not_scheduled) {
    /* A byte, and the bits to flip: version, type, secondary header, PUS version, service. */
    static const unsigned char faults[][2] = {{0, 0x20}, {0, 0x10}, {0, 0x08}, {6, 0x30}, {7, 1}};
    static Wire stump;
    Wire* inner;
    startSchedule();
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        inner = probeOf(1, 30);
        inner->bytes[faults[i][0]] ^= faults[i][1];
        mendCrc(inner);
        sendInsert(1, 1010, 0, inner);
        EXPECT_NOT_INSERTED(VER_SCD_CRFAIL, 1);
    }

    inner = probe(1);
    inner->bytes[SMALLEST - 1] ^= 1;
    sendInsert(1, 1010, 0, inner);
    EXPECT_NOT_INSERTED(VER_SCD_CRFAIL, 1);

    for (unsigned length = 7; length < SMALLEST; length++) {
        stump = *probe(1);
        stump.length = length;
        stump.bytes[5] = (unsigned char)(length - 7);
        sendInsert(1, 1010, 0, &stump);
        EXPECT_NOT_INSERTED(VER_SCD_CRFAIL, 1);
    }
    EXPECT_EMPTY_POOLS();
}

TEST(an_insert_whose_inner_length_lies_fails_acceptance) {
    static const unsigned claims[] = {SMALLEST - 1, SMALLEST + 1, 1000, 0xFFFF + 7};
    startSchedule();
    for (size_t i = 0; i < COUNT_OF(claims); i++) {
        Wire* liar = probe(2);
        liar->bytes[4] = (unsigned char)((claims[i] - 7) >> 8);
        liar->bytes[5] = (unsigned char)(claims[i] - 7);
        EXECUTE(11, 4, "01 0002 01 %t %w 01 %t %w", 1010, 0, probe(1), 1010, 0, liar);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
        EXPECT_SILENCE();
    }
    CHECK_EQ(getDpScdNOfTba(), 0);
}

TEST(an_insert_whose_count_lies_fails_acceptance) {
    startSchedule();
    EXECUTE(11, 4, "01 0003 01 %t %w", 1010, 0, probe(1));
    EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    EXECUTE(11, 4, "01 0001 01 %t %w 01 %t %w", 1010, 0, probe(1), 1010, 0, probe(2));
    EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    CHECK_EQ(getDpScdNOfTba(), 0);
}

TEST(an_insert_of_nothing_fails_its_start) {
    startSchedule();
    EXECUTE(11, 4, "01 0000");
    EXPECT_FAILURE(4, VER_SCD_ST_FD, 0);
    EXPECT_SILENCE();
}

TEST(an_insert_takes_its_valid_instructions_and_names_the_others) {
    Wire* broken = probe(2);
    startSchedule();
    broken->bytes[SMALLEST - 1] ^= 1;
    acks = ACK_START | ACK_END;
    EXECUTE(11, 4, "01 0003 04 %t %w 01 %t %w 01 %t %w", 1010, 0, probe(1), 1010, 0, broken, 1010,
            0, probe(3));
    EXPECT_FAILURE(4, VER_SCD_ILL_G, 4);
    EXPECT_FAILURE(4, VER_SCD_CRFAIL, 2);
    EXPECT_ACK(3);
    EXPECT_ACK(7);
    CHECK_EQ(CrPsScdSetSubSchedEnabled(1, 1), crStatusOk);
    runAt(1010, 0);
    EXPECT_RUNS(3);
}

TEST(a_full_schedule_refuses_more_and_leaves_the_uplink_working) {
    startSchedule();
    for (unsigned count = 1; count < SCD_N_TBA; count++) {
        scheduleProbe(1, 1, 2000, count);
    }
    EXECUTE(11, 4, "01 0002 01 %t %w 01 %t %w", 2000, 0, probe(100), 2000, 0, probe(101));
    EXPECT_FAILURE(4, VER_FULL_TBS, 2);
    EXPECT_SILENCE();
    CHECK_EQ(getDpScdNOfTba(), SCD_N_TBA);
    CHECK_EQ(insertAt(1, 1, 2000, probe(102)), crStatusNoRoom);
    EXPECT_EMPTY_POOLS();

    for (unsigned i = 0; i < SEATS; i++) {
        command(17, 1, "");
    }
    tick(1);
    for (unsigned i = 0; i < SEATS; i++) {
        EXPECT(17, 2, "");
    }
    EXPECT_NO_ERROR();
}

TEST(the_default_store_holds_ordinary_commands_and_four_of_the_largest) {
    startSchedule();
    CHECK_EQ(CrPsScdSetSubSchedEnabled(1, 1), crStatusOk);
    for (unsigned count = 1; count <= SCD_N_TBA; count++) {
        size_t length = count <= 4 ? CR_FW_MAX_PCKT_LENGTH : 64;
        CHECK_EQ(insertAt(1, 1, 2000, probeOf(count, length)), crStatusOk);
    }
    runAt(2000, 0);
    tick(1);
    EXPECT_RUN_RANGE(1, SCD_N_TBA);
}

TEST(the_store_takes_exactly_its_size_however_it_was_used_before) {
    startSchedule();
    /* Every other one goes, which would leave a contiguous store in pieces of 128 bytes. */
    for (unsigned count = 0; count < SCD_N_TBA; count++) {
        CHECK_EQ(insertAt(1 + count % 2, 1, 2000, probeOf(count, 128)), crStatusOk);
    }
    CHECK_EQ(SCD_STORE_SIZE, SCD_N_TBA * 128);
    EXECUTE(11, 6, "00 0001 01 0000");
    for (unsigned count = 101; count <= 104; count++) {
        CHECK_EQ(insertAt(3, 1, 1010, probeOf(count, LARGEST_INNER)), crStatusOk);
    }
    sendInsert(1, 1010, 0, probeOf(105, 4096 - 4 * LARGEST_INNER + 1));
    EXPECT_REJECTION(VER_FULL_TBS, 1, VER_SCD_ST_FD);
    CHECK_EQ(insertAt(3, 1, 1010, probeOf(105, 4096 - 4 * LARGEST_INNER)), crStatusOk);

    CHECK_EQ(CrPsScdSetSubSchedEnabled(3, 1), crStatusOk);
    runAt(1010, 0);
    EXPECT_RUN_RANGE(101, 105);
}

TEST(the_store_holds_the_lengths_that_waste_the_most) {
    startSchedule();
    CHECK_EQ(CrPsScdSetSubSchedEnabled(1, 1), crStatusOk);
    /* Each is one byte longer than a multiple of 32, and together they fill the store. */
    for (unsigned count = 1; count <= SCD_N_TBA; count++) {
        CHECK_EQ(insertAt(1, 1, 2000, probeOf(count, count <= 2 ? 97 : 129)), crStatusOk);
    }
    CHECK_EQ(SCD_STORE_SIZE, 2 * 97 + (SCD_N_TBA - 2) * 129);
    runAt(2000, 0);
    tick(1);
    EXPECT_RUN_RANGE(1, SCD_N_TBA);
}

TEST(the_largest_scheduled_command_runs_but_is_too_long_to_detail) {
    startSchedule();
    sendInsert(1, 1010, 0, probeOf(7, LARGEST_INNER));
    CHECK_EQ(lastCommand.length, CR_FW_MAX_PCKT_LENGTH);
    scheduleProbe(1, 1, 1005, 6);
    EXECUTE(11, 16, "");
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
    EXECUTE(11, 12, "0001 %2 %2 0007", GROUND, OWN_APID);
    EXPECT(11, 13, "0001 01 01 %t %2 %2 0007", 1010, 0, GROUND, OWN_APID);
    runAt(1010, 0);
    EXPECT_RUNS(6, 7);
}

TEST(an_insert_from_c_says_why_it_is_refused) {
    CrFwClockTime_t time = {1010, 0};
    static Wire foreign;
    const Wire* inner = probe(1);
    startSchedule();
    makeCommand(&foreign, GROUND, PEER, 1, ACK_NONE, 17, 1, "");
    CHECK_EQ(CrPsScdInsert(1, 1, NULL, inner->bytes, inner->length), crStatusBadArgument);
    CHECK_EQ(CrPsScdInsert(1, 1, &time, NULL, inner->length), crStatusBadArgument);
    CHECK_EQ(insertAt(1, 1, 1000, inner), crStatusBadArgument);
    CHECK_EQ(insertAt(257, 1, 1010, inner), crStatusUnknown);
    CHECK_EQ(insertAt(1, 257, 1010, inner), crStatusUnknown);
    CHECK_EQ(insertAt(1, 1, 1010, &foreign), crStatusRejected);
    CHECK_EQ(insertAt(1, 1, 1010, probeOf(1, CR_FW_MAX_PCKT_LENGTH + 1)), crStatusRejected);
    for (size_t length = 0; length <= SMALLEST + 1; length++) {
        CHECK_EQ(CrPsScdInsert(1, 1, &time, inner->bytes, length),
                 length == SMALLEST ? crStatusOk : crStatusRejected);
    }
    CHECK_EQ(getDpScdNOfTba(), 1);
    EXPECT_SILENCE();
}
