/* The bare base component, components derived from it, and the dummy execution procedure. */
#include "profile.h"

#include "harness/rig.h"

static CrFwCmpData_t data;

static FwSmDesc_t attach(FwSmDesc_t sm, FwPrDesc_t init, FwPrDesc_t reset, FwPrDesc_t execution) {
    data.initProc = init;
    data.resetProc = reset;
    data.execProc = execution;
    FwSmSetData(sm, &data);
    FwPrSetData(init, &data);
    FwPrSetData(reset, &data);
    return sm;
}

static FwSmDesc_t bare(void) {
    return attach(CrFwBaseCmpMake(), CrFwCmpGetInitProc(), CrFwCmpGetResetProc(),
                  CrFwBaseCmpGetDummyExecProc());
}

static void configure(FwSmDesc_t sm) {
    FwSmStart(sm);
    CrFwCmpInit(sm);
    CrFwCmpReset(sm);
    CHECK(CrFwCmpIsInConfigured(sm));
}

TEST(the_bare_component_and_its_procedures_are_complete_and_stopped_at_first) {
    const FwPrDesc_t procedures[] = {CrFwCmpGetInitProc(), CrFwCmpGetResetProc(),
                                     CrFwBaseCmpGetDummyExecProc()};
    FwSmDesc_t sm = CrFwBaseCmpMake();
    CHECK(sm == CrFwBaseCmpMake() && FwSmGetData(sm) == NULL && !CrFwCmpIsStarted(sm));
    CHECK_EQ(FwSmCheckRec(sm), smSuccess);
    for (size_t i = 0; i < COUNT_OF(procedures); i++) {
        CHECK(FwPrCheck(procedures[i]) == prSuccess && !FwPrIsStarted(procedures[i]));
    }
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(the_bare_component_follows_the_life_cycle) {
    FwSmDesc_t sm = bare();
    data.instanceId = 5;
    data.typeId = 77;
    CHECK(CrFwCmpGetInstanceId(sm) == 5 && CrFwCmpGetTypeId(sm) == 77);
    CHECK(CrFwCmpGetInitPr(sm) == data.initProc && CrFwCmpGetResetPr(sm) == data.resetProc);
    FwSmStart(sm);
    CrFwCmpReset(sm);
    CrFwCmpShutdown(sm);
    CrFwCmpExecute(sm);
    CHECK(CrFwCmpIsInCreated(sm) && FwSmGetExecCnt(sm) == 1);
    CrFwCmpInit(sm);
    CrFwCmpShutdown(sm);
    CHECK(CrFwCmpIsInInitialized(sm) && data.outcome == 1 && !FwPrIsStarted(data.execProc));
    CrFwCmpReset(sm);
    CrFwCmpInit(sm);
    CrFwCmpExecute(sm);
    CrFwCmpExecute(sm);
    CHECK(CrFwCmpIsInConfigured(sm) && FwSmGetStateExecCnt(sm) == 2);
    CHECK(FwPrIsStarted(CrFwCmpGetExecPr(sm)) && FwPrGetExecCnt(data.execProc) == 2);
    CHECK(!FwPrIsStarted(data.initProc) && !FwPrIsStarted(data.resetProc));
    CrFwCmpReset(sm);
    CHECK(CrFwCmpIsInConfigured(sm) && FwSmGetStateExecCnt(sm) == 0);
    CrFwCmpShutdown(sm);
    CHECK(!CrFwCmpIsStarted(sm) && !FwPrIsStarted(data.execProc));
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(the_bare_component_does_not_initialise_without_data) {
    FwSmDesc_t sm = CrFwBaseCmpMake();
    FwSmStart(sm);
    EXPECT_BAD_HANDLE(CrFwCmpInit(sm));
    EXPECT_BAD_HANDLE(CrFwSetSmOutcome(sm, 1));
    EXPECT_BAD_HANDLE(FwSmRelease(sm));
    FwSmInit(sm);
    CHECK(CrFwCmpIsInCreated(sm) && FwSmCheck(sm) == smSuccess);
}

static void checkWithP(FwPrDesc_t pr) {
    CHECK(FwPrIsStarted(pr));
    trace('p');
    CrFwSetPrOutcome(pr, (CrFwOutcome_t)p);
}

static void actWithQ(FwPrDesc_t pr) {
    trace('q');
    CrFwSetPrOutcome(pr, (CrFwOutcome_t)q);
}

/* Both checks leave p and both actions q. Its work is A, and its shutdown action C. */
static FwSmDesc_t derivedComponent(void) {
    FW_SM_INST_DER(sm, 3, 6, 1)
    FW_PR_INST_DER(init, 2, 1)
    FW_PR_INST_DER(reset, 2, 1)
    FW_PR_INST_DER(execution, 1, 1)
    FwSmInitDer(&sm, CrFwBaseCmpMake());
    FwPrInitDer(&init, CrFwCmpGetInitProc());
    FwPrInitDer(&reset, CrFwCmpGetResetProc());
    FwPrInitDer(&execution, CrFwBaseCmpGetDummyExecProc());
    FwSmOverrideAction(&sm, CrFwBaseCmpDefShutdownAction, smC);
    FwPrOverrideAction(&init, CrFwBaseCmpDefInitCheck, checkWithP);
    FwPrOverrideAction(&init, CrFwBaseCmpDefInitAction, actWithQ);
    FwPrOverrideAction(&reset, CrFwBaseCmpDefConfigCheck, checkWithP);
    FwPrOverrideAction(&reset, CrFwBaseCmpDefConfigAction, actWithQ);
    FwPrOverrideAction(&execution, CwFwBaseCmpDummyExecAction, prA);
    return attach(&sm, &init, &reset, &execution);
}

TEST(a_derived_component_acts_unless_its_check_gives_0_and_moves_on_exactly_1) {
    static const struct {
        int check, action;
        const char* trace;
        FwSmCounterS1_t afterInit, afterReset;
    } cases[] = {{0, 1, "p", 1, 2}, {1, 2, "pq", 1, 2}, {1, 0, "pq", 1, 2}, {2, 1, "pq", 2, 3}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        FwSmDesc_t sm = derivedComponent();
        p = cases[i].check;
        q = cases[i].action;
        FwSmStart(sm);
        CrFwCmpInit(sm);
        EXPECT_TRACE(cases[i].trace);
        CHECK_EQ(FwSmGetCurState(sm), cases[i].afterInit);

        FwSmStop(sm);
        p = q = 1;
        configure(sm);
        EXPECT_TRACE("pqpq");
        p = cases[i].check;
        q = cases[i].action;
        CrFwCmpReset(sm);
        EXPECT_TRACE(cases[i].trace);
        CHECK_EQ(FwSmGetCurState(sm), cases[i].afterReset);
        CHECK_EQ(FwPrIsStarted(data.execProc), CrFwCmpIsInConfigured(sm));
    }
}

TEST(a_derived_component_works_once_in_each_execute_and_can_have_sub_states) {
    FwSmDesc_t sm = derivedComponent(), substates = createToggle(NULL);
    FwSmEmbed(sm, CR_FW_BASE_STATE_CONFIGURED, substates);
    p = q = 1;
    configure(sm);
    EXPECT_TRACE("pqpqA");
    FwSmMakeTrans(sm, GO);
    EXPECT_TRACE("pC");
    CHECK_EQ(FwSmGetCurStateEmb(sm), 2);
    CrFwCmpExecute(sm);
    CrFwCmpExecute(sm);
    CrFwCmpShutdown(sm);
    EXPECT_TRACE("AAC");
    FwSmRelease(substates);
}

TEST(a_component_can_be_derived_on_the_heap) {
    FwSmDesc_t sm = attach(FwSmCreateDer(CrFwBaseCmpMake()), FwPrCreateDer(CrFwCmpGetInitProc()),
                           FwPrCreateDer(CrFwCmpGetResetProc()), createWaiter());
    configure(sm);
    CrFwCmpExecute(sm);
    FwSmStop(sm);
    EXPECT_TRACE("Ap");
    CHECK(!FwPrIsStarted(data.execProc) && !CrFwCmpIsStarted(CrFwBaseCmpMake()));
    FwPrReleaseDer(data.initProc);
    FwPrReleaseDer(data.resetProc);
    FwPrRelease(data.execProc);
    FwSmReleaseDer(sm);
}

TEST(the_outcome_functions_take_any_descriptor_with_component_data) {
    FwSmDesc_t sm = createToggle(NULL);
    FwPrDesc_t pr = createWaiter();
    FwSmSetData(sm, &data);
    FwPrSetData(pr, &data);
    for (CrFwOutcome_t outcome = 0; outcome < 4; outcome++) {
        CrFwSetSmOutcome(sm, outcome);
        CHECK_EQ(data.outcome, outcome);
        CHECK_EQ(CrFwIsSmOutcomeZero(sm), outcome == 0);
        CHECK_EQ(CrFwIsSmOutcomeOne(sm), outcome == 1);
        CHECK_EQ(CrFwIsSmOutcomeTwo(sm), outcome == 2);
        CHECK_EQ(CrFwIsPrOutcomeOne(pr), outcome);
    }
    CrFwSetPrOutcome(pr, 9);
    CHECK_EQ(CrFwGetSmOutcome(sm), 9);
    CrFwSmSuccessAction(sm);
    CHECK_EQ(data.outcome, 1);
    FwSmRelease(sm);
    FwPrRelease(pr);
}

TEST(components_with_no_work_share_the_dummy_procedure) {
    FwPrDesc_t dummy = CrFwBaseCmpGetDummyExecProc();
    FwSmDesc_t registry = CrFwInRegistryMake(), manager = CrFwInManagerMake(0);
    CHECK(CrFwCmpGetExecPr(registry) == dummy && CrFwCmpGetExecPr(CrFwOutStreamMake(0)) == dummy);
    configure(manager);
    CHECK(FwPrIsStarted(CrFwCmpGetExecPr(manager)) && !FwPrIsStarted(dummy));
    configure(registry);
    CrFwCmpInit(CrFwOutFactoryMake());
    CHECK(FwPrIsStarted(dummy));
    CrFwCmpShutdown(registry);
    CHECK(!FwPrIsStarted(dummy) && FwPrIsStarted(CrFwCmpGetExecPr(manager)));
}

TEST(driving_the_bare_component_does_not_disturb_the_framework) {
    FwSmDesc_t sm = bare(), report;
    startRig();
    configure(sm);
    CrFwCmpShutdown(sm);
    report = CrFwOutFactoryMakeOutCmp(1, 1, 0, 0);
    CHECK(CrFwCmpGetExecPr(report) == data.execProc && FwPrIsStarted(data.execProc));

    FwPrStop(data.execProc);
    FwSmSetData(sm, NULL);
    FwPrSetData(data.initProc, NULL);
    FwPrSetData(data.resetProc, NULL);
    CrFwOutCmpSetDest(report, GROUND);
    CrFwOutLoaderLoad(report);
    tick(1);
    CHECK_EQ(ground.taken, 1);
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}
