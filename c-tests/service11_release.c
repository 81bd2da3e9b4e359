/* Service 11: the execution procedure. */
#include "stored.h"

#include <string.h>

static void scheduleCommand(unsigned seconds, const Wire* inner) {
    CHECK_EQ(CrPsScdSetSubSchedEnabled(1, 1), crStatusOk);
    CHECK_EQ(insertAt(1, 1, seconds, inner), crStatusOk);
}

TEST(a_released_command_is_verified_like_one_from_ground) {
    const Wire* ping = innerCommand(500, ACK_ALL, 17, 1, NULL);
    startSchedule();
    EXECUTE(11, 4, "01 0001 01 %t %w", 1010, 0x1234, ping);
    EXECUTE(11, 20, "0001 01");
    runAt(1010, 0x1233);
    EXPECT_SILENCE();

    runAt(1010, 0x1234);
    EXPECT(1, 1, "18a0 c1f4");
    EXPECT(1, 3, "18a0 c1f4");
    EXPECT(17, 2, "");
    EXPECT(1, 7, "18a0 c1f4");
    tick(2);
    EXPECT_SILENCE();
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
    CHECK_EQ(getDpScdNOfTba() + getDpScdFirstTba() + getDpScdNOfGroup() + getDpScdNOfSubSched(), 0);
}

TEST(a_released_command_with_bad_content_fails_acceptance_and_the_next_runs) {
    static const Wire surplus = {1, {0}};
    const Wire* ping = innerCommand(9, ACK_NONE, 17, 1, &surplus);
    startSchedule();
    scheduleCommand(1010, ping);
    scheduleProbe(1, 1, 1010, 1);
    runAt(1010, 0);
    EXPECT_FAILURE_OF(ping, 2, VER_ILL_LEN, 14);
    EXPECT_RUNS(1);
    EXPECT_EMPTY_POOLS();
}

TEST(activities_run_by_time_and_equal_times_by_insertion) {
    startSchedule();
    scheduleProbe(1, 1, 1020, 4);
    scheduleProbe(2, 2, 1010, 2);
    scheduleProbe(1, 1, 1020, 3);
    scheduleProbe(1, 2, 1030, 6);
    scheduleProbe(1, 1, 1010, 1);
    scheduleProbe(2, 1, 1020, 5);
    runAt(1029, 0xFFFF);
    EXPECT_RUNS(2, 1, 4, 3, 5);
    runAt(900, 0);
    EXPECT_NO_RUN();
    runAt(1030, 0);
    EXPECT_RUNS(6);
}

TEST(releases_keep_full_resolution_at_the_end_of_time) {
    startSchedule();
    now.seconds = 0xFFFFFFFE;
    EXECUTE(11, 4, "01 0002 01 ffffffff ffff %w 01 fffffffe fffe %w", probe(2), probe(1));
    EXECUTE(11, 20, "0000");
    EXECUTE(11, 7, "00000001 0000 0001 %2 %2 0001", GROUND, OWN_APID);
    EXPECT_SILENCE();
    runAt(0xFFFFFFFF, 0xFFFD);
    EXPECT_NO_RUN();
    runAt(0xFFFFFFFF, 0xFFFE);
    EXPECT_RUNS(1);
    runAt(0xFFFFFFFF, 0xFFFF);
    EXPECT_RUNS(2);
}

TEST(what_falls_due_while_the_schedule_is_disabled_never_runs) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    scheduleProbe(1, 1, 1020, 2);
    EXECUTE(11, 2, "");
    CHECK_EQ(getDpScdIsTbsEnabled(), 0);
    runAt(1010, 0);
    CHECK_EQ(getDpScdNOfTba(), 1);

    EXECUTE(11, 1, "");
    CHECK_EQ(getDpScdIsTbsEnabled(), 1);
    runAt(1020, 0);
    EXPECT_RUNS(2);
    EXPECT_SILENCE();
}

TEST(a_reset_empties_and_disables_the_schedule_and_enables_its_groups) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    scheduleProbe(2, 2, 1020, 2);
    CHECK_EQ(CrPsScdSetSubSchedEnabled(3, 1), crStatusOk);
    CHECK_EQ(CrPsScdSetGroupEnabled(2, 0), crStatusOk);
    EXECUTE(11, 3, "");
    CHECK_EQ(getDpScdIsTbsEnabled(), 0);
    CHECK_EQ(getDpScdNOfTba() + getDpScdFirstTba() + getDpScdNOfGroup() + getDpScdNOfSubSched(), 0);
    for (int i = 0; i < 3; i++) {
        CHECK_EQ(getDpScdIsSubSchedEnabledItem(i), 0);
        CHECK_EQ(getDpScdNOfTbaInSubSchedItem(i) + getDpScdNOfTbaInGroupItem(i), 0);
    }
    EXECUTE(11, 26, "");
    EXPECT(11, 27, "0002 01 01 02 01");
    EXECUTE(11, 1, "");
    runAt(1020, 0);
    EXPECT_NO_RUN();
}

