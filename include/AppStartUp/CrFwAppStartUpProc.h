/* The start-up procedure of the application state machine. */
#ifndef CORDET_APPSTARTUP_CRFWAPPSTARTUPPROC_H
#define CORDET_APPSTARTUP_CRFWAPPSTARTUPPROC_H

#include <CrFwConstants.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Defined by the application. Entering START_UP starts the procedure; its end ends that state. */
FwPrDesc_t CrFwAppSmGetAppStartUpProc(void);

#ifdef __cplusplus
}
#endif

#endif
