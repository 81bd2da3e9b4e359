/* The whole of the mission's configuration, as the probe and the glue see it. */
#ifndef CORDET_MISSION_H
#define CORDET_MISSION_H

#include <stddef.h>

/* Configuration headers name framework functions without including their declarations. */
#include <cordet/api/framework.h>
#include <cordet/descriptor.h>
#include <FwPrConfig.h>
#include <FwPrCore.h>
#include <FwSmConfig.h>
#include <CrFwRepErr.h>
#include <CrFwRepInCmdOutcome.h>
#include <CrFwTime.h>
#include <Pckt/CrFwPckt.h>
#include <CrFwCmpData.h>

#include <CrFwAppSmUserPar.h>
#include <CrFwInFactoryUserPar.h>
#include <CrFwInLoaderUserPar.h>
#include <CrFwInManagerUserPar.h>
#include <CrFwInRegistryUserPar.h>
#include <CrFwInStreamUserPar.h>
#include <CrFwOutFactoryUserPar.h>
#include <CrFwOutLoaderUserPar.h>
#include <CrFwOutManagerUserPar.h>
#include <CrFwOutRegistryUserPar.h>
#include <CrFwOutStreamUserPar.h>

#if defined(CR_FW_INSTREAM_SRC) && !defined(CORDET_API_1_0)
#error "CR_FW_INSTREAM_SRC belongs to CORDET C 1.0: set CORDET_API to 1.0"
#endif
#if defined(CORDET_API_1_0) && defined(CR_FW_INSTREAM_SRC_PAIRS) && !defined(CR_FW_INSTREAM_SRC)
#error "CR_FW_INSTREAM_SRC_PAIRS came with CORDET C 1.2: set CORDET_API to 1.2 or current"
#endif

/* The defaults fill in whatever a header of the mission's left undefined. */
#include <config/CrFwAppSmUserPar.h>
#include <config/CrFwInFactoryUserPar.h>
#include <config/CrFwInLoaderUserPar.h>
#include <config/CrFwInManagerUserPar.h>
#include <config/CrFwInRegistryUserPar.h>
#include <config/CrFwInStreamUserPar.h>
#include <config/CrFwOutFactoryUserPar.h>
#include <config/CrFwOutLoaderUserPar.h>
#include <config/CrFwOutManagerUserPar.h>
#include <config/CrFwOutRegistryUserPar.h>
#include <config/CrFwOutStreamUserPar.h>
#include <cordet/limits.h>
#ifndef CORDET_APP_PROVIDES_SERVICES
#include <CrPsLimits.h>
#endif

/* The rows of the mission's lists, widened so that the probe reads them alike on any target. */
typedef long long ProbePair[2];
typedef struct {
    long long servType, servSubType, lowerBoundDisc, upperBoundDisc;
    long long nextServType, isServTypeEnabled, isServSubTypeEnabled;
    const void* isDiscriminantEnabled __attribute__((aligned(8)));
} ProbeRow;

#endif
