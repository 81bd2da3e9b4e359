/* CrPsPcktReroutingFailCreate. */
#ifndef CORDET_VER_CRPSPCKTREROUTINGFAIL_H
#define CORDET_VER_CRPSPCKTREROUTINGFAIL_H

#include <Ver/CrPsVerConfig.h>

#endif
