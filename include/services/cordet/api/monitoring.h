/* Generated from src/ffi/services/monitoring.rs by `make headers`. */
#ifndef CORDET_API_MONITORING_H
#define CORDET_API_MONITORING_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

/**
 * A monitor is only checked while the value of an item, under a mask, is the expected one.
 */
typedef struct {
    /**
     * The item, or 0 for a monitor that is always valid.
     */
    CrPsParId_t parId;
    /**
     * The bits that count.
     */
    CrPsValMask_t mask;
    /**
     * What they must be.
     */
    CrPsValMask_t expected;
} CrPsMonValidity_t;

/**
 * A parameter monitor. The fields that its check does not use are ignored. An event id of 0
 * raises no event.
 */
typedef struct {
    /**
     * From 1 to MON_N_PMON.
     */
    CrPsParMonId_t parMonId;
    /**
     * The item: one real, or one integer of at most 32 bits.
     */
    CrPsParId_t parId;
    /**
     * The check: one of the MON_PR_ types, which must suit the item.
     */
    CrPsMonPrType_t monPrType;
    /**
     * The item is checked in one execution out of this many; at least 1.
     */
    CrPsMonPer_t per;
    /**
     * A status is established by this many checks in a row; at least 1.
     */
    CrPsRepNumber_t repNmb;
    /**
     * Delta check: the span of the moving average; at least 1, which is the plain difference.
     */
    CrPsEightBit_t nOfDeltas;
    /**
     * Limit or delta check: the event for falling below `low`.
     */
    CrPsEvtId_t lowEid;
    /**
     * Limit or delta check: the event for rising above `high`.
     */
    CrPsEvtId_t highEid;
    /**
     * Expected-value check: the event for any other value.
     */
    CrPsEvtId_t unexpectedEid;
    /**
     * Limit or delta check: the lowest value that is within limits.
     */
    CrPsMonValue_t low;
    /**
     * Limit or delta check: the highest value that is within limits.
     */
    CrPsMonValue_t high;
    /**
     * Expected-value check: the bits that count.
     */
    CrPsValMask_t mask;
    /**
     * Expected-value check: what they must be.
     */
    CrPsMonValue_t expected;
    /**
     * When the monitor is checked at all.
     */
    CrPsMonValidity_t validity;
} CrPsParMonDef_t;

/**
 * A monitor procedure: checks the item of a parameter monitor, and returns a MON_ status.
 */
typedef CrPsParMonCheckStatus_t (*CrPsMonPrFnc_t)(CrPsParMonId_t parMonId);

/**
 * A functional monitor.
 */
typedef struct {
    /**
     * From 1 to MON_N_FMON.
     */
    CrPsFuncMonId_t funcMonId;
    /**
     * It fails when this many members are in violation; from 1 to nOfParMons.
     */
    CrPsMinFailNmb_t minFailNmb;
    /**
     * The event that it raises when it fails, such as EVT_FMON_FAIL, or 0.
     */
    CrPsEvtId_t evtId;
    /**
     * Its members, which are copied: different parameter monitors, all defined.
     */
    const CrPsParMonId_t *parMonIds;
    /**
     * How many; at most MON_N_PFMON.
     */
    CrPsNParMon_t nOfParMons;
    /**
     * When it can fail at all.
     */
    CrPsMonValidity_t validity;
} CrPsFuncMonDef_t;

/**
 * A check type. A packet has 0 for it.
 */
#define EXP_VAL_CHECK 1

/**
 * A check type. A packet has 1 for it.
 */
#define LIM_CHECK 2

/**
 * A check type. A packet has 2 for it.
 */
#define DEL_CHECK 3

/**
 * A limit check on a `float` or a `double`.
 */
#define MON_PR_OOL_R 1

/**
 * A limit check on a signed integer.
 */
#define MON_PR_OOL_SI 2

/**
 * A limit check on an unsigned integer or a `CrFwBool_t`.
 */
#define MON_PR_OOL_UI 3

/**
 * An expected-value check.
 */
#define MON_PR_EXP 4

/**
 * A delta check on a `float` or a `double`.
 */
#define MON_PR_DEL_R 5

/**
 * A delta check on a signed integer.
 */
#define MON_PR_DEL_SI 6

/**
 * A delta check on an unsigned integer. Its thresholds are signed all the same.
 */
#define MON_PR_DEL_UI 7

/**
 * The parameter monitor has no status yet. Packets have other numbers for these statuses.
 */
#define MON_UNCHECKED 0

/**
 * The item is within its limits, or has its expected value.
 */
#define MON_VALID 1

/**
 * The item does not have its expected value.
 */
#define MON_NOT_EXP 2

/**
 * The item is above its high limit.
 */
#define MON_ABOVE 3

/**
 * The item is below its low limit.
 */
