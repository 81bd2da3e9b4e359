/* Making, configuring and checking state machines. */
#include "profile.h"

#include <string.h>

#define EXPECT_CODE(call, code) ((call), CHECK_EQ(FwSmGetErrCode(sm), code))

static void addPlainState(FwSmDesc_t sm, FwSmCounterS1_t id, FwSmCounterS1_t transitions) {
    FwSmAddState(sm, id, transitions, NULL, NULL, NULL, NULL);
}

TEST(a_machine_needs_a_transition_and_no_negative_count) {
    FwSmDesc_t sm = FwSmCreate(0, 0, 1, 0, 0);
    FwSmAddTransIpsToSta(sm, 0, NULL);
    CHECK_EQ(FwSmCheck(sm), smSuccess);
    FwSmRelease(sm);

    CHECK(FwSmCreate(1, 1, 0, 1, 1) == NULL);
    CHECK(FwSmCreate(-1, 1, 1, 1, 1) == NULL);
    CHECK(FwSmCreate(1, -1, 1, 1, 1) == NULL);
    CHECK(FwSmCreate(1, 1, -1, 1, 1) == NULL);
    CHECK(FwSmCreate(1, 1, 1, -1, 1) == NULL);
    CHECK(FwSmCreate(1, 1, 1, 1, -128) == NULL);
}

TEST(a_machine_can_have_127_states_and_transitions) {
    FwSmDesc_t sm = FwSmCreate(127, 0, 127, 0, 0);
    FwSmAddTransIpsToSta(sm, 1, NULL);
    addPlainState(sm, 127, 0);
    for (FwSmCounterS1_t id = 126; id >= 1; id--) {
        addPlainState(sm, id, 1);
        FwSmAddTransStaToSta(sm, FW_TR_EXECUTE, id, (FwSmCounterS1_t)(id + 1), NULL, NULL);
    }
    CHECK_EQ(FwSmCheck(sm), smSuccess);
    FwSmStart(sm);
    for (int id = 1; id <= 127; id++) {
        CHECK_EQ(FwSmGetCurState(sm), id);
        FwSmExecute(sm);
    }
    FwSmRelease(sm);
}

TEST(a_refused_state_or_choice_gives_its_first_error_and_takes_nothing) {
    FW_SM_INST(machine, 2, 2, 4, 1, 0)
    FwSmDesc_t sm = &machine;
    FwSmInit(sm);
    EXPECT_CODE(FwSmAddState(sm, 0, -1, smA, NULL, NULL, sm), smIllStateId);
    EXPECT_CODE(FwSmAddState(sm, 1, -1, smA, NULL, NULL, sm), smNegOutTrans);
    EXPECT_CODE(FwSmAddState(sm, 3, 1, smA, NULL, NULL, sm), smIllStateId);
    EXPECT_CODE(FwSmAddState(sm, 1, 4, smA, NULL, NULL, sm), smTooManyOutTrans);
    EXPECT_CODE(FwSmAddChoicePseudoState(sm, 3, 0), smIllChoiceId);
    EXPECT_CODE(FwSmAddChoicePseudoState(sm, 1, 0), smIllNOfOutTrans);
    EXPECT_CODE(FwSmAddChoicePseudoState(sm, -1, 1), smIllChoiceId);

    /* A call that succeeds leaves the code as it is. */
    EXPECT_CODE(FwSmAddState(sm, 1, 2, smB, NULL, NULL, NULL), smIllChoiceId);
    EXPECT_CODE(FwSmAddChoicePseudoState(sm, 1, 1), smIllChoiceId);
    EXPECT_CODE(FwSmAddState(sm, 1, -1, NULL, NULL, NULL, sm), smStateIdInUse);
    EXPECT_CODE(FwSmAddChoicePseudoState(sm, 1, 0), smChoiceIdInUse);
    EXPECT_CODE(FwSmAddChoicePseudoState(sm, 2, 1), smTooManyOutTrans);
    CHECK(FwSmGetEmbSm(sm, 1) == NULL);
}

TEST(a_refused_transition_gives_its_first_error_and_takes_no_callback) {
    FW_SM_INST(machine, 3, 2, 3, 1, 1)
    FwSmDesc_t sm = &machine;
    FwSmInit(sm);
    addPlainState(sm, 1, 1);
    addPlainState(sm, 2, 0);
    FwSmAddChoicePseudoState(sm, 1, 1);
    EXPECT_CODE(FwSmAddTransStaToSta(sm, GO, 4, 1, smA, smP), smIllTransSrc);
    EXPECT_CODE(FwSmAddTransStaToCps(sm, GO, 3, 1, smA, smP), smUndefinedTransSrc);
    EXPECT_CODE(FwSmAddTransStaToFps(sm, GO, 2, smA, smP), smIllTransSrc);
    EXPECT_CODE(FwSmAddTransCpsToSta(sm, 2, 1, smA, smP), smUndefinedTransSrc);
    EXPECT_CODE(FwSmAddTransCpsToFps(sm, 3, smA, smP), smIllTransSrc);
    EXPECT_CODE(FwSmAddTransIpsToSta(sm, 1, smB), smIllTransSrc);
    EXPECT_CODE(FwSmAddTransIpsToCps(sm, 1, smA), smTooManyTrans);
    EXPECT_CODE(FwSmAddTransStaToSta(sm, GO, 0, 1, smA, smP), smIllTransSrc);
    EXPECT_CODE(FwSmAddTransStaToSta(sm, GO, 1, 1, smB, smQ), smIllTransSrc);
    EXPECT_CODE(FwSmAddTransStaToSta(sm, GO, 1, 1, smA, smP), smTooManyTrans);
}

