/* Generated from src/ffi/services/test.rs by `make headers`. */
#ifndef CORDET_API_TEST_H
#define CORDET_API_TEST_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

/**
 * The data of the two procedures of (17,3).
 */
typedef struct {
    /**
     * The command; set it before each FwPrRun.
     */
    FwSmDesc_t cmd17s3;
    /**
     * The (17,4) that the command holds, or NULL.
     */
    FwSmDesc_t rep17s4;
    /**
     * 0 if the test failed to start or timed out, so that there is to be no (17,4).
     */
    CrFwBool_t isRep17s4Alive;
} CrPsTstData_t;

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Installs service 17. For (17,3), also set areYouAliveTimeOut and onBoardConnectDestLst.
 */
void CrPsTstConfigInit(void);

/**
 * The start action of (17,3) as a procedure, whose data is a CrPsTstData_t.
 */
FwPrDesc_t CrPsTstConfigGetStart17s3(void);

/**
 * The progress action of (17,3) as a procedure, whose data is a CrPsTstData_t.
 */
FwPrDesc_t CrPsTstConfigGetPrgr17s3(void);

/**
 * As CrPsTstConfigGetStart17s3, and sets its data pointer.
 */
FwPrDesc_t CrPsCmd17s3StartCreate(void *prData);

/**
 * As CrPsTstConfigGetPrgr17s3, and sets its data pointer.
 */
FwPrDesc_t CrPsCmd17s3PrgrCreate(void *prData);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
