/* Making, configuring, checking and running procedures. */
#include "profile.h"

#define EXPECT_CODE(call, code) ((call), CHECK_EQ(FwPrGetErrCode(pr), code))

TEST(the_counts_of_a_procedure_must_fit_each_other) {
    FwPrDesc_t pr = FwPrCreate(1, 0, 2, 1, 2);
    CHECK(pr != NULL);
    FwPrRelease(pr);

    CHECK(FwPrCreate(1, 0, 1, 1, 0) == NULL);
    CHECK(FwPrCreate(0, 0, 2, 1, 0) == NULL);
    CHECK(FwPrCreate(-1, 0, 2, 1, 0) == NULL);
    CHECK(FwPrCreate(1, -1, 2, 1, 0) == NULL);
    CHECK(FwPrCreate(1, 0, 2, 0, 0) == NULL);
    CHECK(FwPrCreate(1, 0, 2, 2, 0) == NULL);
    CHECK(FwPrCreate(1, 0, 2, 1, -1) == NULL);
    CHECK(FwPrCreate(1, 0, 2, 1, 3) == NULL);
}

TEST(a_refused_node_gives_its_first_error_and_takes_nothing) {
    FW_PR_INST(procedure, 2, 2, 4, 1, 0)
    FwPrDesc_t pr = &procedure;
    FwPrInit(pr);
    EXPECT_CODE(FwPrAddActionNode(pr, 0, NULL), prNullAction);
    EXPECT_CODE(FwPrAddActionNode(pr, 3, prA), prIllActNodeId);
    EXPECT_CODE(FwPrAddDecisionNode(pr, 0, 1), prIllDecNodeId);
    EXPECT_CODE(FwPrAddDecisionNode(pr, 1, 1), prIllNOfOutFlows);
    EXPECT_CODE(FwPrAddDecisionNode(pr, 1, 4), prTooManyOutFlows);
    EXPECT_CODE(FwPrAddDecisionNode(pr, 3, 2), prIllDecNodeId);
    EXPECT_CODE(FwPrAddDecisionNode(pr, 1, 2), prIllDecNodeId);
    EXPECT_CODE(FwPrAddActionNode(pr, 1, prB), prIllDecNodeId);
    EXPECT_CODE(FwPrAddDecisionNode(pr, 1, 1), prDecNodeIdInUse);
    EXPECT_CODE(FwPrAddActionNode(pr, 1, prA), prActNodeIdInUse);
    EXPECT_CODE(FwPrAddActionNode(pr, 2, prA), prTooManyOutFlows);
}

TEST(a_refused_flow_gives_its_first_error) {
    FW_PR_INST(procedure, 2, 2, 4, 1, 0)
    FwPrDesc_t pr = &procedure;
    FwPrInit(pr);
    FwPrAddActionNode(pr, 1, prA);
    FwPrAddDecisionNode(pr, 1, 2);
    FwPrAddFlowIniToAct(pr, 1, NULL);
    FwPrAddFlowActToDec(pr, 1, 1, NULL);
    FwPrAddFlowDecToFin(pr, 1, NULL);
    EXPECT_CODE(FwPrAddFlowDecToFin(pr, 1, NULL), prSuccess);
    EXPECT_CODE(FwPrAddFlowActToAct(pr, 0, 1, prP), prIllFlowSrc);
    EXPECT_CODE(FwPrAddFlowActToDec(pr, 2, 1, prP), prUndefinedFlowSrc);
    EXPECT_CODE(FwPrAddFlowActToFin(pr, 1, prP), prTooManyFlows);
    EXPECT_CODE(FwPrAddFlowDecToAct(pr, 3, 1, prP), prIllFlowSrc);
    EXPECT_CODE(FwPrAddFlowDecToFin(pr, 1, prP), prTooManyFlows);
    EXPECT_CODE(FwPrAddFlowDecToDec(pr, 2, 1, prP), prUndefinedFlowSrc);
    EXPECT_CODE(FwPrAddFlowIniToDec(pr, 1, prP), prTooManyFlows);
}

TEST(one_action_too_many_becomes_the_first_and_one_guard_too_many_is_true) {
    FW_PR_INST_NODEC(procedure, 2, 3, 1, 0)
    FwPrDesc_t pr = &procedure;
    FwPrInit(pr);
    FwPrAddActionNode(pr, 1, prA);
    EXPECT_CODE(FwPrAddActionNode(pr, 2, prB), prTooManyActions);
    EXPECT_CODE(FwPrAddFlowIniToAct(pr, 1, prP), prTooManyGuards);
    FwPrAddFlowActToAct(pr, 1, 2, NULL);
    FwPrAddFlowActToFin(pr, 2, NULL);
    FwPrRun(pr);
    EXPECT_TRACE("AA");
    CHECK_EQ(FwPrCheck(pr), prConfigErr);
}

