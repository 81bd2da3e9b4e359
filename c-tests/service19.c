/* Service 19. */
#include "stored.h"

enum { FIRST = 300, SECOND = 301, THIRD = 302, DECLARED = EVA_N_DEF + 1, UNDECLARED = 999 };

/* The format and the arguments of an event. */
#define EVENT "%2 %2 "
#define OWN(id) OWN_APID, id

#define EXPECT_STATUS(...) (EXECUTE(19, 6, ""), EXPECT(19, 7, __VA_ARGS__))

/* The events are not reported, so that ground sees only what their actions do. */
static void start(void) {
    startProbes();
    CrPsEvtConfigInit();
    CrPsEvaConfigInit();
    for (CrPsEvtId_t id = FIRST; id < FIRST + DECLARED; id++) {
        CHECK_EQ(CrPsEvtDeclare(id, 1 + id % 4), crStatusOk);
        CrPsEvtConfigSetEidEnableStatus(id, 0);
    }
}

static CrFwStatus_t define(unsigned id, const Wire* action) {
    return CrPsEvaAddDef((CrPsEvtId_t)id, action->bytes, action->length);
}

static void arm(CrPsEvtId_t id, const Wire* action) {
    CHECK_EQ(define(id, action), crStatusOk);
    CHECK_EQ(CrPsEvaSetDefEnabled(id, 1), crStatusOk);
}

static void detect(CrPsEvtId_t id) {
    CHECK_EQ(CrPsEvtRaise(id, NULL, 0), crStatusOk);
}

TEST(event_actions_are_unknown_until_they_are_installed) {
    startProbes();
    EXECUTE(19, 6, "");
    EXPECT_FAILURE(2, VER_CRE_FD, crIllInCmdKind);
    CHECK_EQ(getDpSize(DpIdnOfEventActions), 0);
    CHECK_EQ(define(EVT_DUMMY_2, probe(1)), crStatusWrongState);
    CHECK_EQ(CrPsEvaExecute(), crStatusWrongState);

    CrPsEvaConfigInit();
    CHECK_EQ(define(EVT_DUMMY_2, probe(1)), crStatusUnknown);
    CrPsEvtConfigInit();
    CHECK_EQ(define(EVT_DUMMY_2, probe(1)), crStatusOk);
    CrPsDpReset();
    CHECK_EQ(getDpEvaIsEventActionEnabled(), 1);
    CHECK_EQ(getDpEvaNOfEventActions(), 1);
    CHECK_ITEM(DpIdisEventActionEnabled, dpEvaVars.isEventActionEnabled);
    CHECK_ITEM(DpIdnOfEventActions, dpEvaVars.nOfEventActions);
}

TEST(each_detection_releases_a_copy_that_is_verified_like_any_command) {
    start();
    EXECUTE(19, 1, "0001" EVENT "%w", OWN(EVT_DUMMY_2), innerCommand(500, ACK_ALL, 17, 1, NULL));
    EXECUTE(19, 4, "0001" EVENT, OWN(EVT_DUMMY_2));
    for (int round = 0; round < 2; round++) {
        detect(EVT_DUMMY_2);
        tick(3);
        EXPECT(5, 2, "%2", EVT_DUMMY_2);
        EXPECT(1, 1, "18a0 c1f4");
        EXPECT(1, 3, "18a0 c1f4");
        EXPECT(17, 2, "");
        EXPECT(1, 7, "18a0 c1f4");
        EXPECT_SILENCE();
    }
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
}

TEST(an_action_needs_its_definition_and_the_function_enabled_but_not_its_report) {
    start();
    EXECUTE(19, 1, "0001" EVENT "%w", OWN(FIRST), probe(1));
    detect(FIRST);
    EXECUTE(19, 4, "0001" EVENT, OWN(FIRST));
    detect(SECOND);
    EXECUTE(19, 9, "");
    CHECK_EQ(getDpEvaIsEventActionEnabled(), 0);
    detect(FIRST);
    EXECUTE(19, 8, "");
    tick(1);
    EXPECT_NO_RUN();

    detect(FIRST);
    tick(1);
    EXPECT_RUNS(1);
    EXECUTE(19, 5, "0001" EVENT, OWN(FIRST));
    detect(FIRST);
    tick(1);
    EXPECT_NO_RUN();
    EXPECT_SILENCE();
}

