/* Each form that an embedded machine can take: a call, a variable, none and an element. */
#ifndef CRFWAPPSMUSERPAR_H
#define CRFWAPPSMUSERPAR_H

#include <FwSmConstants.h>

FwSmDesc_t makeStartUpMachine(void);
extern FwSmDesc_t normalMachine;
extern const FwSmDesc_t shutdownMachines[1];

#define CR_FW_APPSM_STARTUP_ESM makeStartUpMachine()
#define CR_FW_APPSM_NORMAL_ESM normalMachine
#define CR_FW_APPSM_RESET_ESM NULL
#define CR_FW_APPSM_SHUTDOWN_ESM shutdownMachines[0]

#endif
