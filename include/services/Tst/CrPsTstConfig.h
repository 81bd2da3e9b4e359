/* Service 17, test. */
#ifndef CORDET_TST_CRPSTSTCONFIG_H
#define CORDET_TST_CRPSTSTCONFIG_H

#include <cordet/api/test.h>
#include <DataPool/CrPsDpTst.h>

#endif