TEST(a_released_reset_deletes_what_has_not_been_released) {
    startSchedule();
    scheduleCommand(1010, innerCommand(1, ACK_END, 11, 3, NULL));
    scheduleProbe(1, 1, 1010, 2);
    scheduleProbe(1, 1, 1011, 3);
    runAt(1010, 0);
    EXPECT(1, 7, "18a0 c001");
    EXPECT_RUNS(2);
    CHECK_EQ(getDpScdNOfTba(), 0);
    CHECK_EQ(getDpScdIsTbsEnabled(), 0);
    EXPECT_EMPTY_POOLS();
}

TEST(a_released_insert_adds_to_the_schedule) {
    static Wire data;
    startSchedule();
    append(&data, "01 0001 01 %t %w", 1020, 0, probe(2));
    scheduleCommand(1010, innerCommand(1, ACK_NONE, 11, 4, &data));
    scheduleProbe(1, 1, 1030, 3);
    runAt(1010, 0);
    CHECK_EQ(getDpScdNOfTba(), 2);
    runAt(1030, 0);
    EXPECT_RUNS(2, 3);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(more_activities_than_the_manager_holds_wait_their_turn) {
    const CrFwErrReport_t* error;
    startSchedule();
    for (unsigned count = 1; count <= SCD_N_TBA; count++) {
        scheduleProbe(1, 1, 1010, count);
    }
    /* A command from ground in the same cycle gets its seat first. */
    command(17, 1, "");
    runAt(1010, 0);
    EXPECT(17, 2, "");
    EXPECT_RUN_RANGE(1, SEATS - 1);
    error = EXPECT_ERROR(CR_FW_ERR_CMD_DELAYED);
    CHECK_EQ(error->servType, PROBE_TYPE);
    EXPECT_NO_ERROR();

    tick(2);
    EXPECT_RUN_RANGE(SEATS, SCD_N_TBA);
    EXPECT_ERROR(CR_FW_ERR_CMD_DELAYED);
    EXPECT_NO_ERROR();
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(an_activity_is_rejected_if_commands_in_progress_hold_every_seat) {
    Wire late = *probe(1);
    startSchedule();
    scheduleCommand(1010, &late);
    scheduleProbe(1, 1, 1020, 2);
    holdSeatsUntil(1015);
    runAt(1010, 0);
    EXPECT_FAILURE_OF(&late, 2, VER_CMD_LD_FD, 0);
    EXPECT_SILENCE();
    CHECK_EQ(getDpScdNOfTba(), 1);
    runAt(1015, 0);
    runAt(1020, 0);
    EXPECT_RUNS(2);
    EXPECT_EMPTY_POOLS();
}

TEST(an_activity_waits_for_a_packet) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    scheduleProbe(1, 1, 1010, 2);
    hoardPackets();
    runAt(1010, 0);
    EXPECT_ERROR(CR_FW_ERR_CMD_DELAYED);
    EXPECT_NO_RUN();
    releasePackets();
    tick(1);
    EXPECT_RUNS(1, 2);
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
}

TEST(an_activity_waits_for_an_in_command) {
    FwSmDesc_t last = NULL;
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    while (CrFwInFactoryGetNOfAllocatedInCmd() < CrFwInFactoryGetMaxNOfInCmd()) {
        CrFwPckt_t packet = CrFwPcktMake(SMALLEST);
        memcpy(packet, probe(9)->bytes, SMALLEST);
        last = CrFwInFactoryMakeInCmd(packet);
        CHECK(last != NULL);
    }
    runAt(1010, 0);
    EXPECT_ERROR(CR_FW_ERR_CMD_DELAYED);
    EXPECT_NO_RUN();
    CrFwInFactoryReleaseInCmd(last);
    tick(1);
    EXPECT_RUNS(1);
    EXPECT_SILENCE();
}

TEST(disabling_the_schedule_drops_the_activities_that_wait) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    occupySeats(SEATS);
    runAt(1010, 0);
    CHECK_EQ(getDpScdNOfTba(), 1);
    CHECK_EQ(CrPsScdSetEnabled(0), crStatusOk);
    vacateSeats();
    tick(2);
    CHECK_EQ(getDpScdNOfTba(), 0);
    EXPECT_NO_RUN();
    EXPECT_EMPTY_POOLS();
}

TEST(the_schedule_can_be_executed_on_its_own) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    now.seconds = 1010;
    CHECK_EQ(CrPsScdExecute(), crStatusOk);
    EXPECT_NO_RUN();
    FwSmExecute(CrFwInManagerMake(0));
    EXPECT_RUNS(1);
}

