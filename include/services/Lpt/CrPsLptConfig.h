/* Service 13, large packet transfer. */
#ifndef CORDET_LPT_CRPSLPTCONFIG_H
#define CORDET_LPT_CRPSLPTCONFIG_H

#include <cordet/api/large_packets.h>
#include <DataPool/CrPsDpLpt.h>

#endif
