/* Running state machines. */
#include "profile.h"

/* One state with the actions D (entry), E (do) and F (exit), which GO leaves for the end if q. */
static FwSmDesc_t inner(void) {
    FW_SM_INST_NOCPS(sm, 1, 2, 3, 1)
    FwSmInit(&sm);
    FwSmAddState(&sm, 1, 1, smD, smF, smE, NULL);
    FwSmAddTransIpsToSta(&sm, 1, NULL);
    FwSmAddTransStaToFps(&sm, GO, 1, NULL, smQ);
    return &sm;
}

static FwSmDesc_t toggle(FwSmDesc_t embedded) {
    FW_SM_INST_NOCPS(sm, 2, 3, 3, 1)
    FwSmInit(&sm);
    return configureToggle(&sm, embedded);
}

/* Writes the current state and the state counter into the trace. */
static void look(FwSmDesc_t sm) {
    trace((char)('0' + FwSmGetCurState(sm)));
    trace((char)('0' + FwSmGetStateExecCnt(sm)));
    trace(' ');
}

static FwSmBool_t lookAndPass(FwSmDesc_t sm) {
    look(sm);
    return 1;
}

TEST(a_fresh_machine_is_stopped_and_ignores_triggers) {
    FwSmDesc_t sm = toggle(inner());
    FwSmExecute(sm);
    FwSmMakeTrans(sm, GO);
    FwSmStop(sm);
    EXPECT_TRACE("");
    CHECK_EQ(FwSmIsStarted(sm), 0);
    CHECK_EQ(FwSmGetCurState(sm), 0);
    CHECK_EQ(FwSmGetCurStateEmb(sm), -1);
    CHECK_EQ(FwSmGetExecCnt(sm) + FwSmGetStateExecCnt(sm), 0);
    CHECK_EQ(FwSmGetErrCode(sm), smSuccess);
    CHECK(FwSmGetData(sm) == NULL && FwSmGetEmbSmCur(sm) == NULL);
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(machines_start_outermost_first_and_stop_innermost_first) {
    FwSmDesc_t embedded = inner(), sm = toggle(embedded);
    FwSmStart(sm);
    FwSmStart(sm);
    EXPECT_TRACE("AD");
    CHECK_EQ(FwSmIsStarted(sm), 1);
    CHECK_EQ(FwSmGetCurStateEmb(sm), 1);
    CHECK(FwSmGetEmbSmCur(sm) == embedded);
    FwSmExecute(sm);
    EXPECT_TRACE("BE");
    FwSmStop(sm);
    EXPECT_TRACE("FC");
    CHECK_EQ(FwSmIsStarted(embedded), 0);
    CHECK(FwSmGetEmbSm(sm, 1) == embedded && FwSmGetEmbSm(sm, 2) == NULL);
}

TEST(the_embedded_machine_gets_a_trigger_first_and_does_not_consume_it) {
    FwSmDesc_t sm = toggle(inner());
    FwSmStart(sm);
    FwSmMakeTrans(sm, 99);
    FwSmMakeTrans(sm, GO);
    EXPECT_TRACE("ADqp");
    p = 256;
    FwSmMakeTrans(sm, GO);
    EXPECT_TRACE("qpFC");
    CHECK_EQ(FwSmGetCurState(sm), 2);
    CHECK_EQ(FwSmGetCurStateEmb(sm), -1);
    CHECK_EQ(FwSmGetErrCode(sm), smSuccess);
}

TEST(an_embedded_machine_that_ends_is_restarted_at_the_next_entry) {
    FwSmDesc_t sm = toggle(inner());
    FwSmStart(sm);
    q = 1;
    FwSmMakeTrans(sm, GO);
    EXPECT_TRACE("ADqFp");
    CHECK_EQ(FwSmGetCurState(sm), 1);
    CHECK_EQ(FwSmGetCurStateEmb(sm), 0);
    p = 1;
    FwSmMakeTrans(sm, GO);
    FwSmMakeTrans(sm, BACK);
    EXPECT_TRACE("pCAD");
}

TEST(only_execute_counts_and_only_start_clears_the_count) {
    FwSmDesc_t embedded = inner(), sm = toggle(embedded);
    FwSmStart(sm);
    FwSmExecute(sm);
    FwSmMakeTrans(sm, FW_TR_EXECUTE);
    FwSmMakeTrans(sm, GO);
    CHECK(FwSmGetExecCnt(sm) == 2 && FwSmGetStateExecCnt(sm) == 2);
    p = 1;
    FwSmMakeTrans(sm, GO);
    FwSmExecute(sm);
    FwSmStop(sm);
    CHECK(FwSmGetExecCnt(sm) == 3 && FwSmGetStateExecCnt(sm) == 1);
    CHECK_EQ(FwSmGetExecCnt(embedded), 2);
    FwSmStart(sm);
    CHECK(FwSmGetExecCnt(sm) == 0 && FwSmGetStateExecCnt(sm) == 0);
}

TEST(transitions_of_one_trigger_are_tried_in_the_order_they_were_added) {
    FW_SM_INST_NOCPS(sm, 1, 5, 5, 3)
    FwSmInit(&sm);
    FwSmAddState(&sm, 1, 4, smA, smC, NULL, inner());
    FwSmAddTransIpsToSta(&sm, 1, NULL);
    FwSmAddTransStaToFps(&sm, 3, 1, NULL, smP);
    FwSmAddTransStaToFps(&sm, 4, 1, NULL, smR);
    FwSmAddTransStaToSta(&sm, 3, 1, 1, smB, smQ);
    FwSmAddTransStaToFps(&sm, 3, 1, NULL, smR);
    FwSmStart(&sm);
    FwSmExecute(&sm);
    EXPECT_TRACE("ADE");

    /* A self-transition is a whole exit and entry. */
    q = r = 1;
    FwSmMakeTrans(&sm, 3);
    EXPECT_TRACE("pqFCBAD");
    CHECK(FwSmGetExecCnt(&sm) == 1 && FwSmGetStateExecCnt(&sm) == 0);
}

TEST(the_source_stays_current_until_the_entry_action) {
    FW_SM_INST(sm, 2, 1, 3, 1, 1)
    FwSmInit(&sm);
    FwSmAddState(&sm, 2, 0, look, look, NULL, NULL);
    FwSmAddState(&sm, 1, 1, NULL, look, look, NULL);
    FwSmAddChoicePseudoState(&sm, 1, 1);
    FwSmAddTransIpsToSta(&sm, 1, look);
    FwSmAddTransStaToCps(&sm, FW_TR_EXECUTE, 1, 1, look, lookAndPass);
    FwSmAddTransCpsToSta(&sm, 1, 2, look, lookAndPass);
    CHECK_EQ(FwSmCheck(&sm), smSuccess);
    FwSmStart(&sm);
    EXPECT_TRACE("00 ");
    FwSmExecute(&sm);
    EXPECT_TRACE("11 11 11 11 11 11 20 ");
    FwSmStop(&sm);
    EXPECT_TRACE("20 ");
}

/* The initial transition and GO both lead to a choice: p to the state, q to the end, r to itself.
 */
static FwSmDesc_t chooser(void) {
    FW_SM_INST(sm, 1, 1, 5, 6, 3)
    FwSmInit(&sm);
    FwSmAddState(&sm, 1, 1, smA, smC, NULL, NULL);
    FwSmAddChoicePseudoState(&sm, 1, 3);
    FwSmAddTransIpsToCps(&sm, 1, smB);
    FwSmAddTransStaToCps(&sm, GO, 1, 1, smB, NULL);
    FwSmAddTransCpsToSta(&sm, 1, 1, smD, smP);
    FwSmAddTransCpsToFps(&sm, 1, smE, smQ);
    FwSmAddTransCpsToSta(&sm, 1, -1, smF, smR);
    CHECK_EQ(FwSmCheck(&sm), smSuccess);
    return &sm;
}

TEST(a_machine_can_end_without_ever_being_started) {
    FwSmDesc_t sm = chooser();
    q = 1;
    FwSmStart(sm);
    EXPECT_TRACE("BpqE");
    CHECK_EQ(FwSmIsStarted(sm), 0);
    CHECK_EQ(FwSmGetErrCode(sm), smSuccess);
}

TEST(a_choice_with_no_true_guard_leaves_the_machine_where_it_was) {
    FwSmDesc_t sm = chooser();
    FwSmStart(sm);
    EXPECT_TRACE("Bpqr");
    CHECK(!FwSmIsStarted(sm) && FwSmGetErrCode(sm) == smTransErr);

    /* The error neither stops the machine from running nor goes away. */
    p = 1;
    FwSmStart(sm);
    EXPECT_TRACE("BpDA");
    p = 0;
    FwSmMakeTrans(sm, GO);
    EXPECT_TRACE("CBpqr");
    CHECK_EQ(FwSmGetCurState(sm), 1);
    CHECK_EQ(FwSmCheck(sm), smConfigErr);
}

TEST(a_choice_that_leads_to_a_choice_runs_its_action_and_is_an_error) {
    FwSmDesc_t sm = chooser();
    r = 1;
    FwSmStart(sm);
    EXPECT_TRACE("BpqrF");
    CHECK_EQ(FwSmGetErrCode(sm), smTransErr);
}

TEST(the_error_of_an_embedded_machine_is_not_passed_to_its_container) {
    FwSmDesc_t embedded = chooser(), sm = toggle(embedded);
    FwSmStart(sm);
    CHECK_EQ(FwSmGetErrCode(embedded), smTransErr);
    CHECK_EQ(FwSmGetErrCode(sm), smSuccess);
}

static void goOnOwnMachine(FwSmDesc_t sm) {
    FwSmMakeTrans(sm, GO);
}

TEST(after_a_transition_by_the_do_action_the_outer_call_keeps_to_its_own_state) {
    FW_SM_INST_NOCPS(sm, 3, 3, 5, 0)
    FwSmInit(&sm);
    FwSmAddState(&sm, 1, 2, NULL, smC, goOnOwnMachine, NULL);
    FwSmAddState(&sm, 2, 0, smA, smD, NULL, NULL);
    FwSmAddState(&sm, 3, 0, smB, NULL, NULL, NULL);
    FwSmAddTransIpsToSta(&sm, 1, NULL);
    FwSmAddTransStaToSta(&sm, GO, 1, 2, NULL, NULL);
    FwSmAddTransStaToSta(&sm, FW_TR_EXECUTE, 1, 3, NULL, NULL);
    FwSmStart(&sm);
    FwSmExecute(&sm);
    EXPECT_TRACE("CACB");
    CHECK_EQ(FwSmGetCurState(&sm), 3);
}

TEST(after_a_transition_by_the_entry_action_that_states_embedded_machine_still_starts) {
    FwSmDesc_t embedded = inner();
    FW_SM_INST_NOCPS(sm, 2, 2, 2, 0)
    FwSmInit(&sm);
    FwSmAddState(&sm, 1, 1, goOnOwnMachine, NULL, NULL, embedded);
    FwSmAddState(&sm, 2, 0, smA, NULL, NULL, NULL);
    FwSmAddTransIpsToSta(&sm, 1, NULL);
    FwSmAddTransStaToSta(&sm, GO, 1, 2, NULL, NULL);
    FwSmStart(&sm);
    EXPECT_TRACE("AD");
    CHECK(FwSmGetCurState(&sm) == 2 && FwSmIsStarted(embedded));
}

TEST(a_do_action_that_stops_its_machine_ends_the_call) {
    FW_SM_INST_NOCPS(sm, 1, 2, 2, 1)
    FwSmInit(&sm);
    FwSmAddState(&sm, 1, 1, NULL, smC, FwSmStop, NULL);
    FwSmAddTransIpsToSta(&sm, 1, NULL);
    FwSmAddTransStaToSta(&sm, FW_TR_EXECUTE, 1, 1, NULL, smP);
    FwSmStart(&sm);
    FwSmExecute(&sm);
    EXPECT_TRACE("C");
    CHECK_EQ(FwSmIsStarted(&sm), 0);
}

TEST(running_into_what_was_never_added_is_a_transition_error) {
    FW_SM_INST_NOCPS(empty, 1, 1, 0, 0)
    FW_SM_INST(holed, 2, 1, 5, 0, 0)
    FwSmInit(&empty);
    FwSmStart(&empty);
    CHECK(!FwSmIsStarted(&empty) && FwSmGetErrCode(&empty) == smTransErr);

    FwSmInit(&holed);
    FwSmAddState(&holed, 1, 4, NULL, NULL, NULL, NULL);
    FwSmAddTransIpsToSta(&holed, 1, NULL);
    FwSmAddTransStaToSta(&holed, 1, 1, 2, NULL, NULL);
    FwSmAddTransStaToSta(&holed, 2, 1, 127, NULL, NULL);
    FwSmAddTransStaToCps(&holed, 3, 1, -128, NULL, NULL);
    FwSmStart(&holed);
    FwSmExecute(&holed);
    CHECK_EQ(FwSmGetErrCode(&holed), smSuccess);
    for (FwSmCounterU2_t trigger = 1; trigger <= 3; trigger++) {
        FwSmMakeTrans(&holed, trigger);
        CHECK(FwSmGetCurState(&holed) == 1 && FwSmGetErrCode(&holed) == smTransErr);
    }
}

static FwSmDesc_t nest(int depth) {
    FwSmDesc_t sm = NULL;
    while (depth-- > 0) {
        sm = createToggle(sm);
    }
    return sm;
}

static FwSmDesc_t innermost(FwSmDesc_t sm) {
    while (FwSmGetEmbSm(sm, 1) != NULL) {
        sm = FwSmGetEmbSm(sm, 1);
    }
    return sm;
}

TEST(machines_nest_32_deep_and_no_deeper) {
    FwSmDesc_t sm = nest(32), derived = FwSmCreateDer(sm);
    CHECK_EQ(FwSmCheckRec(sm), smSuccess);
    FwSmStart(derived);
    CHECK_EQ(FwSmIsStarted(innermost(derived)), 1);
    FwSmReleaseRec(derived);

    sm = createToggle(sm);
    CHECK_EQ(FwSmCheckRec(sm), smConfigErr);
    CHECK(FwSmCreateDer(sm) == NULL);
    FwSmStart(sm);
    CHECK_EQ(FwSmIsStarted(innermost(sm)), 0);
    FwSmReleaseRec(sm);
}

TEST(a_machine_embedded_in_itself_is_an_error_and_no_endless_recursion) {
    FwSmDesc_t sm = FwSmCreate(2, 0, 2, 0, 0);
    FwSmAddState(sm, 1, 1, NULL, NULL, NULL, sm);
    FwSmAddState(sm, 2, 0, NULL, NULL, NULL, sm);
    FwSmAddTransIpsToSta(sm, 1, NULL);
    FwSmAddTransStaToSta(sm, GO, 1, 2, NULL, NULL);
    CHECK_EQ(FwSmCheck(sm), smSuccess);
    CHECK_EQ(FwSmCheckRec(sm), smConfigErr);
    CHECK(FwSmCreateDer(sm) == NULL);
    FwSmStart(sm);
    FwSmExecute(sm);
    FwSmStop(sm);
    CHECK(!FwSmIsStarted(sm) && FwSmGetErrCode(sm) == smTransErr);
    FwSmReleaseRec(sm);
}
