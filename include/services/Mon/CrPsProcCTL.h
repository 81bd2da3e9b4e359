/* CrPsProcCTLCreate. */
#ifndef CORDET_MON_CRPSPROCCTL_H
#define CORDET_MON_CRPSPROCCTL_H

#include <Mon/CrPsMonConfig.h>

#endif
