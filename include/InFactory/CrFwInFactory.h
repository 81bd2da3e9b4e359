/* The pools of incoming commands and reports: CrFwInFactory... */
#ifndef CORDET_INFACTORY_CRFWINFACTORY_H
#define CORDET_INFACTORY_CRFWINFACTORY_H

#include <cordet/api/framework.h>

#endif
