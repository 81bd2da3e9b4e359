/* CrPsCmdPrgrFailCreate. */
#ifndef CORDET_VER_CRPSCMDPRGRFAIL_H
#define CORDET_VER_CRPSCMDPRGRFAIL_H

#include <Ver/CrPsVerConfig.h>

#endif
