/* CrPsCmdPrgrSuccCreate. */
#ifndef CORDET_VER_CRPSCMDPRGRSUCC_H
#define CORDET_VER_CRPSCMDPRGRSUCC_H

#include <Ver/CrPsVerConfig.h>

#endif
