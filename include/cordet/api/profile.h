/* Generated from src/ffi/profile by `make headers`. */
#ifndef CORDET_API_PROFILE_H
#define CORDET_API_PROFILE_H

#include <FwPrConstants.h>
#include <FwSmConstants.h>

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Makes a machine with malloc. The transitions include the initial one; actions and guards are
 * counted by address. NULL if a count is negative, there is no transition, or memory runs out.
 */
FwSmDesc_t FwSmCreate(FwSmCounterS1_t nOfStates,
                      FwSmCounterS1_t nOfChoicePseudoStates,
                      FwSmCounterS1_t nOfTrans,
                      FwSmCounterS1_t nOfActions,
                      FwSmCounterS1_t nOfGuards);

/**
 * Derives a machine with malloc, and one from each embedded machine, which FwSmGetEmbSm gives.
 * NULL if memory runs out, or if one of them is not an FW Profile machine that can be run.
 */
FwSmDesc_t FwSmCreateDer(FwSmDesc_t smDesc);

/**
 * Frees a machine from FwSmCreate. Those derived from it can then be released, but not run.
 */
void FwSmRelease(FwSmDesc_t smDesc);

/**
 * Frees a machine from FwSmCreateDer.
 */
void FwSmReleaseDer(FwSmDesc_t smDesc);

/**
 * Frees a machine from FwSmCreate, and those embedded in it at every depth.
 */
void FwSmReleaseRec(FwSmDesc_t smDesc);

/**
 * Prepares a machine from FW_SM_INST or FW_SM_INST_NOCPS for its configuration. Call it once.
 */
void FwSmInit(FwSmDesc_t smDesc);

/**
 * Derives a machine from FW_SM_INST_DER from a base. It starts with no embedded machine.
 */
void FwSmInitDer(FwSmDesc_t smDesc, FwSmDesc_t smDescBase);

/**
 * Makes a procedure with malloc. NULL unless it has at least two flows, from one action to as many
 * as action nodes, and no more guards than flows; or if memory runs out.
 */
FwPrDesc_t FwPrCreate(FwPrCounterS1_t nOfANodes,
                      FwPrCounterS1_t nOfDNodes,
                      FwPrCounterS1_t nOfFlows,
                      FwPrCounterS1_t nOfActions,
                      FwPrCounterS1_t nOfGuards);

/**
 * Derives a procedure with malloc. NULL if memory runs out.
 */
FwPrDesc_t FwPrCreateDer(FwPrDesc_t prDesc);

/**
 * Frees a procedure from FwPrCreate. Those derived from it can then be released, but not run.
 */
void FwPrRelease(FwPrDesc_t prDesc);

/**
 * Frees a procedure from FwPrCreateDer.
 */
void FwPrReleaseDer(FwPrDesc_t prDesc);

/**
 * Prepares a procedure from FW_PR_INST or FW_PR_INST_NODEC for its configuration. Call it once.
 */
void FwPrInit(FwPrDesc_t prDesc);

/**
 * Derives a procedure from FW_PR_INST_DER from a base.
 */
void FwPrInitDer(FwPrDesc_t prDesc, FwPrDesc_t prDescBase);

/**
 * Starts a stopped machine: it clears the counters and takes the initial transition.
 */
void FwSmStart(FwSmDesc_t smDesc);

/**
 * Stops a started machine: first the machine embedded in its state, then that state's exit action.
 */
void FwSmStop(FwSmDesc_t smDesc);

/**
 * Sends a trigger to a started machine. The embedded machine gets it first; then the first
 * transition that has this trigger and a true guard is taken.
 */
void FwSmMakeTrans(FwSmDesc_t smDesc, FwSmCounterU2_t transId);

/**
 * Sends the trigger FW_TR_EXECUTE, which first counts and runs the state's do action.
 */
void FwSmExecute(FwSmDesc_t smDesc);

/**
 * The machine embedded in the current state, or NULL.
 */
FwSmDesc_t FwSmGetEmbSmCur(FwSmDesc_t smDesc);

/**
 * The machine embedded in state `i`, or NULL.
 */
FwSmDesc_t FwSmGetEmbSm(FwSmDesc_t smDesc, FwSmCounterS1_t i);

/**
 * The id of the current state, or 0 if the machine is stopped.
 */
FwSmCounterS1_t FwSmGetCurState(FwSmDesc_t smDesc);

/**
 * The current state of the machine embedded in the current state, or -1 if there is none.
 * For a framework component it is the sub-state of CONFIGURED.
 */
FwSmCounterS1_t FwSmGetCurStateEmb(FwSmDesc_t smDesc);

/**
 * Whether the machine is started.
 */
FwSmBool_t FwSmIsStarted(FwSmDesc_t smDesc);

/**
 * The last error of the machine, or smSuccess. Nothing clears it. A bad handle gives smConfigErr.
 */
