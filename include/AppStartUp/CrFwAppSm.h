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

/** What the application gives its state machine. No field may be NULL. */
typedef struct {
    /** The machine to embed, or NULL, in START_UP (1), NORMAL (2), RESET (3) or SHUTDOWN (4). */
    FwSmDesc_t (*embeddedIn)(int state);
    FwPrDesc_t (*startUpProcedure)(void);
    FwPrDesc_t (*resetProcedure)(void);
    FwPrDesc_t (*shutdownProcedure)(void);
} CrFwAppSmParts_t;

/**
 * As CrFwAppSmMake, with these parts in place of the macros and the three functions. The library
 * keeps the pointer. If it or a field is NULL, this gives NULL and sets CR_FW_ERR_BAD_ARGUMENT.
 */
FwSmDesc_t CrFwAppSmMakeFrom(const CrFwAppSmParts_t* parts);

#ifdef __cplusplus
}
#endif

#endif