TEST(a_state_with_too_many_actions_keeps_do_then_entry_then_exit) {
    static const char* const traces[] = {"", "B", "AB"};
    for (FwSmCounterS1_t actions = 0; actions < 3; actions++) {
        FwSmDesc_t sm = FwSmCreate(1, 0, 1, actions, 0);
        EXPECT_CODE(FwSmAddState(sm, 1, 0, smA, smC, smB, NULL), smTooManyActions);
        FwSmAddTransIpsToSta(sm, 1, NULL);
        FwSmStart(sm);
        FwSmExecute(sm);
        FwSmStop(sm);
        EXPECT_TRACE(traces[actions]);
        FwSmRelease(sm);
    }
}

TEST(a_transition_with_too_many_callbacks_is_added_without_them) {
    FwSmDesc_t sm = FwSmCreate(1, 0, 2, 0, 0);
    addPlainState(sm, 1, 1);
    EXPECT_CODE(FwSmAddTransIpsToSta(sm, 1, smA), smTooManyActions);
    EXPECT_CODE(FwSmAddTransStaToFps(sm, GO, 1, smA, smP), smTooManyGuards);
    FwSmStart(sm);
    CHECK_EQ(FwSmGetCurState(sm), 1);
    FwSmMakeTrans(sm, GO);
    CHECK_EQ(FwSmIsStarted(sm), 0);
    EXPECT_TRACE("");
    FwSmRelease(sm);
}

TEST(the_check_of_a_machine_names_what_is_missing_in_order) {
    FW_SM_INST(sm, 1, 1, 3, 1, 1)
    FwSmInit(&sm);
    CHECK_EQ(FwSmCheck(&sm), smNullPState);
    addPlainState(&sm, 1, 1);
    CHECK_EQ(FwSmCheck(&sm), smNullCState);
    FwSmAddChoicePseudoState(&sm, 1, 1);
    FwSmAddTransStaToCps(&sm, GO, 1, 1, SmDummyAction, SmDummyGuard);
    FwSmAddTransCpsToFps(&sm, 1, SmDummyAction, SmDummyGuard);
    CHECK_EQ(FwSmCheck(&sm), smNullTrans);
    FwSmAddTransIpsToSta(&sm, 1, NULL);
    CHECK_EQ(FwSmCheck(&sm), smSuccess);
    CHECK_EQ(FwSmGetErrCode(&sm), smSuccess);
    addPlainState(&sm, 1, 0);
    CHECK_EQ(FwSmCheck(&sm), smConfigErr);
    CHECK_EQ(FwSmGetErrCode(&sm), smStateIdInUse);
}

TEST(the_check_of_a_machine_looks_at_destinations_then_callbacks_then_reach) {
    /* A negative destination is a choice. The choice is added before the state. */
    static const struct {
        FwSmCounterS1_t fromInitial, fromChoice, fromState, transitions, actions, guards;
        FwSmErrCode_t code;
    } cases[] = {
        {1, 0, -1, 3, 0, 0, smSuccess},
        {2, 0, -1, 4, 1, 1, smNullTrans},
        {2, -2, -2, 3, 1, 1, smIllegalPDest},
        {1, -2, 2, 3, 1, 1, smIllegalCDest},
        {1, 2, -2, 3, 1, 1, smIllegalPDest},
        {0, 0, 0, 3, 1, 1, smTooFewActions},
        {0, 0, 0, 3, 0, 1, smTooFewGuards},
        {0, 0, 0, 3, 0, 0, smUnreachablePState},
        {1, 0, 0, 3, 0, 0, smUnreachableCState},
        {0, -1, 1, 3, 0, 0, smSuccess}, /* a self-loop counts as a way in */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        FwSmDesc_t sm = FwSmCreate(1, 1, cases[i].transitions, cases[i].actions, cases[i].guards);
        FwSmAddChoicePseudoState(sm, 1, 1);
        addPlainState(sm, 1, 1);
        FwSmAddTransStaToCps(sm, GO, 1, (FwSmCounterS1_t)-cases[i].fromState, NULL, NULL);
        FwSmAddTransCpsToSta(sm, 1, cases[i].fromChoice, NULL, NULL);
        FwSmAddTransIpsToSta(sm, cases[i].fromInitial, NULL);
        CHECK_EQ(FwSmCheck(sm), cases[i].code);
        FwSmRelease(sm);
    }
}

