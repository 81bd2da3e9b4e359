/* Service 11, time-based scheduling. */
#ifndef CORDET_SCD_CRPSSCDCONFIG_H
#define CORDET_SCD_CRPSSCDCONFIG_H

#include <cordet/api/schedule.h>
#include <DataPool/CrPsDpScd.h>

#endif