TEST(the_check_of_a_procedure_gives_its_first_fault) {
    /* A negative destination is a decision node. */
    static const struct {
        FwPrCounterS1_t fromInitial, fromAction, flows, actions, guards;
        FwPrErrCode_t code;
    } cases[] = {
        {1, -1, 5, 1, 1, prSuccess},         {3, -1, 6, 2, 2, prNullFlow},
        {3, -2, 5, 2, 2, prIllegalADest},    {-2, 3, 5, 2, 2, prIllegalDDest},
        {0, 0, 5, 2, 2, prTooFewActions},    {0, 0, 5, 1, 2, prTooFewGuards},
        {0, 0, 5, 1, 1, prUnreachableANode}, {1, 0, 5, 1, 1, prUnreachableDNode},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        FwPrDesc_t pr = FwPrCreate(2, 1, cases[i].flows, cases[i].actions, cases[i].guards);
        FwPrAddActionNode(pr, 2, prA);
        CHECK_EQ(FwPrCheck(pr), prNullActNode);
        FwPrAddActionNode(pr, 1, prA);
        CHECK_EQ(FwPrCheck(pr), prNullDecNode);
        FwPrAddDecisionNode(pr, 1, 2);
        FwPrAddFlowIniToAct(pr, cases[i].fromInitial, NULL);
        FwPrAddFlowActToAct(pr, 1, cases[i].fromAction, NULL);
        FwPrAddFlowActToFin(pr, 2, NULL);
        FwPrAddFlowDecToAct(pr, 1, 2, PrDummyGuard);
        FwPrAddFlowDecToFin(pr, 1, PrDummyGuard);
        CHECK_EQ(FwPrCheck(pr), cases[i].code);
        CHECK_EQ(FwPrGetErrCode(pr), prSuccess);
        FwPrRelease(pr);
    }
}

static FwPrDesc_t waiter(void) {
    FW_PR_INST_NODEC(pr, 2, 3, 2, 1)
    FwPrInit(&pr);
    return configureWaiter(&pr);
}

TEST(a_procedure_waits_at_a_false_guard_without_repeating_the_action) {
    FwPrDesc_t pr = waiter();
    FwPrExecute(pr);
    CHECK(FwPrIsStarted(pr) == 0 && FwPrGetCurNode(pr) == 0 && FwPrGetExecCnt(pr) == 0);
    FwPrStart(pr);
    CHECK(FwPrIsStarted(pr) == 1 && FwPrGetCurNode(pr) == -1);
    EXPECT_TRACE("");
    FwPrExecute(pr);
    FwPrStart(pr);
    FwPrExecute(pr);
    EXPECT_TRACE("App");
    CHECK(FwPrGetCurNode(pr) == 1 && FwPrGetExecCnt(pr) == 2 && FwPrGetNodeExecCnt(pr) == 1);
    p = 1;
    FwPrExecute(pr);
    EXPECT_TRACE("pB");
    CHECK(!FwPrIsStarted(pr) && FwPrGetExecCnt(pr) == 3 && FwPrGetNodeExecCnt(pr) == 0);
}

TEST(run_goes_on_from_where_a_procedure_is_and_always_stops_it) {
    FwPrDesc_t pr = waiter();
    FwPrStart(pr);
    FwPrExecute(pr);
    FwPrRun(pr);
    EXPECT_TRACE("App");
    CHECK(!FwPrIsStarted(pr) && FwPrGetExecCnt(pr) == 2 && FwPrGetNodeExecCnt(pr) == 1);
    FwPrRun(pr);
    EXPECT_TRACE("Ap");
    CHECK_EQ(FwPrGetExecCnt(pr), 1);
}

