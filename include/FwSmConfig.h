/* Configuring and checking a state machine. */
#ifndef CORDET_FWSMCONFIG_H
#define CORDET_FWSMCONFIG_H

#include <cordet/api/profile.h>

#endif
