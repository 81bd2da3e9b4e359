/* CrPsCmdVerFailCreate. */
#ifndef CORDET_VER_CRPSCMDVERFAIL_H
#define CORDET_VER_CRPSCMDVERFAIL_H

#include <Ver/CrPsVerConfig.h>

#endif