/* Decision 1: p to A, q to decision 2. Decision 2: r to B, p to the end. A and B wait one cycle. */
static FwPrDesc_t decider(void) {
    FW_PR_INST(pr, 2, 2, 7, 2, 4)
    FwPrInit(&pr);
    FwPrAddDecisionNode(&pr, 2, 2);
    FwPrAddActionNode(&pr, 1, prA);
    FwPrAddDecisionNode(&pr, 1, 2);
    FwPrAddActionNode(&pr, 2, prB);
    FwPrAddFlowIniToDec(&pr, 1, CrFwWaitOnePrCycle);
    FwPrAddFlowDecToAct(&pr, 1, 1, prP);
    FwPrAddFlowDecToDec(&pr, 1, 2, prQ);
    FwPrAddFlowDecToAct(&pr, 2, 2, prR);
    FwPrAddFlowDecToFin(&pr, 2, prP);
    FwPrAddFlowActToDec(&pr, 1, 2, CrFwWaitOnePrCycle);
    FwPrAddFlowActToDec(&pr, 2, 1, CrFwWaitOnePrCycle);
    CHECK_EQ(FwPrCheck(&pr), prSuccess);
    FwPrStart(&pr);
    return &pr;
}

TEST(decisions_follow_their_first_true_guard) {
    FwPrDesc_t pr = decider();
    q = r = 1;
    FwPrExecute(pr);
    EXPECT_TRACE("pqrB");
    p = 1;
    FwPrExecute(pr);
    EXPECT_TRACE("pA");
    r = 0;
    FwPrExecute(pr);
    EXPECT_TRACE("rp");
    CHECK(!FwPrIsStarted(pr) && FwPrGetErrCode(pr) == prSuccess);
}

TEST(a_decision_with_no_true_guard_is_tried_again_from_the_last_node) {
    FwPrDesc_t pr = decider();
    q = 1;
    EXPECT_CODE(FwPrExecute(pr), prFlowErr);
    EXPECT_TRACE("pqrp");
    CHECK_EQ(FwPrGetCurNode(pr), -1);
    p = 1;
    EXPECT_CODE(FwPrExecute(pr), prFlowErr);
    EXPECT_TRACE("pA");
}

TEST(only_a_decision_looks_beyond_the_low_byte_of_a_guard) {
    FwPrDesc_t pr = waiter();
    p = 256;
    FwPrRun(pr);
    EXPECT_TRACE("Ap");
    FwPrExecute(decider());
    EXPECT_TRACE("pA");
}

static void countUp(FwPrDesc_t pr) {
    ++*(int*)FwPrGetData(pr);
}

static FwPrBool_t isBelowThousand(FwPrDesc_t pr) {
    return *(int*)FwPrGetData(pr) < 1000;
}

TEST(one_execution_can_pass_a_node_many_times) {
    int count = 0;
    FW_PR_INST_NODEC(pr, 1, 2, 1, 1)
    FwPrSetData(&pr, &count);
    EXPECT_BAD_HANDLE(FwPrStart(&pr));
    EXPECT_BAD_HANDLE(FwPrAddActionNode(&pr, 1, countUp));
    FwPrInit(&pr);
    FwPrAddActionNode(&pr, 1, countUp);
    FwPrAddFlowIniToAct(&pr, 1, NULL);
    FwPrAddFlowActToAct(&pr, 1, 1, isBelowThousand);
    FwPrRun(&pr);
    CHECK_EQ(count, 1000);
}

TEST(an_action_that_stops_its_procedure_does_not_end_the_execution) {
    FW_PR_INST_NODEC(pr, 2, 3, 2, 2)
    FwPrInit(&pr);
    FwPrAddActionNode(&pr, 1, FwPrStop);
    FwPrAddActionNode(&pr, 2, prB);
    FwPrAddFlowIniToAct(&pr, 1, NULL);
    FwPrAddFlowActToAct(&pr, 1, 2, prP);
    FwPrAddFlowActToFin(&pr, 2, prQ);
    FwPrStart(&pr);
    FwPrExecute(&pr);
    CHECK_EQ(FwPrIsStarted(&pr), 0);
    p = 1;
    FwPrStart(&pr);
    FwPrExecute(&pr);
    EXPECT_TRACE("ppBq");
    CHECK_EQ(FwPrGetCurNode(&pr), 2);
}

TEST(a_procedure_that_runs_into_what_was_never_added_has_a_flow_error) {
    FwPrDesc_t pr = waiter();
    FwPrStart(pr);
    FwPrExecute(pr);
    FwPrInit(pr);
    CHECK(FwPrGetCurNode(pr) == 1 && FwPrCheck(pr) == prNullActNode);
    EXPECT_CODE(FwPrExecute(pr), prFlowErr);
    EXPECT_CODE(FwPrAddActionNode(pr, 1, prA), prTooManyOutFlows);
    FwPrStop(pr);
    FwPrAddFlowIniToAct(pr, 9, NULL);
    EXPECT_CODE(FwPrRun(pr), prFlowErr);
    EXPECT_TRACE("Ap");
}
