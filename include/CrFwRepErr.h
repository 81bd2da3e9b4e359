/* Error reports: CrFwRepErr... */
#ifndef CORDET_CRFWREPERR_H
#define CORDET_CRFWREPERR_H

#include <cordet/api/framework.h>

#endif
