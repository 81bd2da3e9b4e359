/* The application state machine. */
#include <AppStartUp/CrFwAppResetProc.h>
#include <AppStartUp/CrFwAppShutdownProc.h>
#include <AppStartUp/CrFwAppSm.h>
#include <AppStartUp/CrFwAppStartUpProc.h>
#include <CrFwAppSmUserPar.h>

#include "profile.h"

enum { START_UP = 1, NORMAL, RESET, SHUTDOWN };
enum { TRIGGER_RESET = 56, TRIGGER_SHUTDOWN = 57 };

FW_PR_INST_NODEC(startUp, 2, 3, 2, 1)
FW_PR_INST_NODEC(reset, 2, 3, 2, 1)
FW_PR_INST_NODEC(shutdown, 2, 3, 2, 1)
FW_SM_INST_NOCPS(inStartUp, 2, 3, 3, 1)
FW_SM_INST_NOCPS(inNormal, 1, 3, 2, 2)
FW_SM_INST_DER(inShutdown, 2, 3, 1)

FwSmDesc_t normalMachine;
const FwSmDesc_t shutdownMachines[1] = {&inShutdown};

FwSmDesc_t makeStartUpMachine(void) {
    trace('m');
    FwSmInit(&inStartUp);
    return configureToggle(&inStartUp, NULL);
}

/* The trace shows each fetch of a procedure as the number of its state. */
FwPrDesc_t CrFwAppSmGetAppStartUpProc(void) {
    trace('1');
    return &startUp;
}

FwPrDesc_t CrFwAppSmGetAppResetProc(void) {
    trace('3');
    return &reset;
}

FwPrDesc_t CrFwAppSmGetAppShutdownProc(void) {
    trace('4');
    return &shutdown;
}

/* NORMAL's machine enters with D and leaves with F, and asks q on Reset and r on Shutdown. */
static FwSmDesc_t make(void) {
    const FwPrDesc_t procedures[] = {&startUp, &reset, &shutdown};
    for (size_t i = 0; i < COUNT_OF(procedures); i++) {
        FwPrInit(procedures[i]);
        configureWaiter(procedures[i]);
    }
    normalMachine = &inNormal;
    FwSmInit(&inNormal);
    FwSmAddState(&inNormal, 1, 2, smD, smF, NULL, NULL);
    FwSmAddTransIpsToSta(&inNormal, 1, NULL);
    FwSmAddTransStaToFps(&inNormal, TRIGGER_RESET, 1, NULL, smQ);
    FwSmAddTransStaToFps(&inNormal, TRIGGER_SHUTDOWN, 1, NULL, smR);

    FwSmDesc_t sm = CrFwAppSmMake();
    FwSmInitDer(&inShutdown, &inStartUp);
    EXPECT_TRACE("m");
    return sm;
}

static void expectState(int state) {
    CHECK_EQ(FwSmGetCurState(CrFwAppSmMake()), state);
    CHECK_EQ(CrFwAppSmIsStarted(), state != 0);
    CHECK_EQ(CrFwAppSmIsInStartUp(), state == START_UP);
    CHECK_EQ(CrFwAppSmIsInNormal(), state == NORMAL);
    CHECK_EQ(CrFwAppSmIsInReset(), state == RESET);
    CHECK_EQ(CrFwAppSmIsInShutdown(), state == SHUTDOWN);
}

static void reachNormal(void) {
    make();
    CrFwAppSmStart();
    FwPrStop(&startUp);
    CrFwAppSmExecute();
    EXPECT_TRACE("1AB1CD");
    expectState(NORMAL);
}

TEST(the_first_make_evaluates_the_embedded_machines_and_leaves_it_stopped) {
    FwSmDesc_t sm = make();
    normalMachine = NULL;
    CHECK(CrFwAppSmMake() == sm && FwSmGetData(sm) == NULL);
    CHECK_EQ(FwSmCheckRec(sm), smSuccess);
    CHECK(CrFwAppSmGetEsmStartUp() == &inStartUp && CrFwAppSmGetEsmNormal() == &inNormal);
    CHECK(CrFwAppSmGetEsmReset() == NULL && CrFwAppSmGetEsmShutdown() == &inShutdown);
    CrFwAppSmExecute();
    CrFwAppSmReset();
    expectState(0);
    EXPECT_TRACE("");
}

TEST(the_application_machine_refuses_calls_before_make) {
    EXPECT_BAD_HANDLE(CrFwAppSmStart());
    EXPECT_BAD_HANDLE(CHECK(!CrFwAppSmIsStarted() && !CrFwAppSmGetEsmStartUp()));
    make();
    expectState(0);
}

TEST(start_up_lasts_until_the_application_has_ended_its_procedure) {
    make();
    CrFwAppSmStart();
    CrFwAppSmReset();
    CrFwAppSmShutdown();
    CrFwAppSmExecute();
    EXPECT_TRACE("1AB1");
    expectState(START_UP);
    CHECK(FwPrGetCurNode(&startUp) == -1 && !FwPrIsStarted(&reset) && !FwPrIsStarted(&shutdown));

    p = 1;
    FwPrExecute(&startUp);
    expectState(START_UP);
    CrFwAppSmExecute();
    CrFwAppSmExecute();
    EXPECT_TRACE("ApBB1CD");
    expectState(NORMAL);
}

TEST(reset_goes_to_the_embedded_machine_first_and_returns_to_normal) {
    reachNormal();
    CrFwAppSmReset();
    CrFwAppSmShutdown();
    CrFwAppSmExecute();
    EXPECT_TRACE("qF33");
    expectState(RESET);
    FwPrRun(&reset);
    CrFwAppSmExecute();
    EXPECT_TRACE("Ap3D");
    expectState(NORMAL);
}

TEST(shutdown_stops_the_application_machine_when_its_procedure_has_ended) {
    reachNormal();
    CrFwAppSmShutdown();
    CrFwAppSmReset();
    CrFwAppSmExecute();
    EXPECT_TRACE("rF4AB4");
    expectState(SHUTDOWN);
    FwPrStop(&shutdown);
    CrFwAppSmExecute();
    EXPECT_TRACE("B4C");
    expectState(0);
    CrFwAppSmStart();
    expectState(START_UP);
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}
