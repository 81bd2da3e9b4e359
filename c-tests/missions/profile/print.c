/* The reports of FwSmAux.h, which need stdio. */
#define _POSIX_C_SOURCE 200809L

#include <FwSmAux.h>
#include <BaseCmp/CrFwBaseCmp.h>
#include <InFactory/CrFwInFactory.h>
#include <string.h>

#include "profile.h"

static const char* report(void (*printer)(FwSmDesc_t, FILE*), FwSmDesc_t sm) {
    static char text[1 << 16];
    FILE* stream = fmemopen(text, sizeof text, "w");
    printer(sm, stream);
    CHECK_EQ(fclose(stream), 0);
    return text;
}

static void expectText(const char* actual, const char* expected) {
    if (strcmp(actual, expected) != 0) {
        print(actual);
        fail(HERE, expected);
    }
}

TEST(a_report_shows_the_counts_the_state_and_every_transition) {
    FwSmDesc_t sm = FwSmCreate(2, 1, 4, 3, 2);
    FwSmAddState(sm, 1, 1, smA, smC, smB, createToggle(NULL));
    FwSmAddChoicePseudoState(sm, 1, 2);
    FwSmAddTransIpsToSta(sm, 1, smC);
    FwSmAddTransStaToCps(sm, BACK, 1, 1, NULL, smP);
    FwSmAddTransCpsToFps(sm, 1, smA, NULL);
    FwSmStart(sm);
    FwSmExecute(sm);
    EXPECT_TRACE("CAABB");
    expectText(report(FwSmPrintConfig, sm),
               "Declared: states 2, choices 1, transitions 4, actions 3, guards 2\n"
               "Error code: 1 (success)\n"
               "Executions: 1, in this state 1\n"
               "Check: 9 (smNullPState)\n"
               "Configured: states 1, choices 1, transitions 3, actions 3, guards 1, "
               "embedded machines 1\n"
               "Current state: 1\n"
               "Initial transition: to state 1, action 3\n"
               "State 1, entry action 2, do action 1, exit action 3, embeds a machine\n"
               "  Transition: on trigger 65535 to choice 1, guard 1\n"
               "State 2: missing\n"
               "Choice 1\n"
               "  Transition: to the end, action 2\n"
               "  Transition: missing\n");
    EXPECT_TRACE("");
    CHECK_EQ(FwSmGetErrCode(sm), smSuccess);
    FwSmReleaseRec(sm);
}

TEST(a_recursive_report_goes_depth_first_by_state) {
    FwSmDesc_t sm = FwSmCreate(2, 0, 1, 0, 0);
    FwSmAddState(sm, 2, 0, NULL, NULL, NULL, FwSmCreate(0, 0, 22, 0, 0));
    FwSmAddState(sm, 1, 0, NULL, NULL, NULL, createToggle(FwSmCreate(0, 0, 11, 0, 0)));
    const char* const marks[] = {"transitions 1,",  "Initial transition: missing",
                                 "transitions 3,",  "Embedded in state 1 at depth 2",
                                 "transitions 11,", "Embedded in state 2 at depth 1",
                                 "transitions 22,"};
    const char* rest = report(FwSmPrintConfigRec, sm);
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        rest = strstr(rest, marks[i]);
        CHECK(rest != NULL);
    }
    FwSmReleaseRec(sm);
}

TEST(a_report_on_a_machine_embedded_in_itself_ends) {
    FW_SM_INST_NOCPS(sm, 2, 1, 0, 0)
    CHECK(strstr(report(FwSmPrintConfigRec, &sm), "State 2: missing\n") != NULL);
    FwSmInit(&sm);
    FwSmAddState(&sm, 1, 0, NULL, NULL, NULL, &sm);
    FwSmAddState(&sm, 2, 0, NULL, NULL, NULL, &sm);
    const char* end = strstr(report(FwSmPrintConfigRec, &sm), "at depth 32:");
    CHECK(end != NULL);
    expectText(end, "at depth 32:\nThe machines are nested too deeply.\n");
}

TEST(a_report_on_anything_else_is_one_line) {
    expectText(report(FwSmPrintConfig, NULL), "There is no state machine.\n");
    expectText(report(FwSmPrintConfigRec, NULL), "There is no state machine.\n");
    expectText(report(FwSmPrintConfig, CrFwInFactoryMake()),
               "A framework component of type 8, in base state 1.\n");
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
    FwSmPrintConfig(CrFwBaseCmpMake(), NULL);
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_ARGUMENT);
}
