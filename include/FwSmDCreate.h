/* Making and releasing state machines on the heap. */
#ifndef CORDET_FWSMDCREATE_H
#define CORDET_FWSMDCREATE_H

#include <cordet/api/profile.h>

#endif
