/* The reports of service 5, events, and service 19, event-action. */
#include <stdio.h>

#include "../mission.h"
#include "reports.h"

/* Ground may give a monitor any event, so only their size tells what the parameters are. */
static void showOccurrence(Fields* fields) {
    const unsigned event = peek(fields, 2);
    showEvent(fields);
    if (fields->left == 1) {
        const int isAbort = event == EVT_DOWN_ABORT || event == EVT_UP_ABORT;
        showNumber(fields, isAbort ? ", buffer " : ", parameter ", 1);
    } else if (fields->left > 1) {
        fputs(", ", stdout);
        showMonitorEvent(fields);
    }
}

static void showDisabledEvents(Fields* fields) {
    showList(fields, 2, showEvent);
}

static void showActionStatus(Fields* fields) {
    showNumber(fields, "APID ", 2);
    fputs(", ", stdout);
    showEvent(fields);
    showEnabled(fields);
}

static void showAction(Fields* fields) {
    showActionStatus(fields);
    fputs(": ", stdout);
    showCommand(fields);
}

static void showActionStatuses(Fields* fields) {
    showLines(fields, 2, showActionStatus);
}

static void showActions(Fields* fields) {
    showLines(fields, 2, showAction);
}

const ReportKind eventReports[] = {
    {EVT_TYPE, EVTINFOREP_STYPE, "informative event", showOccurrence},
    {EVT_TYPE, EVTLOWSEVREP_STYPE, "low-severity event", showOccurrence},
    {EVT_TYPE, EVTMEDSEVREP_STYPE, "medium-severity event", showOccurrence},
    {EVT_TYPE, EVTHIGHSEVREP_STYPE, "high-severity event", showOccurrence},
    {EVT_TYPE, EVTDISREP_STYPE, "disabled events", showDisabledEvents},
    {EVA_TYPE, EVASTATREP_STYPE, "event-action status", showActionStatuses},
    {EVA_TYPE, EVADEFREP_STYPE, "event-action definitions", showActions},
    {0},
};
