/* The machines embedded in the application state machine: none by default. */
#ifndef CORDET_DEFAULT_CRFWAPPSMUSERPAR_H
#define CORDET_DEFAULT_CRFWAPPSMUSERPAR_H

#include <cordet/limits.h>

#ifndef CR_FW_APPSM_STARTUP_ESM
#define CR_FW_APPSM_STARTUP_ESM NULL
#endif
#ifndef CR_FW_APPSM_NORMAL_ESM
#define CR_FW_APPSM_NORMAL_ESM NULL
#endif
#ifndef CR_FW_APPSM_RESET_ESM
#define CR_FW_APPSM_RESET_ESM NULL
#endif
#ifndef CR_FW_APPSM_SHUTDOWN_ESM
#define CR_FW_APPSM_SHUTDOWN_ESM NULL
#endif

#endif
