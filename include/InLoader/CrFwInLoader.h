/* Routing and acceptance of incoming packets: CrFwInLoader... */
#ifndef CORDET_INLOADER_CRFWINLOADER_H
#define CORDET_INLOADER_CRFWINLOADER_H

#include <cordet/api/framework.h>

#endif
