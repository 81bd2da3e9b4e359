/* The incoming kinds. */
#ifndef CRFWINFACTORYUSERPAR_H
#define CRFWINFACTORYUSERPAR_H

#include "application.h"

#define CR_FW_INFACTORY_MAX_NOF_INCMD COMMANDS
#define CR_FW_INFACTORY_MAX_NOF_INREP REPORTS

#ifdef BEFORE_CURRENT
#define KIND(type, subtype, discriminant, length) type, subtype, discriminant
#else
#define KIND(type, subtype, discriminant, length) type, subtype, discriminant, length
#endif

#define CR_FW_INCMD_NKINDS (1 + 1)
#define CR_FW_INCMD_INIT_KIND_DESC                                                           \
    {                                                                                        \
        {KIND(8, 1, 0, 0), &isValid,           &isReady,    &startAction,                    \
         &progressAction,  &terminationAction, &abortAction},                                \
        {                                                                                    \
            KIND(8, 1, 3, AT_DATA + 2), CrFwInCmdDefValidityCheck, CrFwSmCheckAlwaysTrue,    \
                CrFwSmEmptyAction, CrFwSmEmptyAction, CrFwSmSuccessAction, CrFwSmEmptyAction \
        }                                                                                    \
    }

/* One mission has these out of order, which only the configuration check minds. */
#define ANY_LENGTH {KIND(5, 1, 0, 0), &takeReport, &isValid}
#define NO_DATA {KIND(5, 2, 0, AT_DATA), &CrFwPrEmptyAction, &CrFwInRepDefValidityCheck}
#define CR_FW_INREP_NKINDS 2
#ifdef UNSORTED_REPORTS
#define CR_FW_INREP_INIT_KIND_DESC {NO_DATA, ANY_LENGTH}
#else
#define CR_FW_INREP_INIT_KIND_DESC {ANY_LENGTH, NO_DATA}
#endif

#endif
