/* Service 5, event reporting. */
#ifndef CORDET_EVT_CRPSEVTCONFIG_H
#define CORDET_EVT_CRPSEVTCONFIG_H

#include <cordet/api/events.h>
#include <DataPool/CrPsDpEvt.h>

#endif
