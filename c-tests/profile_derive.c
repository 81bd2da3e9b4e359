/* Deriving, overriding, embedding and releasing. On the host, the sanitizer watches the heap. */
#include "profile.h"

static void cycle(FwSmDesc_t sm) {
    FwSmStart(sm);
    FwSmExecute(sm);
    FwSmMakeTrans(sm, GO);
    FwSmStop(sm);
}

TEST(a_derived_machine_starts_afresh_with_the_callbacks_and_error_of_its_base) {
    FwSmDesc_t base = createToggle(NULL), child = FwSmCreateDer(base), grandchild;
    FwSmOverrideAction(child, smA, smD);
    FwSmSetData(child, &p);
    FwSmStart(child);
    FwSmExecute(child);
    FwSmAddTransIpsToSta(child, 2, NULL);
    EXPECT_TRACE("DB");

    grandchild = FwSmCreateDer(child);
    CHECK(!FwSmIsStarted(grandchild) && FwSmGetExecCnt(grandchild) == 0);
    CHECK(FwSmGetData(grandchild) == NULL);
    CHECK_EQ(FwSmGetErrCode(grandchild), smTooManyTrans);

    FwSmOverrideAction(child, smB, smE);
    FwSmOverrideGuard(child, smP, smQ);
    cycle(child);
    EXPECT_TRACE("EqC");
    cycle(base);
    EXPECT_TRACE("ABpC");
    FwSmReleaseDer(child);
    cycle(grandchild);
    EXPECT_TRACE("DBpC");
    FwSmReleaseDer(grandchild);
    FwSmRelease(base);
}

TEST(an_override_needs_a_derived_machine_that_has_the_old_function) {
    FwSmDesc_t base = createToggle(NULL), sm = FwSmCreateDer(base);
    FwSmOverrideAction(base, smF, smD);
    CHECK_EQ(FwSmGetErrCode(base), smNotDerivedSM);
    FwSmOverrideAction(sm, smA, NULL);
    CHECK_EQ(FwSmCheck(sm), smTooFewActions);
    FwSmOverrideAction(sm, smA, smD);
    CHECK_EQ(FwSmGetErrCode(sm), smUndefAction);
    FwSmOverrideGuard(sm, SmDummyGuard, smQ);
    CHECK_EQ(FwSmGetErrCode(sm), smUndefGuard);
    FwSmOverrideAction(sm, NULL, smD);
    CHECK_EQ(FwSmGetErrCode(sm), smUndefAction);

    /* NULL does nothing, and is true. */
    FwSmOverrideGuard(sm, smP, NULL);
    FwSmStart(sm);
    FwSmMakeTrans(sm, GO);
    EXPECT_TRACE("C");
    FwSmRelease(base);
    FwSmReleaseDer(sm);
}

TEST(overriding_never_merges_two_functions) {
    FwSmDesc_t base = createToggle(NULL), sm = FwSmCreateDer(base);
    FwSmOverrideAction(sm, smA, smB);
    CHECK_EQ(FwSmCheck(sm), smSuccess);
    /* The do action was registered first. */
    FwSmOverrideAction(sm, smB, smE);
    cycle(sm);
    EXPECT_TRACE("BEpC");
    FwSmReleaseDer(sm);
    FwSmRelease(base);
}

static FwSmDesc_t caller;
static void noteCaller(FwSmDesc_t sm) {
    caller = sm;
}