#define MON_BELOW 4

/**
 * The item's change is above the high threshold.
 */
#define MON_DEL_ABOVE 5

/**
 * The item's change is below the low threshold.
 */
#define MON_DEL_BELOW 6

/**
 * The parameter monitor's validity condition does not hold.
 */
#define MON_INVALID 7

/**
 * No member of the functional monitor has changed its status yet.
 */
#define FMON_UNCHECKED 1

/**
 * The functional monitor's validity condition did not hold at the last change.
 */
#define FMON_INVALID 2

/**
 * Too few members are in violation for the functional monitor to fail.
 */
#define MON_RUNNING 3

/**
 * The functional monitor has failed.
 */
#define MON_FAILED 4

/**
 * The functional monitor can be deleted, and its members changed.
 */
#define UNPROTECTED 0

/**
 * The functional monitor cannot be deleted, nor its members changed.
 */
#define PROTECTED 1

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Installs service 12, with no monitor and both its functions disabled. Then set servUser and
 * maxRepDelay, and enable parameter monitoring with FwPrStart(CrPsConfigGetParMonPr()).
 */
void CrPsMonConfigInit(void);

/**
 * Deletes every parameter monitor, and with them the functional monitors, protected or not, and
 * the transitions not yet reported.
 */
void CrPsMonConfigInitPMDL(void);

/**
 * The parameter monitoring function. FwPrStart enables it. FwPrStop disables it, and functional
 * monitoring too. FwPrExecute runs it, for an application that calls neither CrFwRunCycle nor
 * CrFwExecuteServices, which do so themselves.
 */
FwPrDesc_t CrPsConfigGetParMonPr(void);

/**
 * As CrPsConfigGetParMonPr, and sets its data pointer.
 */
FwPrDesc_t CrPsMonFncPrCreate(void *prData);

/**
 * Gives the procedure that reports the transition list if it is due, and sets its data pointer.
 * The monitoring function does as much in each execution; FwPrRun does it at any other time.
 */
FwPrDesc_t CrPsProcCTLCreate(void *prData);

/**
 * Defines a parameter monitor, disabled, as (12,5) does. Gives crStatusDuplicate for an id that
 * is taken, crStatusNoRoom if no more monitors can have that check, crStatusWrongState before
 * CrPsMonConfigInit, and crStatusBadArgument for any other fault.
 */
CrFwStatus_t CrPsMonDefineParMon(const CrPsParMonDef_t *def);

/**
 * CORDET C's form of CrPsMonDefineParMon. lim1 and lim2 point to the bits of the low and the high
 * limit, or to the mask and the expected value, whose event is lim1Eid. A delta check takes the
 * plain difference. A monitor that has the id already is replaced, unless it is protected, and
 * keeps its enable status. On a fault it changes nothing and sets the application error code: to
 * CrPsIllRMonParSize, CrPsIllSIMonParSize or CrPsIllUIMonParSize if the item does not suit
 * monPrType, else to CR_FW_ERR_BAD_ARGUMENT.
 */
void CrPsMonConfigInitParMon(CrPsParMonId_t parMonId,
                             CrPsParId_t parId,
                             CrPsMonPrType_t monPrType,
                             CrPsMonPer_t per,
                             CrPsMonPer_t repNmb,
                             CrPsParId_t valDataItemId,
                             CrPsValMask_t valExpVal,
                             CrPsValMask_t valMask,
                             const CrPsThirtytwoBit_t *lim1,
                             CrPsEvtId_t lim1Eid,
                             const CrPsThirtytwoBit_t *lim2,
                             CrPsEvtId_t lim2Eid);

/**
 * Gives a parameter monitor's definition, with any change that ground has made to it. Like each
 * call that takes a monitor's id, it gives crStatusUnknown if there is no such monitor.
 */
CrFwStatus_t CrPsMonGetParMonDef(CrPsParMonId_t parMonId, CrPsParMonDef_t *def);

/**
 * Enables or disables a parameter monitor, as (12,1) and (12,2) do. Gives crStatusWrongState for
 * a member of a protected functional monitor.
 */
CrFwStatus_t CrPsMonSetParMonEnabled(CrPsParMonId_t parMonId, CrFwBool_t isEnabled);

/**
 * Has a parameter monitor run `procedure` in place of its check, or with NULL its check again;
 * either way it becomes unchecked. Gives crStatusWrongState for a member of a protected
 * functional monitor.
 *
 * The procedure returns MON_VALID; MON_BELOW or MON_DEL_BELOW for a violation of the low limit;
 * MON_INVALID, which acts as a false validity condition; or MON_UNCHECKED to skip this check.
 * Any other value violates the high limit. In an expected-value monitor every violation is
 * MON_NOT_EXP.
 */
