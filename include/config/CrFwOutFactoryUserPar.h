/* The pool of outgoing components, and the kinds known without registration. */
#ifndef CORDET_DEFAULT_CRFWOUTFACTORYUSERPAR_H
#define CORDET_DEFAULT_CRFWOUTFACTORYUSERPAR_H

#include <cordet/limits.h>

/* Four reports for each command an InManager holds, the housekeeping reports, and a reserve. */
#ifndef CR_FW_OUTFACTORY_MAX_NOF_OUTCMP
#define CR_FW_OUTFACTORY_MAX_NOF_OUTCMP 200
#endif

/* A count above 0 needs its table, CR_FW_OUTCMP_INIT_KIND_DESC. */
#ifndef CR_FW_OUTCMP_NKINDS
#define CR_FW_OUTCMP_NKINDS 0
#endif

#endif
