/* The checks of the mission's tables, at their path in CORDET C 1.0. */
#ifndef CORDET_AUX_CRFWAUX_H
#define CORDET_AUX_CRFWAUX_H

#include <cordet/api/framework.h>

#endif
