/* Service 3: super-commutated groups and their sampling buffers. */
#include "telemetry.h"

static void sampleGroup(unsigned sid, unsigned group) {
    CHECK_EQ(CrPsHkSampleGroup((CrPsSID_t)sid, group), crStatusOk);
}

TEST(a_group_carries_its_latest_samples_oldest_first) {
    startTelemetry();
    EXECUTE(3, 1, "0001 0000 01 %2 01 03 02 %2 %2", GAIN, MODE, CURRENT);
    sampleGroup(1, 0);
    EXECUTE(3, 27, "01 0001");
    EXPECT(3, 25, "0001 3fc00000 000000 000000 11fffe");

    for (pool.mode = 1; pool.mode <= 4; pool.mode++) {
        pool.current = (short)(0x100 * pool.mode);
        sampleGroup(1, 0);
    }
    EXECUTE(3, 27, "01 0001");
    EXPECT(3, 25, "0001 3fc00000 020200 030300 040400");
}

TEST(groups_are_sampled_apart_and_hold_items_of_any_size) {
    startTelemetry();
    EXECUTE(3, 1, "0001 0001 01 %2 02 02 02 %2 %2 01 02 %2 %2", MODE, UPTIME, TRIM, IS_ARMED,
            ENERGY);
    sampleGroup(1, 0);
    sampleGroup(1, 1);
    pool.uptime = 9;
    pool.trim[2] = 9;
    pool.energy = 0.0;
    sampleGroup(1, 0);
    EXECUTE(3, 5, "01 0001");
    EXPECT(3, 25,
           "0001 11 0102030405060708 0a010a020a03 0000000000000009 0a010a020009"
           "01 c000000000000000");
}

TEST(a_sample_may_fill_the_rest_of_a_packet) {
    const Wire* report;
    startTelemetry();
    EXECUTE(3, 1, "0001 0000 01 %2 01 01 01 %2", MODE, BLOB);
    for (unsigned i = 0; i < BLOB_SIZE; i++) {
        pool.blob[i] = (unsigned char)randomBelow(256);
    }
    sampleGroup(1, 0);
    EXECUTE(3, 27, "01 0001");
    report = takePacket(&ground);
    CHECK_EQ(report->length, CR_FW_MAX_PCKT_LENGTH);
    CHECK_BYTES(report->bytes + TM_HEADER + 3, pool.blob, BLOB_SIZE);
}

/* Samples as an application would, with MODE counting the cycles. */
static void runSampling(unsigned cycles) {
    while (cycles-- > 0) {
        pool.mode++;
        CHECK_EQ(CrPsHkSampleDueGroups(), crStatusOk);
        tick(1);
    }
}

TEST(due_samples_are_spread_evenly_over_the_period) {
    static const struct {
        unsigned period, samples;
        const char* lastReport; /* that of cycle 24 */
    } cases[] = {{8, 4, "12 14 16 18"}, {8, 1, "18"},          {8, 3, "13 16 18"},
                 {4, 4, "15 16 17 18"}, {2, 4, "15 16 17 18"}, {12, 2, "12 18"}};
    startTelemetry();
    for (unsigned i = 0; i < COUNT_OF(cases); i++) {
        static Wire samples;
        samples.length = 0;
        append(&samples, cases[i].lastReport);
        command(3, 1, "0001 %2 01 %2 01 %1 01 %2", cases[i].period, IS_ARMED, cases[i].samples,
                MODE);
        EXECUTE(3, 5, "01 0001");
        pool.mode = 0;
        runSampling(23);
        discardPackets(&ground);
        runSampling(1);
        EXPECT(3, 25, "0001 01 %w", &samples);
        CrPsHkConfigClearSid(1);
    }
}

TEST(a_report_without_a_period_is_due_a_sample_in_every_cycle) {
    startTelemetry();
    EXECUTE(3, 1, "0001 0000 01 %2 01 02 01 %2", IS_ARMED, MODE);
    runSampling(5);
    EXECUTE(3, 27, "01 0001");
    EXPECT(3, 25, "0001 01 15 16");
}