TEST(deriving_on_the_heap_derives_the_embedded_machines_too) {
    FwSmDesc_t base = createToggle(createToggle(createToggle(NULL))), sm = FwSmCreateDer(base);
    FwSmDesc_t middle = FwSmGetEmbSm(sm, 1), inner = FwSmGetEmbSm(middle, 1);
    CHECK(middle != FwSmGetEmbSm(base, 1) && FwSmGetEmbSm(inner, 1) == NULL);
    FwSmOverrideAction(inner, smA, noteCaller);
    FwSmOverrideAction(sm, smA, smD);
    FwSmStart(sm);
    EXPECT_TRACE("DA");
    CHECK(caller == inner && !FwSmIsStarted(FwSmGetEmbSm(base, 1)));

    FwSmReleaseRec(base);
    CHECK(FwSmGetEmbSm(sm, 1) == middle);
    FwSmReleaseDer(middle);
    FwSmReleaseDer(sm);
    FwSmReleaseDer(inner);
    EXPECT_TRACE("");
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(a_static_derived_machine_embeds_only_what_it_is_given) {
    FW_SM_INST_DER(sm, 3, 3, 1)
    FwSmDesc_t embedded = createToggle(NULL), base = createToggle(embedded);
    FwSmSetData(&sm, &p);
    FwSmInitDer(&sm, base);
    CHECK(FwSmGetEmbSm(&sm, 1) == NULL && FwSmGetData(&sm) == &p);
    FwSmEmbed(&sm, 1, NULL);
    FwSmEmbed(&sm, 1, embedded);
    CHECK_EQ(FwSmCheckRec(&sm), smSuccess);
    CHECK_EQ(FwSmIsStarted(embedded), 0);
    FwSmEmbed(&sm, 1, NULL);
    CHECK_EQ(FwSmGetErrCode(&sm), smEsmDefined);
    FwSmEmbed(&sm, 3, embedded);
    CHECK_EQ(FwSmGetErrCode(&sm), smIllStateId);
    FwSmOverrideAction(&sm, smA, smD);
    FwSmStart(&sm);
    EXPECT_TRACE("DA");

    FwSmInitDer(&sm, base);
    CHECK(!FwSmIsStarted(&sm) && FwSmGetErrCode(&sm) == smSuccess);
    FwSmStart(&sm);
    EXPECT_TRACE("A");
    FwSmEmbed(base, 0, embedded);
    CHECK_EQ(FwSmGetErrCode(base), smNotDerivedSM);
    FwSmReleaseRec(base);
}

TEST(a_static_derived_descriptor_must_have_the_counts_of_its_base) {
    FW_SM_INST_DER(actions, 2, 2, 2)
    FW_SM_INST_DER(guards, 2, 3, 0)
    FW_PR_INST_DER(prActions, 3, 0)
    FW_PR_INST_DER(prGuards, 2, 2)
    FwSmDesc_t sm = createToggle(NULL);
    FwPrDesc_t pr = createWaiter();
    FwSmInitDer(&actions, sm);
    FwSmInitDer(&guards, sm);
    FwPrInitDer(&prActions, pr);
    FwPrInitDer(&prGuards, pr);
    CHECK_EQ(FwSmGetErrCode(&actions), smWrongNOfActions);
    CHECK_EQ(FwSmGetErrCode(&guards), smWrongNOfGuards);
    CHECK_EQ(FwPrGetErrCode(&prActions), prWrongNOfActions);
    CHECK_EQ(FwPrGetErrCode(&prGuards), prWrongNOfGuards);
    EXPECT_BAD_HANDLE(FwSmStart(&guards));
    EXPECT_BAD_HANDLE(FwPrRun(&prGuards));
    EXPECT_BAD_HANDLE(FwSmInit(&guards));
    EXPECT_BAD_HANDLE(FwSmInitDer(&actions, &guards));
    FwSmInitDer(sm, sm);
    CHECK_EQ(FwSmGetErrCode(sm), smNotDerivedSM);
    FwSmRelease(sm);
    FwPrRelease(pr);
}

TEST(a_derived_procedure_is_overridden_and_run_on_its_own) {
    FW_PR_INST_DER(fixed, 2, 1)
    FwPrDesc_t base = createWaiter(), pr = FwPrCreateDer(base);
    FwPrOverrideAction(pr, prB, prC);
    FwPrInitDer(&fixed, pr);
    FwPrOverrideGuard(&fixed, prP, prQ);
    p = q = 1;
    FwPrRun(base);
    FwPrRun(pr);
    FwPrRun(&fixed);
    EXPECT_TRACE("ApBApCAqC");
    CHECK_EQ(FwPrCheck(&fixed), prSuccess);

    FwPrOverrideAction(pr, prB, prA);
    CHECK_EQ(FwPrGetErrCode(pr), prUndefAction);
    FwPrOverrideGuard(pr, prQ, prR);
    CHECK_EQ(FwPrGetErrCode(pr), prUndefGuard);
    FwPrAddActionNode(pr, 1, prA);
    CHECK_EQ(FwPrGetErrCode(pr), prActNodeIdInUse);
    FwPrOverrideGuard(base, prP, prR);
    CHECK_EQ(FwPrGetErrCode(base), prNotDerivedPr);
    FwPrRelease(base);
    EXPECT_BAD_HANDLE(FwPrRun(pr));
    FwPrReleaseDer(pr);
}

TEST(a_static_machine_whose_base_is_released_runs_again_with_a_new_one) {
    FW_SM_INST_DER(sm, 2, 3, 1)
    FwSmDesc_t first = createToggle(NULL), second = createToggle(NULL), third = createToggle(NULL);
    FwSmInitDer(&sm, first);
    FwSmRelease(first);
    EXPECT_BAD_HANDLE(FwSmStart(&sm));
    CHECK_EQ(FwSmCheck(&sm), smConfigErr);

    /* It is no longer tied to a base that it has left. */
    FwSmInitDer(&sm, second);
    FwSmInitDer(&sm, third);
    FwSmInitDer(&sm, &sm);
    FwSmRelease(second);
    cycle(&sm);
    EXPECT_TRACE("ABpC");
    FwSmRelease(third);
    EXPECT_BAD_HANDLE(FwSmStart(&sm));
}

TEST(a_family_of_machines_can_be_released_in_any_order) {
    enum { SIZE = 6 };
    for (int round = 0; round < 50; round++) {
        FwSmDesc_t family[SIZE] = {createToggle(NULL)};
        for (unsigned i = 1; i < SIZE; i++) {
            family[i] = FwSmCreateDer(family[randomBelow(i)]);
        }
        for (int left = SIZE; left > 0;) {
            unsigned i = randomBelow(SIZE);
            if (family[i] != NULL) {
                FwSmStart(family[i]);
                EXPECT_TRACE(family[0] != NULL ? "A" : "");
                (i == 0 ? FwSmRelease : FwSmReleaseDer)(family[i]);
                family[i] = NULL;
                left--;
            }
        }
    }
}

TEST(a_recursive_release_frees_each_machine_once_and_leaves_static_ones) {
    FW_SM_INST_NOCPS(fixed, 2, 3, 3, 1)
    FwSmDesc_t shared = createToggle(&fixed), sm = FwSmCreate(2, 0, 1, 0, 0);
    FwSmInit(&fixed);
    configureToggle(&fixed, NULL);
    FwSmAddState(sm, 1, 0, NULL, NULL, NULL, shared);
    FwSmAddState(sm, 2, 0, NULL, NULL, NULL, createToggle(shared));
    FwSmReleaseRec(sm);
    CHECK_EQ(FwSmCheck(&fixed), smSuccess);
}

TEST(a_callback_that_releases_its_own_machine_ends_the_call) {
    static const struct {
        FwSmAction_t replaced;
        const char* trace;
    } cases[] = {{smA, ""}, {smB, "A"}, {smC, "ABp"}};
    FwSmDesc_t base = createToggle(NULL);
    p = 1;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        FwSmDesc_t sm = FwSmCreateDer(base);
        FwSmOverrideAction(sm, cases[i].replaced, FwSmReleaseDer);
        FwSmStart(sm);
        if (i >= 1) {
            FwSmExecute(sm);
        }
        if (i >= 2) {
            FwSmMakeTrans(sm, GO);
        }
        EXPECT_TRACE(cases[i].trace);
    }
    FwSmRelease(base);
}

static void releaseData(FwSmDesc_t sm) {
    FwSmReleaseRec(FwSmGetData(sm));
}

TEST(an_embedded_machine_can_release_the_whole_tree_from_a_callback) {
    FwSmDesc_t base = createToggle(createToggle(NULL)), sm = FwSmCreateDer(base);
    FwSmSetData(FwSmGetEmbSm(sm, 1), sm);
    FwSmOverrideAction(FwSmGetEmbSm(sm, 1), smC, releaseData);
    p = 1;
    FwSmStart(sm);
    FwSmMakeTrans(sm, GO);
    EXPECT_TRACE("AAp");
    FwSmReleaseRec(base);
}

TEST(a_callback_that_releases_its_own_procedure_ends_the_call) {
    FwPrDesc_t base = createWaiter(), pr = FwPrCreateDer(base);
    FwPrOverrideAction(pr, prA, FwPrReleaseDer);
    FwPrRun(pr);
    EXPECT_TRACE("");
    FwPrRelease(base);
}
