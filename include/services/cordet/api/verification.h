/* Generated from src/ffi/services/verification.rs by `make headers`. */
#ifndef CORDET_API_VERIFICATION_H
#define CORDET_API_VERIFICATION_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

/**
 * The input of the procedures of service 1.
 */
typedef struct {
    /**
     * The command, or NULL.
     */
    FwSmDesc_t inCmd;
    /**
     * Its type.
     */
    CrFwServType_t servType;
    /**
     * Its subtype.
     */
    CrFwServSubType_t servSubType;
    /**
     * Its discriminant.
     */
    CrFwDiscriminant_t disc;
    /**
     * What happened to it.
     */
    CrFwRepInCmdOutcome_t outcome;
    /**
     * The failure code.
     */
    CrFwOutcome_t failCode;
    /**
     * Its packet, if there is no command.
     */
    CrFwPckt_t inPckt;
} CrPsVerData_t;

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Installs service 1. Unless the application provides the outcome functions itself, that is all
 * it takes.
 */
void CrPsVerConfigInit(void);

/**
 * For an application with its own outcome functions: sets the input of the next FwPrRun of one
 * of the five procedures. One of `inCmd` and `inPckt` is NULL.
 */
void CrPsVerConfigSetPrData(CrFwRepInCmdOutcome_t outcome,
                            CrFwServType_t servType,
                            CrFwServSubType_t servSubType,
                            CrFwDiscriminant_t disc,
                            CrFwOutcome_t failCode,
                            FwSmDesc_t inCmd,
                            CrFwPckt_t inPckt);

/**
 * The outcome in the input.
 */
CrFwRepInCmdOutcome_t CrPsVerConfigGetOutcome(void);

/**
 * The service type in the input.
 */
CrFwServType_t CrPsVerConfigGetServType(void);

/**
 * The subtype in the input.
 */
CrFwServSubType_t CrPsVerConfigGetServSubType(void);

/**
 * The discriminant in the input.
 */
CrFwDiscriminant_t CrPsVerConfigGetDisc(void);

/**
 * The failure code in the input.
 */
CrFwOutcome_t CrPsVerConfigGetFailCode(void);

/**
 * The command in the input.
 */
FwSmDesc_t CrPsVerConfigGetInCmd(void);

/**
 * The packet in the input.
 */
CrFwPckt_t CrPsVerConfigGetInPckt(void);

/**
 * The procedure that issues (1,10), or for a report the error report crInLoaderInvDest.
 */
FwPrDesc_t CrPsVerConfigGetPcktReroutingFail(void);

/**
 * The procedure that issues (1,1), (1,3) or (1,7).
 */
FwPrDesc_t CrPsVerConfigGetCmdVerSucc(void);

/**
 * The procedure that issues (1,2), (1,4) or (1,8).
 */
FwPrDesc_t CrPsVerConfigGetCmdVerFail(void);

/**
 * The procedure that issues (1,5).
 */
FwPrDesc_t CrPsVerConfigGetCmdPrgrSucc(void);

/**
 * The procedure that issues (1,6).
 */
FwPrDesc_t CrPsVerConfigGetCmdPrgrFail(void);

/**
 * As CrPsVerConfigGetPcktReroutingFail, and sets its data pointer.
 */
FwPrDesc_t CrPsPcktReroutingFailCreate(void *prData);

/**
 * As CrPsVerConfigGetCmdVerSucc, and sets its data pointer.
 */
FwPrDesc_t CrPsCmdVerSuccCreate(void *prData);

/**
 * As CrPsVerConfigGetCmdVerFail, and sets its data pointer.
 */
FwPrDesc_t CrPsCmdVerFailCreate(void *prData);

/**
 * As CrPsVerConfigGetCmdPrgrSucc, and sets its data pointer.
 */
FwPrDesc_t CrPsCmdPrgrSuccCreate(void *prData);

/**
 * As CrPsVerConfigGetCmdPrgrFail, and sets its data pointer.
 */
FwPrDesc_t CrPsCmdPrgrFailCreate(void *prData);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
