/* The thermal loop: its data pool items, and the activities that pass them on. */
#ifndef THERMAL_H
#define THERMAL_H

#include "mission.h"

enum { SENSOR_ACTIVITY, CONTROLLER_ACTIVITY, HEATER_ACTIVITY };

/* Binds the items and initialises the activities. The modes decide which of them run. */
CrFwStatus_t thermalInstall(void);

/* Withdraws the controller's demand for heat: for when the controller stops running. */
void thermalCancelHeating(void);

#endif
