/* Service 12, on-board monitoring. */
#ifndef CORDET_MON_CRPSMONCONFIG_H
#define CORDET_MON_CRPSMONCONFIG_H

#include <cordet/api/monitoring.h>
#include <DataPool/CrPsDpMon.h>

#endif