FwSmErrCode_t FwSmGetErrCode(FwSmDesc_t smDesc);

/**
 * The executions since the machine was started.
 */
FwSmCounterU3_t FwSmGetExecCnt(FwSmDesc_t smDesc);

/**
 * The executions since the current state was entered.
 */
FwSmCounterU3_t FwSmGetStateExecCnt(FwSmDesc_t smDesc);

/**
 * Gives the machine a pointer for its callbacks to use. A framework component keeps its own.
 */
void FwSmSetData(FwSmDesc_t smDesc, void *smData);

/**
 * The machine's data pointer. That of a framework component is its CrFwCmpData_t.
 */
void *FwSmGetData(FwSmDesc_t smDesc);

/**
 * Adds a state, and reserves its outgoing transitions. Each action, and the embedded machine, may
 * be NULL. Note the order of the actions: entry, exit, do.
 */
void FwSmAddState(FwSmDesc_t smDesc,
                  FwSmCounterS1_t stateId,
                  FwSmCounterS1_t nOfOutTrans,
                  FwSmAction_t entryAction,
                  FwSmAction_t exitAction,
                  FwSmAction_t doAction,
                  FwSmDesc_t esmDesc);

/**
 * Adds a choice pseudo-state, and reserves its outgoing transitions: at least one.
 */
void FwSmAddChoicePseudoState(FwSmDesc_t smDesc,
                              FwSmCounterS1_t choiceId,
                              FwSmCounterS1_t nOfOutTrans);

/**
 * Adds the initial transition, to a state.
 */
void FwSmAddTransIpsToSta(FwSmDesc_t smDesc, FwSmCounterS1_t destId, FwSmAction_t trAction);

/**
 * Adds the initial transition, to a choice.
 */
void FwSmAddTransIpsToCps(FwSmDesc_t smDesc, FwSmCounterS1_t destId, FwSmAction_t trAction);

/**
 * Adds a transition from a state to a state. As for every transition, the source must have been
 * added, a NULL guard is true, and those added first have priority.
 */
void FwSmAddTransStaToSta(FwSmDesc_t smDesc,
                          FwSmCounterU2_t transId,
                          FwSmCounterS1_t srcId,
                          FwSmCounterS1_t destId,
                          FwSmAction_t trAction,
                          FwSmGuard_t trGuard);

/**
 * Adds a transition from a state to a choice.
 */
void FwSmAddTransStaToCps(FwSmDesc_t smDesc,
                          FwSmCounterU2_t transId,
                          FwSmCounterS1_t srcId,
                          FwSmCounterS1_t destId,
                          FwSmAction_t trAction,
                          FwSmGuard_t trGuard);

/**
 * Adds a transition from a choice to a state.
 */
void FwSmAddTransCpsToSta(FwSmDesc_t smDesc,
                          FwSmCounterS1_t srcId,
                          FwSmCounterS1_t destId,
                          FwSmAction_t trAction,
                          FwSmGuard_t trGuard);

/**
 * Adds a transition from a state to the final pseudo-state.
 */
void FwSmAddTransStaToFps(FwSmDesc_t smDesc,
                          FwSmCounterU2_t transId,
                          FwSmCounterS1_t srcId,
                          FwSmAction_t trAction,
                          FwSmGuard_t trGuard);

/**
 * Adds a transition from a choice to the final pseudo-state.
 */
void FwSmAddTransCpsToFps(FwSmDesc_t smDesc,
                          FwSmCounterS1_t srcId,
                          FwSmAction_t trAction,
                          FwSmGuard_t trGuard);

/**
 * The first fault in the configuration, or smSuccess. It changes nothing, not even the error
 * code. A framework component gives smSuccess, a bad handle smConfigErr.
 */
FwSmErrCode_t FwSmCheck(FwSmDesc_t smDesc);

/**
 * As FwSmCheck, for the embedded machines at every depth and then for this one.
 */
FwSmErrCode_t FwSmCheckRec(FwSmDesc_t smDesc);

/**
 * Replaces an action wherever this derived machine uses it.
 */
void FwSmOverrideAction(FwSmDesc_t smDesc, FwSmAction_t oldAction, FwSmAction_t newAction);

/**
 * Replaces a guard wherever this derived machine uses it.
 */
void FwSmOverrideGuard(FwSmDesc_t smDesc, FwSmGuard_t oldGuard, FwSmGuard_t newGuard);

/**
 * Embeds a machine in a state of a derived machine that has none there.
 */
void FwSmEmbed(FwSmDesc_t smDesc, FwSmCounterS1_t stateId, FwSmDesc_t esmDesc);

/**
 * The name of an error code, which must not be changed or freed. As in FW Profile C, the two
 * codes of unreachable states give "invalid error code".
 */
char *FwSmPrintErrCode(FwSmErrCode_t errCode);