TEST(actions_run_in_the_order_of_detection_and_once_in_a_cycle) {
    start();
    arm(FIRST, probe(1));
    arm(SECOND, probe(2));
    arm(THIRD, probe(3));
    detect(THIRD);
    detect(FIRST);
    detect(THIRD);
    detect(SECOND);
    tick(2);
    EXPECT_RUNS(3, 1, 2);
}

TEST(a_definition_is_replaced_only_while_it_is_disabled) {
    start();
    EXECUTE(19, 1, "0002" EVENT "%w" EVENT "%w", OWN(FIRST), probe(1), OWN(FIRST), probeOf(2, 99));
    CHECK_EQ(getDpEvaNOfEventActions(), 1);
    EXECUTE(19, 4, "0000");
    EXECUTE(19, 1, "0001" EVENT "%w", OWN(FIRST), probe(3));
    EXPECT_REJECTION(VER_EVA_ENB, FIRST, VER_EVA_ST_FD);
    detect(FIRST);
    tick(1);
    EXPECT_RUNS(2);
}

TEST(a_definition_needs_a_known_event_of_this_application) {
    start();
    EXECUTE(19, 1, "0004" EVENT "%w" EVENT "%w" EVENT "%w" EVENT "%w", OWN(UNDECLARED), probe(1),
            OWN(0), probe(1), PEER << 4, FIRST, probe(1), 0x800 | OWN_APID, SECOND, probe(1));
    EXPECT_FAILURE(4, VER_ILL_EID, UNDECLARED);
    EXPECT_FAILURE(4, VER_ILL_EID, 0);
    EXPECT_FAILURE(4, VER_ILL_EID, FIRST);
    EXPECT_REJECTION(VER_ILL_EID, SECOND, VER_EVA_ST_FD);
    EXPECT_STATUS("0000");

    EXECUTE(19, 1, "0001" EVENT "%w", OWN_APID + 5, FIRST, probe(1));
    EXECUTE(19, 4, "0001" EVENT, OWN(FIRST));
    EXPECT_STATUS("0001" EVENT "01", OWN_APID + 5, FIRST);
}

TEST(a_bad_action_leaves_the_old_definition_as_it_was) {
    static Wire actions[4];
    start();
    CHECK_EQ(define(FIRST, probe(1)), crStatusOk);
    makeCommand(&actions[0], GROUND, PEER, 2, ACK_NONE, 17, 1, "");
    makeCommand(&actions[1], GROUND, HOST, 2, ACK_NONE, 17, 99, "");
    makeReport(&actions[2], HOST, HOST, 2, 17, 1, "");
    actions[3] = *probe(2);
    actions[3].bytes[SMALLEST - 1] ^= 1;
    for (size_t i = 0; i < COUNT_OF(actions); i++) {
        EXECUTE(19, 1, "0001" EVENT "%w", OWN(FIRST), &actions[i]);
        EXPECT_REJECTION(VER_EVA_ILL_TC, FIRST, VER_EVA_ST_FD);
        CHECK_EQ(define(FIRST, &actions[i]), crStatusRejected);
    }
    EXECUTE(19, 10, "0000");
    EXPECT(19, 11, "0001" EVENT "00 %w", OWN(FIRST), probe(1));
}

