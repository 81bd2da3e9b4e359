/* The checks of the mission's tables: CrFwAux... */
#ifndef CORDET_UTILITYFUNCTIONS_CRFWAUX_H
#define CORDET_UTILITYFUNCTIONS_CRFWAUX_H

#include <cordet/api/framework.h>

#endif