TEST(a_sampling_buffer_serves_one_report_and_is_cleared_for_the_next) {
    startTelemetry();
    for (unsigned sid = 1; sid <= HK_N_SAMP_BUF; sid++) {
        EXECUTE(3, 1, "%2 0000 01 %2 01 01 01 %2", sid, MODE, COUNTER);
        pool.counter = sid;
        sampleGroup(sid, 0);
    }
    EXECUTE(3, 1, "0009 0000 01 %2 01 01 01 %2", MODE, GAIN);
    EXPECT_FAILURE(4, VER_RDL_CONSTR, 10);
    createModeReport(9, 0);
    EXECUTE(3, 29, "0009 00 01 01 01 %2", GAIN);
    EXPECT_FAILURE(4, VER_RDL_CONSTR, 10);

    EXECUTE(3, 3, "01 0001");
    EXECUTE(3, 29, "0009 00 01 01 01 %2", GAIN);
    CHECK_EQ(getDpHkSampleBufIdItem(0), 0);
    CHECK_EQ(getDpHkSampleBufIdItem(CrPsHkConfigGetRdlSlot(9)), 1);
    EXECUTE(3, 27, "02 0009 0002");
    tick(1);
    EXPECT(3, 25, "0009 11 00000000");
    EXPECT(3, 25, "0002 11 00000002");
}

TEST(appending_to_a_report_with_groups_keeps_their_samples) {
    startTelemetry();
    EXECUTE(3, 1, "0001 0000 01 %2 01 02 01 %2", MODE, CURRENT);
    sampleGroup(1, 0);
    EXECUTE(3, 29, "0001 01 %2 01 02 01 %2", GAIN, IS_ARMED);
    sampleGroup(1, 1);
    EXECUTE(3, 9, "01 0001");
    EXPECT(3, 10, "0001 00 0000 02 0100 0104 02 02 01 0101 02 01 0106");
    EXECUTE(3, 27, "01 0001");
    EXPECT(3, 25, "0001 11 3fc00000 0000 fffe 00 01");
    CHECK_EQ(CrPsHkConfigGetParamId(0, 3), IS_ARMED);
}

TEST(the_application_can_ask_for_the_size_of_a_group) {
    unsigned samples = 0, items = 0;
    startTelemetry();
    EXECUTE(3, 1, "0001 0000 01 %2 02 03 02 %2 %2 05 01 %2", GAIN, MODE, CURRENT, IS_ARMED);
    CHECK_EQ(CrPsHkGetGroupSize(1, 0, &samples, &items), crStatusOk);
    CHECK(samples == 3 && items == 2);
    CHECK_EQ(CrPsHkGetGroupSize(1, 1, &samples, &items), crStatusOk);
    CHECK(samples == 5 && items == 1);

    CHECK_EQ(CrPsHkGetGroupSize(1, 2, &samples, &items), crStatusBadArgument);
    CHECK_EQ(CrPsHkGetGroupSize(2, 0, &samples, &items), crStatusUnknown);
    CHECK_EQ(CrPsHkGetGroupSize(1, 0, NULL, &items), crStatusBadArgument);
    CHECK_EQ(CrPsHkGetGroupSize(1, 0, &samples, NULL), crStatusBadArgument);
    CHECK(samples == 5 && items == 1);
}

TEST(a_sample_that_cannot_be_taken_is_refused) {
    static int isOver;
    startTelemetry();
    createModeReport(2, 0);
    EXECUTE(3, 1, "0001 0000 01 %2 01 01 01 %2", MODE, CURRENT);
    CHECK_EQ(CrPsHkSampleGroup(3, 0), crStatusUnknown);
    CHECK_EQ(CrPsHkSampleGroup(0, 0), crStatusUnknown);
    CHECK_EQ(CrPsHkSampleGroup(1, 1), crStatusBadArgument);
    CHECK_EQ(CrPsHkSampleGroup(2, 0), crStatusBadArgument);
    startLoading(&isOver);
    CHECK_EQ(CrPsHkSampleGroup(1, 0), crStatusWrongState);
    CHECK_EQ(CrPsHkSampleDueGroups(), crStatusWrongState);
    isOver = 1;
    tick(1);
    EXECUTE(3, 27, "01 0001");
    EXPECT(3, 25, "0001 11 0000");
}
