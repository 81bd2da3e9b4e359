/* The OutManagers: by default one. */
#ifndef CORDET_DEFAULT_CRFWOUTMANAGERUSERPAR_H
#define CORDET_DEFAULT_CRFWOUTMANAGERUSERPAR_H

#include <cordet/limits.h>

#ifndef CR_FW_NOF_OUTMANAGER
#define CR_FW_NOF_OUTMANAGER 1
#endif
#ifndef CR_FW_OUTMANAGER_POCLSIZE
#define CR_FW_OUTMANAGER_POCLSIZE {200}
#endif

#endif
