/* The outgoing kinds. The OutRegistry has no row for (5,4). */
#ifndef CRFWOUTFACTORYUSERPAR_H
#define CRFWOUTFACTORYUSERPAR_H

#include "application.h"

#define CR_FW_OUTFACTORY_MAX_NOF_OUTCMP OUTGOING

#define DEFAULTS                                                                \
    &CrFwOutCmpDefEnableCheck, &CrFwSmCheckAlwaysTrue, &CrFwSmCheckAlwaysFalse, \
        &CrFwSmEmptyAction, &CrFwOutCmpDefSerialize

#define CR_FW_OUTCMP_NKINDS 4
#define CR_FW_OUTCMP_INIT_KIND_DESC                                                   \
    {                                                                                 \
        {5, 1, 0, 2, AT_DATA + 4, DEFAULTS}, {5, 1, 2, 2, AT_DATA + 8, DEFAULTS},     \
            {5, 4, 0, 2, AT_DATA, DEFAULTS}, {                                        \
            8, 1, 0, 1, AT_DATA, &isEnabled, &isReady, &isRepeat, &update, &serialize \
        }                                                                             \
    }

#endif