TEST(event_action_commands_of_the_wrong_length_fail_acceptance) {
    static const unsigned lists[] = {1, 2, 4, 5, 10}, bare[] = {3, 6, 8, 9};
    Wire* liar = probe(2);
    start();
    arm(FIRST, probe(1));
    liar->bytes[4] = 0x03, liar->bytes[5] = 0xE1; /* 1,000 bytes */
    EXECUTE(19, 1, "0002" EVENT "%w" EVENT "%w", OWN(THIRD), probe(3), OWN(SECOND), liar);
    EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        EXECUTE(19, lists[i], "0003" EVENT, OWN(FIRST));
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
        EXECUTE(19, lists[i], "0001" EVENT EVENT, OWN(FIRST), OWN(FIRST));
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    }
    for (size_t i = 0; i < COUNT_OF(bare); i++) {
        EXECUTE(19, bare[i], "00");
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    }
    EXPECT_STATUS("0001" EVENT "01", OWN(FIRST));
}

TEST(a_full_table_refuses_a_new_definition_but_takes_a_replacement) {
    start();
    for (unsigned i = 0; i < EVA_N_DEF; i++) {
        CHECK_EQ(define(FIRST + EVA_N_DEF - i, probe(i)), crStatusOk);
    }
    EXECUTE(19, 1, "0002" EVENT "%w" EVENT "%w", OWN(FIRST), probe(98), OWN(SECOND), probe(99));
    EXPECT_FAILURE(4, VER_EVA_FULL, FIRST);
    EXECUTE(19, 4, "0000");
    EXPECT_SILENCE();
    for (CrPsEvtId_t id = FIRST + EVA_N_DEF; id > SECOND; id--) {
        detect(id);
    }
    tick(1);
    EXPECT_RUN_RANGE(0, EVA_N_DEF - 2);
    detect(SECOND);
    tick(1);
    EXPECT_RUNS(99);
}

TEST(a_replacement_may_use_the_bytes_of_the_action_it_replaces) {
    start();
    CHECK_EQ(EVA_STORE_SIZE, 5 * 1000 + 120);
    for (unsigned i = 1; i <= 5; i++) {
        CHECK_EQ(define(FIRST + i, probeOf(i, 1000)), crStatusOk);
    }
    CHECK_EQ(define(FIRST, probeOf(6, 121)), crStatusNoRoom);
    CHECK_EQ(define(FIRST, probeOf(6, 120)), crStatusOk);
    CHECK_EQ(define(SECOND, probeOf(7, 1000)), crStatusOk);
    EXECUTE(19, 1, "0001" EVENT "%w", OWN(FIRST), probeOf(8, 121));
    EXPECT_REJECTION(VER_EVA_FULL, FIRST, VER_EVA_ST_FD);

    EXECUTE(19, 4, "0000");
    detect(FIRST);
    detect(SECOND);
    tick(1);
    EXPECT_RUNS(6, 7);
}

TEST(only_a_disabled_definition_is_deleted) {
    start();
    CHECK_EQ(define(FIRST, probe(1)), crStatusOk);
    arm(SECOND, probe(2));
    EXECUTE(19, 2, "0004" EVENT EVENT EVENT EVENT, PEER << 4, FIRST, OWN(SECOND), OWN(FIRST),
            OWN(FIRST));
    EXPECT_FAILURE(4, VER_EVA_UNDEF, FIRST);
    EXPECT_FAILURE(4, VER_EVA_ENB, SECOND);
    EXPECT_FAILURE(4, VER_EVA_UNDEF, FIRST);
    EXPECT_STATUS("0001" EVENT "01", OWN(SECOND));
    CHECK_EQ(getDpEvaNOfEventActions(), 1);
}

TEST(an_empty_list_adds_and_deletes_no_definition) {
    start();
    CHECK_EQ(define(FIRST, probe(1)), crStatusOk);
    for (unsigned subtype = 1; subtype <= 2; subtype++) {
        EXECUTE(19, subtype, "0000");
        EXPECT_FAILURE(4, VER_EVA_ST_FD, 0);
    }
    CHECK_EQ(getDpEvaNOfEventActions(), 1);
}