/**
 * Starts a stopped procedure at its initial node, and clears the counters. No callback runs.
 */
void FwPrStart(FwPrDesc_t prDesc);

/**
 * Stops a procedure. No callback runs.
 */
void FwPrStop(FwPrDesc_t prDesc);

/**
 * Has a started procedure go as far as its guards allow.
 */
void FwPrExecute(FwPrDesc_t prDesc);

/**
 * Starts a procedure, executes it once and stops it.
 */
void FwPrRun(FwPrDesc_t prDesc);

/**
 * The action node last entered; -1 at the initial node; 0 if the procedure is stopped.
 */
FwPrCounterS1_t FwPrGetCurNode(FwPrDesc_t prDesc);

/**
 * Whether the procedure is started.
 */
FwPrBool_t FwPrIsStarted(FwPrDesc_t prDesc);

/**
 * The last error of the procedure, or prSuccess. Nothing clears it. A bad handle gives
 * prConfigErr.
 */
FwPrErrCode_t FwPrGetErrCode(FwPrDesc_t prDesc);

/**
 * The executions since the procedure was started.
 */
FwPrCounterU3_t FwPrGetExecCnt(FwPrDesc_t prDesc);

/**
 * The executions since the current node was entered.
 */
FwPrCounterU3_t FwPrGetNodeExecCnt(FwPrDesc_t prDesc);

/**
 * Gives the procedure a pointer for its callbacks to use. The procedures that belong to one
 * framework component keep their own.
 */
void FwPrSetData(FwPrDesc_t prDesc, void *prData);

/**
 * The procedure's data pointer. That of a component's procedure is its CrFwCmpData_t.
 */
void *FwPrGetData(FwPrDesc_t prDesc);

/**
 * Adds an action node, and reserves its one outgoing flow. The action must not be NULL.
 */
void FwPrAddActionNode(FwPrDesc_t prDesc, FwPrCounterS1_t nodeId, FwPrAction_t action);

/**
 * Adds a decision node, and reserves its outgoing flows: at least two.
 */
void FwPrAddDecisionNode(FwPrDesc_t prDesc, FwPrCounterS1_t nodeId, FwPrCounterS1_t nOfOutFlows);

/**
 * Adds the initial flow, to an action node.
 */
void FwPrAddFlowIniToAct(FwPrDesc_t prDesc, FwPrCounterS1_t destId, FwPrGuard_t cfGuard);

/**
 * Adds the initial flow, to a decision node.
 */
void FwPrAddFlowIniToDec(FwPrDesc_t prDesc, FwPrCounterS1_t destId, FwPrGuard_t cfGuard);

/**
 * Adds a flow from an action node to an action node. As for every flow, the source must have
 * been added, and a NULL guard is true.
 */
void FwPrAddFlowActToAct(FwPrDesc_t prDesc,
                         FwPrCounterS1_t srcId,
                         FwPrCounterS1_t destId,
                         FwPrGuard_t cfGuard);

/**
 * Adds a flow from an action node to a decision node.
 */
void FwPrAddFlowActToDec(FwPrDesc_t prDesc,
                         FwPrCounterS1_t srcId,
                         FwPrCounterS1_t destId,
                         FwPrGuard_t cfGuard);

/**
 * Adds a flow from a decision node to an action node. Those added first have priority.
 */
void FwPrAddFlowDecToAct(FwPrDesc_t prDesc,
                         FwPrCounterS1_t srcId,
                         FwPrCounterS1_t destId,
                         FwPrGuard_t cfGuard);

/**
 * Adds a flow from a decision node to a decision node.
 */
void FwPrAddFlowDecToDec(FwPrDesc_t prDesc,
                         FwPrCounterS1_t srcId,
                         FwPrCounterS1_t destId,
                         FwPrGuard_t cfGuard);

/**
 * Adds a flow from an action node to the final node.
 */
void FwPrAddFlowActToFin(FwPrDesc_t prDesc, FwPrCounterS1_t srcId, FwPrGuard_t cfGuard);

/**
 * Adds a flow from a decision node to the final node.
 */
void FwPrAddFlowDecToFin(FwPrDesc_t prDesc, FwPrCounterS1_t srcId, FwPrGuard_t cfGuard);

/**
 * The first fault in the configuration, or prSuccess. It changes nothing, not even the error
 * code. The library's own procedures give prSuccess, a bad handle prConfigErr.
 */
FwPrErrCode_t FwPrCheck(FwPrDesc_t prDesc);

/**
 * Replaces an action wherever this derived procedure uses it.
 */
void FwPrOverrideAction(FwPrDesc_t prDesc, FwPrAction_t oldAction, FwPrAction_t newAction);

/**
 * Replaces a guard wherever this derived procedure uses it.
 */
void FwPrOverrideGuard(FwPrDesc_t prDesc, FwPrGuard_t oldGuard, FwPrGuard_t newGuard);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
