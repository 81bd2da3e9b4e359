/* Running outgoing components: CrFwOutManager... */
#ifndef CORDET_OUTMANAGER_CRFWOUTMANAGER_H
#define CORDET_OUTMANAGER_CRFWOUTMANAGER_H

#include <cordet/api/framework.h>

#endif
