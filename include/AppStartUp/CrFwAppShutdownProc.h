/* The shutdown procedure of the application state machine. */
#ifndef CORDET_APPSTARTUP_CRFWAPPSHUTDOWNPROC_H
#define CORDET_APPSTARTUP_CRFWAPPSHUTDOWNPROC_H

#include <CrFwConstants.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Defined by the application. Entering SHUTDOWN starts the procedure; its end ends that state. */
FwPrDesc_t CrFwAppSmGetAppShutdownProc(void);

#ifdef __cplusplus
}
#endif

#endif
