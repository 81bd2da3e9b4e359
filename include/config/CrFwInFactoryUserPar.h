/* The pools of incoming commands and reports, and the kinds known without registration. */
#ifndef CORDET_DEFAULT_CRFWINFACTORYUSERPAR_H
#define CORDET_DEFAULT_CRFWINFACTORYUSERPAR_H

#include <cordet/limits.h>

/* Two more than a manager holds, so that a full manager is reported as such. */
#ifndef CR_FW_INFACTORY_MAX_NOF_INCMD
#define CR_FW_INFACTORY_MAX_NOF_INCMD 34
#endif
#ifndef CR_FW_INFACTORY_MAX_NOF_INREP
#define CR_FW_INFACTORY_MAX_NOF_INREP 10
#endif

/* A count above 0 needs its table: CR_FW_INCMD_INIT_KIND_DESC, CR_FW_INREP_INIT_KIND_DESC. */
#ifndef CR_FW_INCMD_NKINDS
#define CR_FW_INCMD_NKINDS 0
#endif
#ifndef CR_FW_INREP_NKINDS
#define CR_FW_INREP_NKINDS 0
#endif

#endif
