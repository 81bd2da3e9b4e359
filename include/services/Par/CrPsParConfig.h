/* Service 20, parameter management. */
#ifndef CORDET_PAR_CRPSPARCONFIG_H
#define CORDET_PAR_CRPSPARCONFIG_H

#include <cordet/api/parameters.h>

#endif
