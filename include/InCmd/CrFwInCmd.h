/* An incoming command: CrFwInCmd... */
#ifndef CORDET_INCMD_CRFWINCMD_H
#define CORDET_INCMD_CRFWINCMD_H

#include <cordet/api/framework.h>

#endif
