/* How many incoming commands and reports the InRegistry remembers. */
#ifndef CORDET_DEFAULT_CRFWINREGISTRYUSERPAR_H
#define CORDET_DEFAULT_CRFWINREGISTRYUSERPAR_H

#include <cordet/limits.h>

#ifndef CR_FW_INREGISTRY_N
#define CR_FW_INREGISTRY_N 64
#endif

#endif
