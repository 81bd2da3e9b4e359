/* An incoming report: CrFwInRep... */
#ifndef CORDET_INREP_CRFWINREP_H
#define CORDET_INREP_CRFWINREP_H

#include <cordet/api/framework.h>

#endif
