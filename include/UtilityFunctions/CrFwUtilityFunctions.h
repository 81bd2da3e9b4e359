/* The application error code, outcomes, ready-made checks and actions, and the CRC. */
#ifndef CORDET_UTILITYFUNCTIONS_CRFWUTILITYFUNCTIONS_H
#define CORDET_UTILITYFUNCTIONS_CRFWUTILITYFUNCTIONS_H

#include <cordet/api/framework.h>

#endif
