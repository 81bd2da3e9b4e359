/* Service 3, housekeeping. */
#ifndef CORDET_HK_CRPSHKCONFIG_H
#define CORDET_HK_CRPSHKCONFIG_H

#include <cordet/api/housekeeping.h>
#include <DataPool/CrPsDpHk.h>

#endif
