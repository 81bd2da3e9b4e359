/* The queue of packets to a link: CrFwOutStream... */
#ifndef CORDET_OUTSTREAM_CRFWOUTSTREAM_H
#define CORDET_OUTSTREAM_CRFWOUTSTREAM_H

#include <cordet/api/framework.h>

#endif
