/* The reset procedure of the application state machine. */
#ifndef CORDET_APPSTARTUP_CRFWAPPRESETPROC_H
#define CORDET_APPSTARTUP_CRFWAPPRESETPROC_H

#include <CrFwConstants.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Defined by the application. Entering RESET starts the procedure; its end ends that state. */
FwPrDesc_t CrFwAppSmGetAppResetProc(void);

#ifdef __cplusplus
}
#endif

#endif
