/* The operational modes, their activity manager, and the command that changes between them. */
#ifndef MODES_H
#define MODES_H

#include "mission.h"

/* Call it after thermalInstall. It enters nominal mode. */
CrFwStatus_t modesInstall(void);

/* Runs the activities of the current mode once. */
CrFwStatus_t modesExecute(void);

#endif
