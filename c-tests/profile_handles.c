/* The FW Profile calls on handles that are not the application's own. */
#include "profile.h"

#include "harness/rig.h"

TEST(every_machine_call_refuses_null_and_a_procedure) {
    FW_PR_INST_NODEC(procedure, 2, 3, 2, 1)
    FW_SM_INST_DER(derived, 2, 3, 1)
    const FwSmDesc_t handles[] = {NULL, (FwSmDesc_t)(void*)&procedure};
    const FwSmAction_t calls[] = {FwSmStart,   FwSmStop,       FwSmExecute,    FwSmInit,
                                  FwSmRelease, FwSmReleaseDer, FwSmReleaseRec, CrFwCmpInit};
    FwPrInit(&procedure);
    for (size_t i = 0; i < COUNT_OF(handles); i++) {
        FwSmDesc_t sm = handles[i];
        for (size_t call = 0; call < COUNT_OF(calls); call++) {
            EXPECT_BAD_HANDLE(calls[call](sm));
        }
        EXPECT_BAD_HANDLE(FwSmMakeTrans(sm, GO));
        EXPECT_BAD_HANDLE(configureToggle(sm, NULL));
        EXPECT_BAD_HANDLE(FwSmAddChoicePseudoState(sm, 1, 1));
        EXPECT_BAD_HANDLE(FwSmSetData(sm, &p));
        EXPECT_BAD_HANDLE(FwSmOverrideAction(sm, smA, smB));
        EXPECT_BAD_HANDLE(FwSmOverrideGuard(sm, smP, smQ));
        EXPECT_BAD_HANDLE(FwSmEmbed(sm, 1, NULL));
        EXPECT_BAD_HANDLE(FwSmInitDer(sm, sm));
        EXPECT_BAD_HANDLE(FwSmInitDer(&derived, sm));
        EXPECT_BAD_HANDLE(CHECK(!FwSmCreateDer(sm) && !FwSmGetData(sm)));
        EXPECT_BAD_HANDLE(CHECK(!FwSmGetEmbSm(sm, 1) && !FwSmGetEmbSmCur(sm)));
        EXPECT_BAD_HANDLE(CHECK(!FwSmIsStarted(sm) && !FwSmGetCurState(sm)));
        EXPECT_BAD_HANDLE(CHECK(!FwSmGetExecCnt(sm) && !FwSmGetStateExecCnt(sm)));
        EXPECT_BAD_HANDLE(CHECK_EQ(FwSmGetCurStateEmb(sm), -1));
        EXPECT_BAD_HANDLE(CHECK_EQ(FwSmGetErrCode(sm), smConfigErr));
        EXPECT_BAD_HANDLE(CHECK(FwSmCheck(sm) == smConfigErr && FwSmCheckRec(sm) == smConfigErr));
    }
    CHECK_EQ(FwPrCheck(configureWaiter(&procedure)), prSuccess);
}

TEST(every_procedure_call_refuses_null_and_a_machine) {
    const FwPrDesc_t handles[] = {NULL, (FwPrDesc_t)(void*)CrFwBaseCmpMake()};
    const FwPrAction_t calls[] = {FwPrStart, FwPrStop,    FwPrExecute,   FwPrRun,
                                  FwPrInit,  FwPrRelease, FwPrReleaseDer};
    for (size_t i = 0; i < COUNT_OF(handles); i++) {
        FwPrDesc_t pr = handles[i];
        for (size_t call = 0; call < COUNT_OF(calls); call++) {
            EXPECT_BAD_HANDLE(calls[call](pr));
        }
        EXPECT_BAD_HANDLE(configureWaiter(pr));
        EXPECT_BAD_HANDLE(FwPrAddDecisionNode(pr, 1, 2));
        EXPECT_BAD_HANDLE(FwPrSetData(pr, &p));
        EXPECT_BAD_HANDLE(FwPrOverrideAction(pr, prA, prB));
        EXPECT_BAD_HANDLE(FwPrOverrideGuard(pr, prP, prQ));
        EXPECT_BAD_HANDLE(FwPrInitDer(pr, pr));
        EXPECT_BAD_HANDLE(CHECK(!FwPrCreateDer(pr) && !FwPrGetData(pr)));
        EXPECT_BAD_HANDLE(CHECK(!FwPrIsStarted(pr) && !FwPrGetCurNode(pr)));
        EXPECT_BAD_HANDLE(CHECK(!FwPrGetExecCnt(pr) && !FwPrGetNodeExecCnt(pr)));
        EXPECT_BAD_HANDLE(CHECK(FwPrCheck(pr) == prConfigErr && FwPrGetErrCode(pr) == prConfigErr));
    }
}