TEST(deleting_all_definitions_frees_the_store_and_disables_the_function) {
    start();
    for (int round = 0; round < 3; round++) {
        for (CrPsEvtId_t i = 0; i < 5; i++) {
            arm(FIRST + i, probeOf(i, CR_FW_MAX_PCKT_LENGTH));
        }
        EXECUTE(19, 3, "");
    }
    CHECK_EQ(getDpEvaNOfEventActions() + getDpEvaIsEventActionEnabled(), 0);
    EXPECT_STATUS("0000");
}

TEST(definitions_are_switched_by_list_or_all_at_once) {
    start();
    EXECUTE(19, 4, "0000"); /* there is none, which is no failure */
    CHECK_EQ(define(SECOND, probe(2)), crStatusOk);
    CHECK_EQ(define(FIRST, probe(1)), crStatusOk);
    EXECUTE(19, 4, "0002" EVENT EVENT, OWN(THIRD), OWN(SECOND));
    EXPECT_FAILURE(4, VER_EVA_UNDEF, THIRD);
    EXPECT_STATUS("0002" EVENT "00" EVENT "01", OWN(FIRST), OWN(SECOND));
    EXECUTE(19, 4, "0000");
    EXECUTE(19, 5, "0001" EVENT, OWN(THIRD));
    EXPECT_REJECTION(VER_EVA_UNDEF, THIRD, VER_EVA_ST_FD);
    EXPECT_STATUS("0002" EVENT "01" EVENT "01", OWN(FIRST), OWN(SECOND));
    EXECUTE(19, 5, "0000");
    EXPECT_STATUS("0002" EVENT "00" EVENT "00", OWN(FIRST), OWN(SECOND));
}

TEST(definitions_are_reported_as_asked_in_as_many_packets_as_needed) {
    start();
    EXECUTE(19, 10, "0000");
    EXPECT(19, 11, "0000");
    arm(THIRD, probe(3));
    CHECK_EQ(define(FIRST, probeOf(1, 600)), crStatusOk);
    CHECK_EQ(define(SECOND, probeOf(2, 600)), crStatusOk);
    EXECUTE(19, 10, "0000");
    EXPECT(19, 11, "0001" EVENT "00 %w", OWN(FIRST), probeOf(1, 600));
    EXPECT(19, 11, "0002" EVENT "00 %w" EVENT "01 %w", OWN(SECOND), probeOf(2, 600), OWN(THIRD),
           probe(3));

    EXECUTE(19, 10, "0003" EVENT EVENT EVENT, OWN(THIRD), OWN(UNDECLARED), OWN(FIRST));
    EXPECT_FAILURE(4, VER_EVA_UNDEF, UNDECLARED);
    EXPECT(19, 11, "0002" EVENT "01 %w" EVENT "00 %w", OWN(THIRD), probe(3), OWN(FIRST),
           probeOf(1, 600));
    EXECUTE(19, 10, "0001" EVENT, OWN(UNDECLARED));
    EXPECT_REJECTION(VER_EVA_UNDEF, UNDECLARED, VER_EVA_ST_FD);
    EXPECT_EMPTY_POOLS();
}

TEST(the_largest_action_runs_but_is_too_long_to_report) {
    start();
    EXECUTE(19, 1, "0001" EVENT "%w", OWN(FIRST), probeOf(1, CR_FW_MAX_PCKT_LENGTH - SMALLEST - 6));
    EXECUTE(19, 4, "0000");
    detect(FIRST);
    EXECUTE(19, 10, "0000");
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    EXPECT_RUNS(1);
    EXPECT_EMPTY_POOLS();
}

