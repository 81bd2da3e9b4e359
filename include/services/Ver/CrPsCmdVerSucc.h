/* CrPsCmdVerSuccCreate. */
#ifndef CORDET_VER_CRPSCMDVERSUCC_H
#define CORDET_VER_CRPSCMDVERSUCC_H

#include <Ver/CrPsVerConfig.h>

#endif
