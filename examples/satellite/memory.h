/* The memory that ground can reach: the transfer buffers, and a window for the debug variables. */
#ifndef MEMORY_H
#define MEMORY_H

#include "mission.h"

/* Registers both with their services, 13 and 3. */
CrFwStatus_t memoryConnect(void);

#endif
