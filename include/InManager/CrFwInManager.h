/* Running incoming commands and reports: CrFwInManager... */
#ifndef CORDET_INMANAGER_CRFWINMANAGER_H
#define CORDET_INMANAGER_CRFWINMANAGER_H

#include <cordet/api/framework.h>

#endif
