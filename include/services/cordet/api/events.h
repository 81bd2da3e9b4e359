/* Generated from src/ffi/services/events.rs by `make headers`. */
#ifndef CORDET_API_EVENTS_H
#define CORDET_API_EVENTS_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

/**
 * Severity 1: a down-transfer was aborted.
 */
#define EVT_DOWN_ABORT 1

/**
 * Severity 1: an up-transfer was aborted.
 */
#define EVT_UP_ABORT 2

/**
 * Severity 3: a real item left its limits.
 */
#define EVT_MON_LIM_R 3

/**
 * Severity 3: an integer item left its limits.
 */
#define EVT_MON_LIM_I 4

/**
 * Severity 3: an item lost its expected value.
 */
#define EVT_MON_EXP 5

/**
 * Severity 3: a real item changed too fast.
 */
#define EVT_MON_DEL_R 6

/**
 * Severity 3: an integer item changed too fast.
 */
#define EVT_MON_DEL_I 7

/**
 * Severity 3: a functional monitor failed.
 */
#define EVT_FMON_FAIL 8

/**
 * Severity 2: a transition was lost, because the check transition list was full.
 */
#define EVT_CLST_FULL 9

/**
 * Severity 1: for tests, with one byte of parameter.
 */
#define EVT_DUMMY_1 252

/**
 * Severity 2: for tests, without parameters.
 */
#define EVT_DUMMY_2 253

/**
 * Severity 3: for tests, with one byte of parameter.
 */
#define EVT_DUMMY_3 254

/**
 * Severity 4: for tests, without parameters.
 */
#define EVT_DUMMY_4 255

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Installs service 5, with the pre-defined events.
 */
void CrPsEvtConfigInit(void);

/**
 * Adds an event, enabled, after CrPsEvtConfigInit. The id must not be 0; the severity is from 1
 * (informative) to 4 (high), and each has room for EVT_N_EID events.
 */
CrFwStatus_t CrPsEvtDeclare(CrPsEvtId_t evtId, unsigned int severityLevel);

/**
 * Raises a declared event. Its parameters are the `length` bytes at `data`, which are copied as
 * they are; `data` may be NULL if there are none.
 *
 * A disabled event gives crStatusOk and no report. With crStatusNoRoom the report is lost. In
 * both cases the event counts as detected, and its action in service 19 is released.
 */
CrFwStatus_t CrPsEvtRaise(CrPsEvtId_t evtId, const void *data, size_t length);

/**
 * Raises an event of severity 2 or 4 without parameters. Any other id sets crPsEvtIllEvtId.
 */
void CrPsEvtGenPreDefEvtNoPar(CrPsEvtId_t evtId);

/**
 * Raises an event of severity 1 or 3 with one byte. Any other id sets crPsEvtIllEvtId.
 */
void CrPsEvtGenPreDefEvtDummyPar(CrPsEvtId_t evtId, CrPsEightBit_t dummyPar);

/**
 * The severity of an event, or 0 for an unknown one.
 */
unsigned int CrPsEvtConfigGetSevLevel(CrPsEvtId_t evtId);

/**
 * The index of an event in the list of that severity, or -1 if it is not there.
 */
int CrPsEvtConfigGetEidPos(CrPsEvtId_t evtId, unsigned int severityLevel);

/**
 * Enables or disables the reporting of an event, and updates nOfDisabledEid. Returns its
 * severity, or 0 for an unknown event.
 */
unsigned int CrPsEvtConfigSetEidEnableStatus(CrPsEvtId_t evtId, CrFwBool_t enableStatus);

/**
 * 1 if the event is enabled; 0 if it is disabled or unknown.
 */
CrFwBool_t CrPsEvtConfigGetEidEnableStatus(CrPsEvtId_t evtId);

/**
 * The events of a severity, to be read only: in ascending order, and followed by 0. A bad
 * severity gives NULL and sets CrPsEvtIllSevLevel.
 */
CrPsEvtId_t *CrPsEvtConfigGetListOfEid(unsigned int severityLevel);

/**
 * The flags that go with CrPsEvtConfigGetListOfEid, to be read only: 1 for a disabled event.
 */
CrFwBool_t *CrPsEvtConfigGetListOfDisabledEid(unsigned int severityLevel);

/**
 * Makes CrPsEvtConfigIter start again.
 */
void CrPsEvtConfigResetIter(void);

/**
 * Writes the next disabled event to `eid`, by severity and then by id, or 0 after the last.
 */
void CrPsEvtConfigIter(CrPsEvtId_t *eid);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
