/* The services, and the state in which ground finds them. */
#ifndef SERVICES_H
#define SERVICES_H

#include "mission.h"

CrFwStatus_t servicesInstall(void);

#endif
