/* Service 12: the check transition list, and the out-of-limits report. */
#include "service12.h"

static void watchMany(unsigned count) {
    for (unsigned id = count; id > 0; id--) {
        watch(id, U8);
    }
}

/* Ground's next report must have those monitors' first transitions, made in the first cycle. */
static void expectFirstTransitions(unsigned subtype, unsigned first, unsigned last) {
    static Wire entries;
    entries.length = 0;
    for (unsigned id = first; id <= last; id++) {
        append(&entries, LIMIT_TRANSITION, id, U8, 0, 10, UNCHECKED, BELOW, 1000, CYCLE);
    }
    EXPECT(12, subtype, "%2 %w", last - first + 1, &entries);
}

TEST(transitions_are_reported_once_the_first_has_waited_longer_than_the_delay) {
    startMonitoring();
    watch(1, U8);
    watched.u8 = 15;
    EXECUTE(12, 3, "0004");
    CHECK_EQ(getDpMonMaxRepDelay(), 4);
    CHECK_EQ(getDpMonCtlRepDelay(), 4);
    watched.u8 = 21;
    tick(1);
    watched.u8 = 20;
    tick(3);
    EXPECT_SILENCE();
    CHECK(getDpMonCtlTimeFirstEntry() == 1000.125);

    tick(1);
    EXPECT(12, 12, "0003 " LIMIT_TRANSITION LIMIT_TRANSITION LIMIT_TRANSITION, /**/
           1, U8, 15, 0, UNCHECKED, WITHIN, 1000, 1 * CYCLE,                   /**/
           1, U8, 21, 20, WITHIN, ABOVE, 1000, 2 * CYCLE,                      /**/
           1, U8, 20, 20, ABOVE, WITHIN, 1000, 3 * CYCLE);
    CHECK(getDpMonCtlTimeFirstEntry() > 4294967295.0);
    tick(20);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(a_transition_delay_of_0_is_refused) {
    startMonitoring();
    EXECUTE(12, 3, "0000");
    EXPECT_FAILURE(4, VER_MON_ILL_DELAY, 0);
    CHECK_EQ(getDpMonMaxRepDelay(), 0xFFFF);
}

TEST(transitions_of_the_other_checks_have_their_own_fields) {
    CrPsParMonDef_t expected = monitorOf(1, U16, MON_PR_EXP),
                    delta = monitorOf(2, I8, MON_PR_DEL_SI);
    startMonitoring();
    setDpMonMaxRepDelay(1);
    expected.mask = 0xFF00;
    expected.expected.uintVal = 0x1200;
    delta.low.intVal = -2;
    defineAndEnable(&expected);
    defineAndEnable(&delta);
    watched.u16 = 0x1234;
    tick(1);
    watched.u16 = 0x1334;
    watched.i8 = -3;
    tick(2);
    EXPECT(12, 12,
           "0005 0001 %2 00 0000ff00 00001234 00001200 01 00 000003e8 2000"
           "     0002 %2 02          00000000 00000000 01 00 000003e8 2000"
           "     0001 %2 00 0000ff00 00001334 00001200 00 03 000003e8 4000"
           "     0002 %2 02          fffffffd fffffffe 00 03 000003e8 4000"
           "     0002 %2 02          fffffffd fffffffe 03 00 000003e8 6000",
           U16, I8, U16, I8, I8);
}

TEST(a_full_transition_list_is_reported_at_once_in_the_order_of_the_ids) {
    startMonitoring();
    watchMany(2 * MON_N_CTL + 1);
    tick(1);
    expectFirstTransitions(12, 1, MON_N_CTL);
    expectFirstTransitions(12, MON_N_CTL + 1, 2 * MON_N_CTL);
    EXPECT_SILENCE();
}

TEST(a_transition_list_that_cannot_be_reported_is_kept_and_tells_of_what_it_drops) {
    startMonitoring();
    watchMany(MON_N_CTL + 1);
    hoardReports(0);
    tick(1);
    CHECK_EQ(monitorStatus(MON_N_CTL + 1), MON_BELOW);
    CHECK_EQ(getDpEvtNOfDetectedEvtsItem(1), 1); /* EVT_CLST_FULL has severity 2 */
    EXPECT_ERROR(crOutFactNoRes);
    CHECK_EQ(EXPECT_ERROR(psOutFactoryFail)->servSubType, 12);

    /* The next transition finds the list still full, and is not lost. */
    releaseHoard();
    EXECUTE(12, 7, "0001 0001 %2 01 " FROM_10_TO_20, U8);
    expectFirstTransitions(12, 1, MON_N_CTL);
    EXPECT_SILENCE();
    EXECUTE(12, 3, "0001");
    tick(1);
    EXPECT(12, 12, "0001 " LIMIT_TRANSITION, 1, U8, 0, 10, UNCHECKED, BELOW, 1000, 2 * CYCLE);
}

TEST(a_dropped_transition_raises_its_event_when_only_large_packets_have_run_out) {
    startMonitoring();
    watchMany(MON_N_CTL + 1);
    for (unsigned i = 0; i < CR_FW_MAX_NOF_LARGE_PCKTS; i++) {
        CHECK(CrFwPcktMake(CR_FW_MAX_PCKT_LENGTH) != NULL);
    }
    tick(1);
    EXPECT(5, 2, "%2", EVT_CLST_FULL);
    EXPECT_SILENCE();
}

TEST(transitions_go_to_the_service_user) {
    startMonitoring();
    setDpMonServUser(PEER);
    watchMany(MON_N_CTL);
    tick(1);
    EXPECT_SILENCE();
    CHECK_EQ(numberAt(takePacket(&peer)->bytes + 7, 2), 0x0C0C);
}

TEST(the_transition_delay_keeps_its_resolution_at_the_end_of_time) {
    startMonitoring();
    now.seconds = 0xFFFFFFFE;
    setDpMonMaxRepDelay(CYCLES_PER_SECOND);
    watch(1, U8);
    tick(1 + CYCLES_PER_SECOND);
    EXPECT_SILENCE();
    tick(1);
    EXPECT(12, 12, "0001 " LIMIT_TRANSITION, 1, U8, 0, 10, UNCHECKED, BELOW, 0xFFFFFFFE, CYCLE);
}

TEST(a_clock_that_is_set_back_does_not_hold_up_transitions) {
    startMonitoring();
    watch(1, U8);
    tick(1);
    now.seconds = 5;
    tick(1);
    expectFirstTransitions(12, 1, 1);
}

TEST(transitions_wait_while_monitoring_is_disabled_unless_their_procedure_is_run) {
    FwPrDesc_t procedure = CrPsProcCTLCreate(NULL);
    startMonitoring();
    setDpMonMaxRepDelay(2);
    watch(1, U8);
    tick(1);
    FwPrStop(CrPsConfigGetParMonPr());
    FwPrRun(procedure); /* not due yet */
    tick(10);
    EXPECT_SILENCE();
    FwPrRun(procedure);
    tick(1);
    expectFirstTransitions(12, 1, 1);
}

TEST(the_out_of_limits_report_has_the_last_transition_of_each_monitor_in_violation) {
    startMonitoring();
    setDpMonMaxRepDelay(1);
    watch(1, U8);
    watch(2, U16);
    watch(3, U32);
    watch(4, MODE);
    watched.u16 = watched.u32 = 15;
    tick(1);
    watched.u32 = 99;
    tick(1);
    watched.u32 = 100;
    tick(3);
    discardPackets(&ground); /* the transition list, which is now empty */

    EXECUTE(12, 2, "0001 0004");
    EXECUTE(12, 10, "");
    EXPECT(12, 11, "0002 " LIMIT_TRANSITION LIMIT_TRANSITION, /**/
           1, U8, 0, 10, UNCHECKED, BELOW, 1000, CYCLE,       /**/
           3, U32, 99, 20, WITHIN, ABOVE, 1000, 2 * CYCLE);
}

TEST(an_out_of_limits_report_that_exceeds_a_packet_fails_the_start) {
    enum { MOST = (CR_FW_MAX_PCKT_LENGTH - TM_HEADER - CRC_SIZE - 2) / 21 };
    startMonitoring();
    watchMany(MOST + 1);
    tick(1);
    discardPackets(&ground);
    EXECUTE(12, 10, "");
    EXPECT_FAILURE(4, VER_MON_START_FD, 0);

    EXECUTE(12, 2, "0001 0001");
    EXECUTE(12, 10, "");
    expectFirstTransitions(11, 2, MOST + 1);
    EXPECT_EMPTY_POOLS();
}
