/* Service 1, request verification. */
#ifndef CORDET_VER_CRPSVERCONFIG_H
#define CORDET_VER_CRPSVERCONFIG_H

#include <cordet/api/verification.h>
#include <DataPool/CrPsDpVer.h>

#endif
