/* Generated from src/ffi/services/schedule.rs by `make headers`. */
#ifndef CORDET_API_SCHEDULE_H
#define CORDET_API_SCHEDULE_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Installs service 11. The schedule starts disabled, with no group, and with a timeMargin of 0.
 * Until this call, every other CrPsScd function gives crStatusWrongState.
 */
void CrPsScdConfigInit(void);

/**
 * Releases the activities that are due. CrFwRunCycle and CrFwExecuteCmds do this; it is for an
 * application that executes the components itself. Gives crStatusWrongState inside itself.
 */
CrFwStatus_t CrPsScdExecute(void);

/**
 * Enables or disables the schedule, as (11,1) and (11,2) do. An activity that falls due while
 * the schedule, its sub-schedule or its group is disabled is deleted unreleased.
 */
CrFwStatus_t CrPsScdSetEnabled(CrFwBool_t isEnabled);

/**
 * Disables the schedule, deletes every activity and enables every group, as (11,3) does.
 */
CrFwStatus_t CrPsScdReset(void);

/**
 * Creates a group. Gives crStatusUnknown unless `group` is from 1 to SCD_N_GROUP, and
 * crStatusDuplicate if it exists.
 */
CrFwStatus_t CrPsScdCreateGroup(unsigned int group, CrFwBool_t isEnabled);

/**
 * Deletes a group. Gives crStatusUnknown if it does not exist, and crStatusWrongState if it has
 * activities.
 */
CrFwStatus_t CrPsScdDeleteGroup(unsigned int group);

/**
 * Enables or disables a group. Gives crStatusUnknown if it does not exist.
 */
CrFwStatus_t CrPsScdSetGroupEnabled(unsigned int group, CrFwBool_t isEnabled);

/**
 * Enables or disables a sub-schedule, even one that has no activity yet. It is disabled again
 * when its last activity goes, unless SCD_N_SUB_TBS is 1. Gives crStatusUnknown unless `subSched`
 * is from 1 to SCD_N_SUB_TBS.
 */
CrFwStatus_t CrPsScdSetSubSchedEnabled(unsigned int subSched, CrFwBool_t isEnabled);

/**
 * Inserts an activity, as (11,4) does. `command` is a whole packet with its CRC, and is copied.
 *
 * Gives crStatusUnknown for the sub-schedule or the group; crStatusNoRoom if the schedule is
 * full; crStatusBadArgument for NULL, or a time before now plus timeMargin; and crStatusRejected
 * if the command is malformed, of an unknown kind, or for another application.
 */
CrFwStatus_t CrPsScdInsert(unsigned int subSched,
                           unsigned int group,
                           const CrFwClockTime_t *releaseTime,
                           const unsigned char *command,
                           size_t length);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