TEST(a_framework_component_and_its_procedures_pass_every_check) {
    const FwSmDesc_t components[] = {CrFwInStreamMake(0), CrFwOutLoaderMake(), CrFwInLoaderMake(),
                                     CrFwOutManagerMake(0), CrFwInFactoryMake()};
    for (size_t i = 0; i < COUNT_OF(components); i++) {
        FwSmDesc_t sm = components[i];
        CHECK(FwSmCheck(sm) == smSuccess && FwSmCheckRec(sm) == smSuccess);
        CHECK_EQ(FwSmGetErrCode(sm), smSuccess);
        CHECK_EQ(FwPrCheck(CrFwCmpGetInitPr(sm)), prSuccess);
        CHECK_EQ(FwPrCheck(CrFwCmpGetExecPr(sm)), prSuccess);
        CHECK_EQ(FwPrGetErrCode(CrFwCmpGetResetPr(sm)), prSuccess);
        CHECK(FwPrGetData(CrFwCmpGetResetPr(sm)) == FwSmGetData(sm));
    }
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(a_framework_component_cannot_be_configured_derived_or_released) {
    FwSmDesc_t sm = CrFwInManagerMake(0);
    FwPrDesc_t pr = CrFwCmpGetExecPr(sm);
    void* data = FwSmGetData(sm);
    EXPECT_BAD_HANDLE(FwSmSetData(sm, NULL));
    EXPECT_BAD_HANDLE(configureToggle(sm, NULL));
    EXPECT_BAD_HANDLE(FwSmInit(sm));
    EXPECT_BAD_HANDLE(CHECK(FwSmCreateDer(sm) == NULL));
    EXPECT_BAD_HANDLE(FwSmRelease(sm));
    EXPECT_BAD_HANDLE(FwPrSetData(pr, NULL));
    EXPECT_BAD_HANDLE(FwPrStart(pr));
    EXPECT_BAD_HANDLE(FwPrRelease(pr));
    CHECK(FwSmGetData(sm) == data && FwPrGetData(pr) == data);
    CHECK(CrFwCmpIsInCreated(sm) && FwPrGetCurNode(pr) == 0);
}

TEST(a_framework_component_can_be_embedded_in_a_state) {
    FwSmDesc_t component = CrFwOutRegistryMake(), sm = createToggle(component);
    CHECK_EQ(FwSmCheckRec(sm), smSuccess);
    CHECK(FwSmCreateDer(sm) == NULL);
    FwSmStart(sm);
    FwSmMakeTrans(sm, CR_FW_BASE_TR_INIT);
    FwSmExecute(sm);
    CHECK_EQ(FwSmGetCurStateEmb(sm), CR_FW_BASE_STATE_INITIALIZED);
    CHECK_EQ(FwSmGetExecCnt(component), 1);
    FwSmStop(sm);
    FwSmReleaseRec(sm);
    CHECK_EQ(CrFwCmpIsStarted(component), 0);
}

TEST(a_procedure_of_a_service_takes_the_calls_that_have_a_meaning_for_it) {
    FwPrDesc_t pr = CrPsCmdVerSuccCreate(NULL);
    CHECK(FwPrCheck(pr) == prSuccess && FwPrGetErrCode(pr) == prSuccess);
    FwPrSetData(pr, &p);
    CHECK(FwPrGetData(pr) == &p);
    FwPrStart(pr);
    CHECK(FwPrIsStarted(pr) && FwPrGetCurNode(pr) == -1);
    FwPrStop(pr);
    CHECK_EQ(FwPrGetCurNode(pr), 0);
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
    EXPECT_BAD_HANDLE(FwPrGetExecCnt(pr));
    EXPECT_BAD_HANDLE(FwPrRelease(pr));
    EXPECT_BAD_HANDLE(CrFwSetPrOutcome(pr, 1));
    CHECK_EQ(p, 0);
}

TEST(no_two_ready_made_callbacks_share_an_address) {
    typedef void (*Any)(void);
    /* The compiler takes distinct functions to have distinct addresses; the linker need not. */
    static const volatile Any callbacks[] = {
        (Any)SmDummyAction,
        (Any)SmDummyGuard,
        (Any)PrDummyGuard,
        (Any)CrFwBaseCmpDefInitCheck,
        (Any)CrFwBaseCmpDefInitAction,
        (Any)CrFwBaseCmpDefConfigCheck,
        (Any)CrFwBaseCmpDefConfigAction,
        (Any)CrFwBaseCmpDefShutdownAction,
        (Any)CwFwBaseCmpDummyExecAction,
        (Any)CrFwSmCheckAlwaysTrue,
        (Any)CrFwPrCheckAlwaysTrue,
        (Any)CrFwSmCheckAlwaysFalse,
        (Any)CrFwSmEmptyAction,
        (Any)CrFwPrEmptyAction,
        (Any)CrFwSmSuccessAction,
        (Any)CrFwWaitOnePrCycle,
        (Any)CrFwIsSmOutcomeZero,
        (Any)CrFwIsSmOutcomeOne,
        (Any)CrFwIsSmOutcomeTwo,
        (Any)CrFwIsPrOutcomeOne,
        (Any)CrFwInCmdDefValidityCheck,
        (Any)CrFwInRepDefValidityCheck,
        (Any)CrFwInStreamDefInitAction,
        (Any)CrFwInStreamDefConfigAction,
        (Any)CrFwInStreamDefShutdownAction,
        (Any)CrFwOutStreamDefInitAction,
        (Any)CrFwOutStreamDefConfigAction,
        (Any)CrFwOutStreamDefShutdownAction,
        (Any)CrFwOutCmpDefEnableCheck,
        (Any)CrFwOutCmpDefSerialize,
        (Any)CrFwOutLoadDefOutManagerActivate,
    };
    for (size_t i = 0; i < COUNT_OF(callbacks); i++) {
        for (size_t j = 0; j < i; j++) {
            CHECK(callbacks[i] != callbacks[j]);
        }
    }
}
