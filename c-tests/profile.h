/*
 * Callbacks for the tests of state machines and procedures. Each writes its letter into a trace,
 * so that a test can say which ran, and in what order.
 */
#ifndef PROFILE_H
#define PROFILE_H

#include <FwPrConfig.h>
#include <FwPrCore.h>
#include <FwPrDCreate.h>
#include <FwPrSCreate.h>
#include <FwSmConfig.h>
#include <FwSmDCreate.h>
#include <FwSmSCreate.h>
#include <UtilityFunctions/CrFwUtilityFunctions.h>

#include "harness/check.h"

/* The callbacks since the last such check must have been these. */
#define EXPECT_TRACE(letters) expectTrace(HERE, letters)
/* The call must be refused as one on a bad handle. */
#define EXPECT_BAD_HANDLE(call)                   \
    (CrFwSetAppErrCode(crNoAppErr), (void)(call), \
     CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_HANDLE))

void trace(char letter);
void expectTrace(Place place, const char* letters);

/* What the guards give: all 0 at first. */
extern int p, q, r;

void smA(FwSmDesc_t smDesc);
void smB(FwSmDesc_t smDesc);
void smC(FwSmDesc_t smDesc);
void smD(FwSmDesc_t smDesc);
void smE(FwSmDesc_t smDesc);
void smF(FwSmDesc_t smDesc);
FwSmBool_t smP(FwSmDesc_t smDesc);
FwSmBool_t smQ(FwSmDesc_t smDesc);
FwSmBool_t smR(FwSmDesc_t smDesc);

void prA(FwPrDesc_t prDesc);
void prB(FwPrDesc_t prDesc);
void prC(FwPrDesc_t prDesc);
FwPrBool_t prP(FwPrDesc_t prDesc);
FwPrBool_t prQ(FwPrDesc_t prDesc);
FwPrBool_t prR(FwPrDesc_t prDesc);

enum { GO = 7, BACK = 65535 };

/*
 * Configures two states, three transitions, three actions and one guard. State 1 has the entry
 * action A, the do action B and the exit action C, and embeds `embedded`. GO leads to state 2 if
 * p is true, and BACK returns.
 */
FwSmDesc_t configureToggle(FwSmDesc_t smDesc, FwSmDesc_t embedded);
FwSmDesc_t createToggle(FwSmDesc_t embedded);

/* Configures two action nodes, three flows, two actions and one guard: A, wait for p, B, end. */
FwPrDesc_t configureWaiter(FwPrDesc_t prDesc);
FwPrDesc_t createWaiter(void);

#endif
