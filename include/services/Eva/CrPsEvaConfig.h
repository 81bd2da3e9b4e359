/* Service 19, event-action. */
#ifndef CORDET_EVA_CRPSEVACONFIG_H
#define CORDET_EVA_CRPSEVACONFIG_H

#include <cordet/api/event_action.h>
#include <DataPool/CrPsDpEva.h>

#endif
