/* The enable flags and the history of outgoing components: CrFwOutRegistry... */
#ifndef CORDET_OUTREGISTRY_CRFWOUTREGISTRY_H
#define CORDET_OUTREGISTRY_CRFWOUTREGISTRY_H

#include <cordet/api/framework.h>
#include <CrFwOutRegistryUserPar.h>

#endif
