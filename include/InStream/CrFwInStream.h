/* The queue of packets from a link: CrFwInStream... */
#ifndef CORDET_INSTREAM_CRFWINSTREAM_H
#define CORDET_INSTREAM_CRFWINSTREAM_H

#include <cordet/api/framework.h>

#endif
