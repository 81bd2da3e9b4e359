/* Making and releasing procedures on the heap. */
#ifndef CORDET_FWPRDCREATE_H
#define CORDET_FWPRDCREATE_H

#include <cordet/api/profile.h>

#endif
