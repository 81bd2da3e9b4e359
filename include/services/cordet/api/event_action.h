/* Generated from src/ffi/services/event_action.rs by `make headers`. */
#ifndef CORDET_API_EVENT_ACTION_H
#define CORDET_API_EVENT_ACTION_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Installs service 19, with its function enabled and no definition. Its events are those of
 * service 5. Until this call, every other CrPsEva function gives crStatusWrongState.
 */
void CrPsEvaConfigInit(void);

/**
 * Releases the actions of the events that were detected since it last ran. CrFwRunCycle and
 * CrFwExecuteCmds do this; it is for an application that executes the components itself. Gives
 * crStatusWrongState inside itself.
 */
CrFwStatus_t CrPsEvaExecute(void);

/**
 * Enables or disables the function, as (19,8) and (19,9) do. Disabling withdraws the actions that
 * are yet to be released.
 */
CrFwStatus_t CrPsEvaSetEnabled(CrFwBool_t isEnabled);

/**
 * Adds a definition, disabled, or replaces a disabled one, as (19,1) does. `command` is a whole
 * packet with its CRC, and is copied.
 *
 * Gives crStatusBadArgument for NULL; crStatusUnknown if service 5 does not know the event;
 * crStatusWrongState if its definition is enabled; crStatusRejected if the command is malformed,
 * of an unknown kind, or for another application; and crStatusNoRoom.
 */
CrFwStatus_t CrPsEvaAddDef(CrPsEvtId_t evtId, const unsigned char *command, size_t length);

/**
 * Deletes a definition, as (19,2) does. Gives crStatusUnknown if the event has none, and
 * crStatusWrongState if it is enabled.
 */
CrFwStatus_t CrPsEvaDeleteDef(CrPsEvtId_t evtId);

/**
 * Enables or disables a definition, as (19,4) and (19,5) do. Disabling withdraws its action if
 * that is yet to be released. Gives crStatusUnknown if the event has no definition.
 */
CrFwStatus_t CrPsEvaSetDefEnabled(CrPsEvtId_t evtId, CrFwBool_t isEnabled);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
