/* The reports of service 12, monitoring, and the parameters of its events. */
#include <stdio.h>

#include "../mission.h"
#include "reports.h"

/* The check types as a packet has them. */
enum { EXPECTED_VALUE_CHECK, LIMIT_CHECK, DELTA_CHECK, UNKNOWN_CHECK };

/* An event gives a status, but not the check type that it depends on. */
static unsigned checkOf(unsigned monitor) {
    CrPsParMonDef_t definition;
    if (CrPsMonGetParMonDef((CrPsParMonId_t)monitor, &definition) != crStatusOk) {
        return UNKNOWN_CHECK;
    }
    if (definition.monPrType == MON_PR_EXP) {
        return EXPECTED_VALUE_CHECK;
    }
    return definition.monPrType < MON_PR_EXP ? LIMIT_CHECK : DELTA_CHECK;
}

static void showStatus(Fields* fields, unsigned check) {
    static const char* const names[][5] = {
        [EXPECTED_VALUE_CHECK] = {"as expected", "unchecked", "invalid", "unexpected"},
        [LIMIT_CHECK] = {"within limits", "unchecked", "invalid", "below", "above"},
        [DELTA_CHECK] = {"within thresholds", "unchecked", "invalid", "below", "above"},
    };
    const unsigned status = take(fields, 1);
    printName(check < COUNT_OF(names) && status < COUNT_OF(names[0]) ? names[check][status] : NULL,
              status);
}

static void showMask(Fields* fields, const char* label) {
    printf("%s0x%08x", label, take(fields, 4));
}

static void showProtection(Fields* fields) {
    fputs(take(fields, 1) != 0 ? ", protected," : ", unprotected,", stdout);
}

static void showMonitorId(Fields* fields) {
    showNumber(fields, "", 2);
}

/* Returns the monitored item. */
static unsigned showMonitor(Fields* fields) {
    showNumber(fields, "monitor ", 2);
    fputs(", ", stdout);
    return showItem(fields);
}

static void showValidity(Fields* fields) {
    if (peek(fields, 2) == 0) {
        takeBytes(fields, 10);
        fputs(", always valid", stdout);
        return;
    }
    fputs(", valid while ", stdout);
    showItem(fields);
    showMask(fields, " & ");
    showMask(fields, " = ");
}

static void showRaisedEvent(Fields* fields) {
    if (peek(fields, 2) == 0) {
        takeBytes(fields, 2);
        return;
    }
    fputs(" (", stdout);
    showEvent(fields);
    fputs(")", stdout);
}

/* The thresholds of a delta check are signed, whatever integer it checks. */
static void showLimit(Fields* fields, unsigned item, unsigned check) {
    if (check == DELTA_CHECK && getDpItemSignedness((CrPsParId_t)item) != crDpTypeReal) {
        const CrFwGenericParVal_t threshold = {.uintVal = take(fields, 4)};
        printf("%d", threshold.intVal);
    } else {
        showWideValue(fields, item);
    }
}

static void showCriteria(Fields* fields, unsigned item) {
    const unsigned check = take(fields, 1);
    if (check == EXPECTED_VALUE_CHECK) {
        showMask(fields, "mask ");
        takeBytes(fields, 2); /* spare */
        fputs(", expected ", stdout);
    } else {
        fputs(check == LIMIT_CHECK ? "limits " : "delta ", stdout);
        showLimit(fields, item, check);
        showRaisedEvent(fields);
        fputs(" to ", stdout);
    }
    showLimit(fields, item, check);
    showRaisedEvent(fields);
    if (check == DELTA_CHECK) {
        showNumber(fields, ", averaged over ", 1);
    }
}

static void showDefinition(Fields* fields) {
    const unsigned item = showMonitor(fields);
    showValidity(fields);
    showNumber(fields, ", period ", 2);
    fputs(",", stdout);
    showEnabled(fields);
    showNumber(fields, ", repetitions ", 1);
    fputs(": ", stdout);
    showCriteria(fields, item);
}

static void showTransition(Fields* fields) {
    const unsigned item = showMonitor(fields);
    const unsigned check = take(fields, 1);
    if (check == EXPECTED_VALUE_CHECK) {
        showMask(fields, " & ");
    }
    fputs(" = ", stdout);
    showWideValue(fields, item);
    fputs(check == EXPECTED_VALUE_CHECK ? ", expected " : ", limit ", stdout);
    showLimit(fields, item, check);
    fputs(": ", stdout);
    showStatus(fields, check);
    fputs(" -> ", stdout);
    showStatus(fields, check);
    fputs(" at ", stdout);
    showTime(fields);
}

static void showMonitorStatus(Fields* fields) {
    showMonitorId(fields);
    showEnabled(fields);
}

static void showFunctionalDefinition(Fields* fields) {
    showNumber(fields, "functional monitor ", 1);
    showValidity(fields);
    showProtection(fields);
    showEnabled(fields);
    showRaisedEvent(fields);
    showNumber(fields, ": fails with ", 1);
    fputs(" of monitors ", stdout);
    showList(fields, 2, showMonitorId);
}

static void showFunctionalStatus(Fields* fields) {
    static const char* const names[] = {"unchecked", "running", "invalid", "failed"};
    showNumber(fields, "functional monitor ", 1);
    showProtection(fields);
    showEnabled(fields);
    fputs(": ", stdout);
    const unsigned status = take(fields, 1);
    printName(status < COUNT_OF(names) ? names[status] : NULL, status);
}

static void showMember(Fields* fields) {
    const unsigned check = checkOf(peek(fields, 2));
    showNumber(fields, "monitor ", 2);
    fputs(" ", stdout);
    showStatus(fields, check);
}

/* A functional monitor's id is one byte and never 0; a parameter monitor's starts with a 0. */
void showMonitorEvent(Fields* fields) {
    if (peek(fields, 1) != 0) {
        showNumber(fields, "functional monitor ", 1);
        fputs(": ", stdout);
        showList(fields, 2, showMember);
        return;
    }
    const unsigned check = checkOf(peek(fields, 2));
    const unsigned item = showMonitor(fields);
    fputs(" ", stdout);
    showStatus(fields, check);
    fputs(", value ", stdout);
    showWideValue(fields, item);
}

static void showDefinitions(Fields* fields) {
    showNumber(fields, "reporting delay ", 2);
    fputs(", ", stdout);
    showLines(fields, 2, showDefinition);
}

static void showTransitions(Fields* fields) {
    showLines(fields, 2, showTransition);
}

static void showMonitorStatuses(Fields* fields) {
    showList(fields, 2, showMonitorStatus);
}

static void showFunctionalDefinitions(Fields* fields) {
    showLines(fields, 2, showFunctionalDefinition);
}

static void showFunctionalStatuses(Fields* fields) {
    showLines(fields, 2, showFunctionalStatus);
}

const ReportKind monitoringReports[] = {
    {MON_TYPE, MONREPPARMONDEFREP_STYPE, "monitor definitions", showDefinitions},
    {MON_TYPE, MONREPOUTOFLIMITSREP_STYPE, "out of limits", showTransitions},
    {MON_TYPE, MONCHECKTRANSREP_STYPE, "check transitions", showTransitions},
    {MON_TYPE, MONREPPARMONSTATREP_STYPE, "monitor status", showMonitorStatuses},
    {MON_TYPE, MONREPFUNCMONDEFREP_STYPE, "functional monitor definitions",
     showFunctionalDefinitions},
    {MON_TYPE, MONREPFUNCMONSTATREP_STYPE, "functional monitor status", showFunctionalStatuses},
    {0},
};
