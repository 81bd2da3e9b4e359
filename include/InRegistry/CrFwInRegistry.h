/* The history of incoming commands and reports: CrFwInRegistry... */
#ifndef CORDET_INREGISTRY_CRFWINREGISTRY_H
#define CORDET_INREGISTRY_CRFWINREGISTRY_H

#include <cordet/api/framework.h>
#include <CrFwInRegistryUserPar.h>

#endif
