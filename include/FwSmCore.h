/* Running a state machine. */
#ifndef CORDET_FWSMCORE_H
#define CORDET_FWSMCORE_H

#include <cordet/api/profile.h>

#endif