TEST(definitions_from_c_say_why_they_are_refused) {
    start();
    CHECK_EQ(CrPsEvaAddDef(FIRST, NULL, SMALLEST), crStatusBadArgument);
    CHECK_EQ(CrPsEvaAddDef(FIRST, probe(1)->bytes, 0), crStatusRejected);
    CHECK_EQ(define(UNDECLARED, probe(1)), crStatusUnknown);
    CHECK_EQ(CrPsEvaSetDefEnabled(FIRST, 1), crStatusUnknown);
    CHECK_EQ(CrPsEvaDeleteDef(FIRST), crStatusUnknown);
    arm(FIRST, probe(1));
    CHECK_EQ(define(FIRST, probe(2)), crStatusWrongState);
    CHECK_EQ(CrPsEvaDeleteDef(FIRST), crStatusWrongState);
    CHECK_EQ(CrPsEvaSetDefEnabled(FIRST, 0), crStatusOk);
    CHECK_EQ(CrPsEvaDeleteDef(FIRST), crStatusOk);
    CHECK_EQ(getDpEvaNOfEventActions(), 0);
}

TEST(actions_wait_for_room_in_order_and_go_before_the_schedule) {
    start();
    CrPsScdConfigInit();
    CHECK_EQ(CrPsScdCreateGroup(1, 1), crStatusOk);
    CHECK_EQ(CrPsScdSetEnabled(1), crStatusOk);
    scheduleProbe(1, 1, 1000, 3);
    arm(FIRST, probe(1));
    arm(SECOND, probe(2));
    occupySeats(SEATS - 1);
    detect(SECOND);
    detect(FIRST);
    tick(1);
    EXPECT_RUNS(2);
    EXPECT_ERROR(CR_FW_ERR_CMD_DELAYED);
    vacateSeats();
    tick(2);
    EXPECT_RUNS(1, 3);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(an_action_is_rejected_if_commands_in_progress_hold_every_seat) {
    Wire action = *probe(1);
    start();
    arm(FIRST, &action);
    holdSeatsUntil(1015);
    detect(FIRST);
    tick(1);
    EXPECT_FAILURE_OF(&action, 2, VER_CMD_LD_FD, 0);
    runAt(1015, 0);
    tick(1);
    EXPECT_NO_RUN();
    EXPECT_EMPTY_POOLS();
}

TEST(disabling_withdraws_an_action_that_is_yet_to_be_released) {
    start();
    arm(FIRST, probe(1));
    arm(SECOND, probe(2));
    detect(FIRST);
    detect(SECOND);
    CHECK_EQ(CrPsEvaSetDefEnabled(FIRST, 0), crStatusOk);
    arm(FIRST, probe(3));
    CHECK_EQ(CrPsEvaExecute(), crStatusOk);
    FwSmExecute(CrFwInManagerMake(0));
    EXPECT_RUNS(2);

    detect(SECOND);
    CHECK_EQ(CrPsEvaSetEnabled(0), crStatusOk);
    CHECK_EQ(CrPsEvaSetEnabled(1), crStatusOk);
    tick(1);
    EXPECT_NO_RUN();
}

TEST(an_action_may_delete_its_own_definition) {
    start();
    arm(FIRST, innerCommand(1, ACK_END, 19, 3, NULL));
    detect(FIRST);
    tick(1);
    EXPECT(1, 7, "18a0 c001");
    CHECK_EQ(getDpEvaNOfEventActions(), 0);
    EXPECT_EMPTY_POOLS();
}

static void raiseAgain(const CrFwOutcomeReport_t* report, void* context) {
    (void)report, (void)context;
    detect(FIRST);
    CHECK_EQ(CrPsEvaSetDefEnabled(SECOND, 0), crStatusOk);
    CHECK_EQ(CrPsEvaExecute(), crStatusWrongState);
}

TEST(an_action_that_raises_its_own_event_fires_once_in_each_cycle) {
    start();
    arm(FIRST, innerCommand(1, ACK_ACCEPT, PROBE_TYPE, 1, NULL));
    arm(SECOND, probe(2));
    CHECK_EQ(CrFwRegisterOutcomeHandler(raiseAgain, NULL), crStatusOk);
    detect(FIRST);
    detect(SECOND);
    for (int cycle = 0; cycle < 3; cycle++) {
        tick(1);
        EXPECT_RUNS(1);
    }
    EXPECT_EMPTY_POOLS();
}