TEST(the_recursive_check_takes_embedded_machines_first_by_state) {
    FwSmDesc_t first = FwSmCreate(0, 0, 1, 0, 0), second = FwSmCreate(1, 0, 1, 0, 0);
    FwSmDesc_t sm = FwSmCreate(2, 1, 1, 0, 0);
    FwSmAddState(sm, 2, 0, NULL, NULL, NULL, second);
    FwSmAddState(sm, 1, 0, NULL, NULL, NULL, createToggle(first));
    CHECK_EQ(FwSmCheck(sm), smNullCState);
    CHECK_EQ(FwSmCheckRec(sm), smNullTrans);
    FwSmAddTransIpsToSta(first, 0, NULL);
    CHECK_EQ(FwSmCheckRec(sm), smNullPState);
    addPlainState(second, 1, 0);
    FwSmAddTransIpsToSta(second, 1, NULL);
    CHECK_EQ(FwSmCheckRec(sm), smNullCState);
    FwSmReleaseRec(sm);
}

FW_SM_INST_NOCPS(atFileScope, 2, 1 + 2, 3, 1)
static const FwSmDesc_t constantAddress = &atFileScope;

TEST(a_static_machine_takes_only_its_data_before_init) {
    FwSmDesc_t sm = constantAddress;
    FwSmSetData(sm, &p);
    EXPECT_BAD_HANDLE(addPlainState(sm, 1, 2));
    EXPECT_BAD_HANDLE(FwSmStart(sm));
    EXPECT_BAD_HANDLE(FwSmCreateDer(sm));
    CHECK_EQ(FwSmCheck(sm), smConfigErr);

    FwSmInit(sm);
    CHECK_EQ(FwSmCheck(configureToggle(sm, NULL)), smSuccess);
    CHECK(FwSmGetData(sm) == &p);
    EXPECT_BAD_HANDLE(FwSmRelease(sm));
    CHECK_EQ(FwSmCheck(sm), smSuccess);
}

TEST(a_second_init_forgets_the_configuration_but_not_the_reservations) {
    FW_SM_INST_NOCPS(single, 1, 1, 1, 0)
    FwSmDesc_t sm = &atFileScope;
    FwSmInit(sm);
    FwSmStart(configureToggle(sm, &single));
    FwSmExecute(sm);
    FwSmInit(sm);
    CHECK(FwSmGetCurState(sm) == 1 && FwSmGetExecCnt(sm) == 1 && FwSmGetEmbSm(sm, 1) == NULL);
    CHECK_EQ(FwSmCheck(sm), smNullPState);
    EXPECT_CODE(addPlainState(sm, 1, 1), smTooManyOutTrans);
    EXPECT_CODE(FwSmInit(sm), smTooManyOutTrans);

    for (int round = 0; round < 2; round++) {
        FwSmInit(&single);
        FwSmAddState(&single, 1, 0, round == 0 ? smA : smB, NULL, NULL, NULL);
        FwSmAddTransIpsToSta(&single, 1, NULL);
        CHECK_EQ(FwSmCheck(&single), smSuccess);
    }
}

TEST(asking_for_the_machine_in_no_state_is_a_bad_argument) {
    FwSmDesc_t sm = createToggle(NULL);
    CHECK(FwSmGetEmbSm(sm, 0) == NULL && FwSmGetEmbSm(sm, 3) == NULL);
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_ARGUMENT);
    FwSmRelease(sm);
}

TEST(an_error_code_prints_as_its_enumerator) {
#define NAMED(code) \
    {               \
        code, #code \
    }
    static const struct {
        int code;
        const char* name;
    } names[] = {
        {smSuccess, "success"},   NAMED(smOutOfMemory),       NAMED(smNullPState),
        NAMED(smNullCState),      NAMED(smNullTrans),         NAMED(smConfigErr),
        NAMED(smIllStateId),      NAMED(smIllChoiceId),       NAMED(smStateIdInUse),
        NAMED(smChoiceIdInUse),   NAMED(smUndefinedTransSrc), NAMED(smIllegalPDest),
        NAMED(smIllegalCDest),    NAMED(smIllNOfOutTrans),    NAMED(smIllTransSrc),
        NAMED(smTransErr),        NAMED(smTooManyTrans),      NAMED(smTooManyOutTrans),
        NAMED(smTooManyActions),  NAMED(smTooManyGuards),     NAMED(smTooFewActions),
        NAMED(smTooFewGuards),    NAMED(smNegOutTrans),       NAMED(smUndefAction),
        NAMED(smUndefGuard),      NAMED(smEsmDefined),        NAMED(smNotDerivedSM),
        NAMED(smWrongNOfActions), NAMED(smWrongNOfGuards),
    };
    for (int code = 0; code < 64; code++) {
        const char* expected = "invalid error code";
        for (size_t i = 0; i < COUNT_OF(names); i++) {
            expected = names[i].code == code ? names[i].name : expected;
        }
        CHECK(strcmp(FwSmPrintErrCode((FwSmErrCode_t)code), expected) == 0);
    }
}