TEST(the_schedule_outlives_a_restart_of_the_framework) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    CrFwShutdown();
    now.seconds = 1010;
    CHECK_EQ(CrPsScdExecute(), crStatusOk);
    EXPECT_ERROR(CR_FW_ERR_CMD_DELAYED);
    CHECK_EQ(CrFwStart(), crStatusOk);
    tick(1);
    EXPECT_RUNS(1);
    EXPECT_EMPTY_POOLS();
}

static unsigned callbacks;

static void resetOnOutcome(const CrFwOutcomeReport_t* report, void* context) {
    (void)report, (void)context;
    callbacks++;
    CHECK_EQ(CrPsScdExecute(), crStatusWrongState);
    CHECK_EQ(CrPsScdReset(), crStatusOk);
}

TEST(an_outcome_callback_may_reset_the_schedule_during_a_release) {
    startSchedule();
    scheduleCommand(1010, innerCommand(1, ACK_ACCEPT, PROBE_TYPE, 1, NULL));
    scheduleProbe(1, 1, 1010, 2);
    CHECK_EQ(CrFwRegisterOutcomeHandler(resetOnOutcome, NULL), crStatusOk);
    runAt(1010, 0);
    CHECK_EQ(callbacks, 1);
    EXPECT_RUNS(1);
    CHECK_EQ(getDpScdNOfTba(), 0);
    EXPECT_EMPTY_POOLS();
}

/* A command that fails acceptance, and so takes no seat. */
static const Wire* invalidPing(void) {
    static const Wire surplus = {1, {0}};
    return innerCommand(1, ACK_NONE, 17, 1, &surplus);
}

static void insertOnOutcome(const CrFwOutcomeReport_t* report, void* context) {
    (void)report, (void)context;
    callbacks++;
    scheduleCommand(now.seconds, invalidPing());
}

TEST(a_callback_that_keeps_inserting_cannot_prolong_the_cycle) {
    startSchedule();
    setDpScdTimeMargin(0.0);
    scheduleCommand(1010, invalidPing());
    CHECK_EQ(CrFwRegisterOutcomeHandler(insertOnOutcome, NULL), crStatusOk);
    runAt(1010, 0);
    CHECK_EQ(callbacks, 1);
    CHECK_EQ(getDpScdNOfTba(), 1);
}

static void resetOnError(const CrFwErrReport_t* report, void* context) {
    (void)report, (void)context;
    callbacks++;
    CHECK_EQ(CrPsScdReset(), crStatusOk);
}

TEST(an_error_callback_may_reset_the_schedule_while_it_waits_or_reports) {
    startSchedule();
    CHECK_EQ(CrFwRegisterErrHandler(resetOnError, NULL), crStatusOk);
    scheduleProbe(1, 1, 1010, 1);
    hoardPackets();
    runAt(1010, 0);
    releasePackets();
    CHECK_EQ(callbacks, 1);
    CHECK_EQ(getDpScdNOfTba(), 0);

    /* The second of three packets cannot be made. */
    for (unsigned count = 1; count <= 3; count++) {
        scheduleCommand(2000, probeOf(count, 600));
    }
    hoardReports(1);
    EXECUTE(11, 16, "");
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    EXPECT_SILENCE();
    CHECK_EQ(getDpScdNOfTba(), 0);
    releaseHoard();
    EXPECT_EMPTY_POOLS();
}

static void resetOnRejection(const CrFwOutcomeReport_t* report, void* context) {
    (void)report, (void)context;
    CHECK_EQ(CrPsScdReset(), crStatusOk);
}

TEST(a_callback_may_reset_the_schedule_between_two_instructions) {
    startSchedule();
    CHECK_EQ(CrFwRegisterOutcomeHandler(resetOnRejection, NULL), crStatusOk);
    EXECUTE(11, 4, "01 0003 01 %t %w 09 %t %w 01 %t %w", 1010, 0, probe(1), 1010, 0, probe(2), 1010,
            0, probe(3));
    EXPECT_FAILURE(4, VER_SCD_ILL_G, 9);
    EXECUTE(11, 17, "");
    EXPECT(11, 13, "0001 01 01 %t %2 %2 0003", 1010, 0, GROUND, OWN_APID);
}

TEST(the_schedule_does_not_trust_its_counters) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    scheduleProbe(1, 1, 1010, 2);
    memset(&dpScdVars, 0xFF, sizeof dpScdVars);
    memset(&dpScdParams, 0xFF, sizeof dpScdParams);
    setDpScdTimeMargin(0.5);
    scheduleProbe(1, 1, 1010, 3);
    runAt(1010, 0);
    EXPECT_RUNS(1, 2, 3);
    CHECK_EQ(getDpScdNOfTba() + getDpScdFirstTba(), 0);
}
