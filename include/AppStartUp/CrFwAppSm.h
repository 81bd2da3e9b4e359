/* The application state machine: CrFwAppSm... */
#ifndef CORDET_APPSTARTUP_CRFWAPPSM_H
#define CORDET_APPSTARTUP_CRFWAPPSM_H

#include <cordet/api/framework.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The application state machine, which is stopped at first. The first call evaluates the four
 * CR_FW_APPSM_..._ESM expressions. A program that calls this defines the three functions of the
 * other headers in this directory.
 */
FwSmDesc_t CrFwAppSmMake(void);

#ifdef __cplusplus
}
#endif

#endif
