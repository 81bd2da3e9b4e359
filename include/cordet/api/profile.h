/* Generated from src/ffi/profile by `make headers`. */
#ifndef CORDET_API_PROFILE_H
#define CORDET_API_PROFILE_H

#include <FwPrConstants.h>
#include <FwSmConstants.h>

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Starts a stopped machine.
 */
void FwSmStart(FwSmDesc_t smDesc);

/**
 * Stops a started machine.
 */
void FwSmStop(FwSmDesc_t smDesc);

/**
 * Sends a trigger to a started machine.
 */
void FwSmMakeTrans(FwSmDesc_t smDesc, FwSmCounterU2_t transId);

/**
 * Sends the trigger FW_TR_EXECUTE.
 */
void FwSmExecute(FwSmDesc_t smDesc);

/**
 * The id of the current state, or 0 if the machine is stopped.
 */
FwSmCounterS1_t FwSmGetCurState(FwSmDesc_t smDesc);

/**
 * The current state of the machine embedded in the current state, or -1 if there is none.
 */
FwSmCounterS1_t FwSmGetCurStateEmb(FwSmDesc_t smDesc);

/**
 * Whether the machine is started.
 */
FwSmBool_t FwSmIsStarted(FwSmDesc_t smDesc);

/**
 * The executions since the machine was started.
 */
FwSmCounterU3_t FwSmGetExecCnt(FwSmDesc_t smDesc);

/**
 * The executions since the current state was entered.
 */
FwSmCounterU3_t FwSmGetStateExecCnt(FwSmDesc_t smDesc);

/**
 * The machine's data pointer. That of a framework component is its CrFwCmpData_t.
 */
void *FwSmGetData(FwSmDesc_t smDesc);

/**
 * Starts a stopped procedure.
 */
void FwPrStart(FwPrDesc_t prDesc);

/**
 * Stops a procedure.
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
 * Whether the procedure is started.
 */
FwPrBool_t FwPrIsStarted(FwPrDesc_t prDesc);

/**
 * The procedure's data pointer. That of a component's procedure is its CrFwCmpData_t.
 */
void *FwPrGetData(FwPrDesc_t prDesc);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
