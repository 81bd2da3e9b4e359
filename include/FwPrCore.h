/* Running a procedure. */
#ifndef CORDET_FWPRCORE_H
#define CORDET_FWPRCORE_H

#include <cordet/api/profile.h>

#endif
