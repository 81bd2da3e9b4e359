/* Generated from src/ffi/services/housekeeping.rs by `make headers`. */
#ifndef CORDET_API_HOUSEKEEPING_H
#define CORDET_API_HOUSEKEEPING_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

/**
 * Items that are sampled together, several times for each report.
 */
typedef struct {
    /**
     * The samples in one report: from 1 to HK_MAX_REP.
     */
    unsigned int nOfSamples;
    /**
     * The ids of the items.
     */
    const CrPsParId_t *items;
    /**
     * From 1 to HK_MAX_N_REP.
     */
    unsigned int nOfItems;
} CrPsHkGroup_t;

/**
 * A report that the application defines.
 */
typedef struct {
    /**
     * From 1 to HK_MAX_SID.
     */
    CrPsSID_t sid;
    /**
     * In cycles. With 0 the report is only sent when ground asks for it.
     */
    CrPsCycleCnt_t period;
    /**
     * Non-zero to send it from the next cycle on, without waiting for ground to enable it.
     */
    CrFwBool_t isEnabled;
    /**
     * Non-zero for (3,26) in place of (3,25).
     */
    CrFwBool_t isDiagnostic;
    /**
     * Where it goes; 0 for HK_DEST.
     */
    CrFwDestSrc_t dest;
    /**
     * The ids of the items that appear once.
     */
    const CrPsParId_t *items;
    /**
     * From 1 to HK_MAX_N_SIMPLE.
     */
    unsigned int nOfItems;
    /**
     * The super-commutated groups; may be NULL if there are none.
     */
    const CrPsHkGroup_t *groups;
    /**
     * Up to HK_MAX_N_GR.
     */
    unsigned int nOfGroups;
} CrPsHkReport_t;

/**
 * Reads the word that `address` names into `value` and returns non-zero, or returns 0 to refuse.
 * Ground chooses the address, so it may be anything but 0.
 */
typedef CrFwBool_t (*CrPsHkDebugReader_t)(unsigned int address, unsigned int *value, void *context);

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Installs service 3, and deletes every report.
 */
void CrPsHkConfigInit(void);

/**
 * Defines a report, before or after CrFwStart. Nothing of `report` is used after the call.
 *
 * Gives crStatusWrongState before CrPsHkConfigInit; crStatusUnknown for an id that is no item yet;
 * crStatusDuplicate for a SID in use; crStatusNoRoom if no slot, sampling buffer or OutComponent
 * is free; and crStatusBadArgument for a repeated item, or anything else that is out of range.
 */
CrFwStatus_t CrPsHkDefineReport(const CrPsHkReport_t *report);

/**
 * Gives the number of samples and the number of items of a report's super-commutated group,
 * counted from 0. Gives crStatusUnknown for the SID, and crStatusBadArgument for NULL or a group
 * that the report does not have.
 */
CrFwStatus_t CrPsHkGetGroupSize(CrPsSID_t sid,
                                unsigned int group,
                                unsigned int *nOfSamples,
                                unsigned int *nOfItems);

/**
 * Takes one sample of a report's super-commutated group, counted from 0. The report carries the
 * latest samples, oldest first. While the data pool is loading this gives crStatusWrongState.
 */
CrFwStatus_t CrPsHkSampleGroup(CrPsSID_t sid, unsigned int group);

/**
 * Samples every group of every report whose turn it is. Called once before each cycle, it spreads
 * a group's samples evenly over its report's period, with the last in the report's own cycle.
 * While the data pool is loading this gives crStatusWrongState.
 */
CrFwStatus_t CrPsHkSampleDueGroups(void);

/**
 * Sets the function that reads the debug variables in each refresh of the data pool, or with NULL
 * removes it. A variable is 0 unless that function has read it.
 */
CrFwStatus_t CrPsHkRegisterDebugReader(CrPsHkDebugReader_t reader, void *context);

/**
 * The lowest free slot of the report definition list, or -1.
 */
short CrPsHkConfigGetFreeRdlSlot(void);

/**
 * The slot of a report, or -1 if it is not defined.
 */
short CrPsHkConfigGetRdlSlot(CrPsSID_t sid);

/**
 * Defines a disabled report in a slot, in place of any that is there. `rep` is a new (3,25) or
 * (3,26) of any length: it is given a packet that fits, and is for the caller to load.
 *
 * A definition that breaks a limit sets CR_FW_ERR_BAD_ARGUMENT, and `rep` then sends nothing.
 */
void CrPsHkConfigHkRep(FwSmDesc_t rep,
                       short rdlPos,
                       CrPsSID_t sid,
                       CrPsNPar_t nOfItems,
                       CrFwDestSrc_t dest,
                       CrPsCycleCnt_t collectionInt,
                       CrPsParId_t *parId);

/**
 * As CrPsHkConfigHkRep, with the report that a (3,1) or (3,2) describes, sent to its source.
 */
void CrPsHkConfigHkRepOnBoard(FwSmDesc_t rep, short rdlPos, FwSmDesc_t createCmd);

/**
 * Deletes a report, enabled or not. One that is not defined sets CR_FW_ERR_BAD_ARGUMENT.
 */
void CrPsHkConfigClearSid(CrPsSID_t sid);

/**
 * Writes the SID and the present values of a slot's report into `hkRep`. A free slot, a packet
 * that is too short or a data pool that is loading sets CR_FW_ERR_BAD_ARGUMENT instead.
 */
void CrPsHkConfigUpdateRep(short rdlSlot, FwSmDesc_t hkRep);

/**
 * The id of item `i` of a slot, counted from 0 over the simply commutated items and then those of
 * each group. If there is none, gives 0 and sets CR_FW_ERR_BAD_ARGUMENT.
 */
CrPsParId_t CrPsHkConfigGetParamId(short rdlSlot, CrPsNPar_t i);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
