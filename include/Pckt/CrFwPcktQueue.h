/* A queue of packets of the application's own: CrFwPcktQueue... */
#ifndef CORDET_PCKT_CRFWPCKTQUEUE_H
#define CORDET_PCKT_CRFWPCKTQUEUE_H

#include <cordet/api/framework.h>

#endif
