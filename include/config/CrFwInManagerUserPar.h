/* The InManagers: 0 runs commands, 1 runs reports. */
#ifndef CORDET_DEFAULT_CRFWINMANAGERUSERPAR_H
#define CORDET_DEFAULT_CRFWINMANAGERUSERPAR_H

#include <cordet/limits.h>

#ifndef CR_FW_NOF_INMANAGER
#define CR_FW_NOF_INMANAGER 2
#endif
#ifndef CR_FW_INMANAGER_PCRLSIZE
#define CR_FW_INMANAGER_PCRLSIZE {32, 8}
#endif

#endif
