/* Configuring and checking a procedure. */
#ifndef CORDET_FWPRCONFIG_H
#define CORDET_FWPRCONFIG_H

#include <cordet/api/profile.h>

#endif