CrFwStatus_t CrPsMonSetParMonProc(CrPsParMonId_t parMonId, CrPsMonPrFnc_t procedure);

/**
 * Gives a parameter monitor's established status: MON_UNCHECKED, MON_VALID and so on.
 */
CrFwStatus_t CrPsMonGetParMonStatus(CrPsParMonId_t parMonId, CrPsParMonCheckStatus_t *checkStatus);

/**
 * Deletes a parameter monitor, as (12,6) does. Gives crStatusWrongState if it is enabled or a
 * member of a functional monitor.
 */
CrFwStatus_t CrPsMonDeleteParMon(CrPsParMonId_t parMonId);

/**
 * Defines a functional monitor, disabled and unprotected, as (12,23) does. Gives
 * crStatusDuplicate for an id that is taken, crStatusUnknown for a member that is not defined or
 * is listed twice, crStatusNoRoom beyond MON_N_PFMON or MON_NFPMON, crStatusWrongState before
 * CrPsMonConfigInit, and crStatusBadArgument for any other fault.
 */
CrFwStatus_t CrPsMonDefineFuncMon(const CrPsFuncMonDef_t *def);

/**
 * Enables or disables a functional monitor, as (12,19) and (12,20) do.
 */
CrFwStatus_t CrPsMonSetFuncMonEnabled(CrPsFuncMonId_t funcMonId, CrFwBool_t isEnabled);

/**
 * Protects or unprotects a functional monitor, as (12,21) and (12,22) do. Enable its members
 * first.
 */
CrFwStatus_t CrPsMonSetFuncMonProtected(CrPsFuncMonId_t funcMonId, CrFwBool_t isProtected);

/**
 * Gives a functional monitor's status: FMON_UNCHECKED, FMON_INVALID, MON_RUNNING or MON_FAILED.
 */
CrFwStatus_t CrPsMonGetFuncMonStatus(CrPsFuncMonId_t funcMonId,
                                     CrPsFunctMonCheckStatus_t *checkStatus);

/**
 * Deletes a functional monitor, as (12,24) does. Gives crStatusWrongState if it is enabled or
 * protected.
 */
CrFwStatus_t CrPsMonDeleteFuncMon(CrPsFuncMonId_t funcMonId);

/**
 * Enables or disables the functional monitoring function, as (12,17) and (12,18) do. Enabling
 * gives crStatusWrongState while parameter monitoring is disabled.
 */
CrFwStatus_t CrPsMonSetFuncMonitoring(CrFwBool_t isEnabled);

/**
 * The limit check of a monitor of a real item. Like each of the built-in procedures, it judges
 * the present value and leaves the monitor's status alone. For any other monitor, or an id that
 * has none, it sets CrPsIllRMonParSize and gives MON_VALID.
 */
CrPsParMonCheckStatus_t CrPsMonConfigOutOfLimitCheckR(CrPsParMonId_t parMonId);

/**
 * The limit check of a monitor of a signed item. If it has no such check of an integer, it sets
 * CrPsIllSIMonParSize and gives MON_VALID.
 */
CrPsParMonCheckStatus_t CrPsMonConfigOutOfLimitCheckSI(CrPsParMonId_t parMonId);

/**
 * The limit check of a monitor of an unsigned item. If it has no such check of an integer, it sets
 * CrPsIllUIMonParSize and gives MON_VALID.
 */
CrPsParMonCheckStatus_t CrPsMonConfigOutOfLimitCheckUI(CrPsParMonId_t parMonId);

/**
 * The expected-value check of a monitor. For any other monitor, or an id that has none, this and
 * CrPsMonConfigDeltaCheck set CR_FW_ERR_BAD_ARGUMENT and give MON_UNCHECKED.
 */
CrPsParMonCheckStatus_t CrPsMonConfigExpValCheck(CrPsParMonId_t parMonId);

/**
 * The delta check of a monitor. Each call takes a sample into the average, so it is only for the
 * procedure that runs in place of that check.
 */
CrPsParMonCheckStatus_t CrPsMonConfigDeltaCheck(CrPsParMonId_t parMonId);

/**
 * The value of an item, in 32 bits as a packet has it, AND `mask`. For an item that cannot be
 * monitored it sets CR_FW_ERR_BAD_ARGUMENT and gives 0.
 */
CrPsValMask_t CrPsMonConfigMaskParVal(CrPsParId_t parToBeMasked, CrPsValMask_t mask);

/**
 * Sets nothing: gives the procedure of the monitor with id `i` + 1, which is the application's
 * own or a built-in one. If there is no such monitor it sets CR_FW_ERR_BAD_ARGUMENT and gives
 * NULL.
 */
CrPsMonPrFnc_t CrPsMonConfigSetMonPrFnc(CrPsParMonId_t i);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
