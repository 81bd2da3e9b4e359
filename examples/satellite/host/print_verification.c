/* The reports of service 1, verification, and service 17, test. */
#include <stdio.h>

#include "../mission.h"
#include "names.h"
#include "reports.h"

/* A command is known by its sequence count. */
static void showRequest(Fields* fields) {
    printf("command #%u", take(fields, 4) & 0x3FFF);
}

static void showStep(Fields* fields) {
    showRequest(fields);
    showNumber(fields, ", step ", 2);
}

static void showCause(Fields* fields) {
    const unsigned code = take(fields, 1);
    const unsigned data = take(fields, 4);
    const char* const name = failureName(code);
    showNumber(fields, ", TC(", 1);
    showNumber(fields, ",", 1);
    takeBytes(fields, 2); /* no command of this mission has a discriminant */
    printf("), %s (%u), data ", name != NULL ? name : "code", code);
    printf(code == VER_ILL_CRC ? "0x%04x" : "%u", data);
}

static void showFailure(Fields* fields) {
    showRequest(fields);
    showCause(fields);
}

static void showStepFailure(Fields* fields) {
    showStep(fields);
    showCause(fields);
}

static void showConnection(Fields* fields) {
    showNumber(fields, "application ", 2);
}

const ReportKind verificationReports[] = {
    {VER_TYPE, VERSUCCACCREP_STYPE, "accepted", showRequest},
    {VER_TYPE, VERFAILEDACCREP_STYPE, "acceptance failed", showFailure},
    {VER_TYPE, VERSUCCSTARTREP_STYPE, "started", showRequest},
    {VER_TYPE, VERFAILEDSTARTREP_STYPE, "start failed", showFailure},
    {VER_TYPE, VERSUCCPRGRREP_STYPE, "progressed", showStep},
    {VER_TYPE, VERFAILEDPRGRREP_STYPE, "progress failed", showStepFailure},
    {VER_TYPE, VERSUCCTERMREP_STYPE, "completed", showRequest},
    {VER_TYPE, VERFAILEDTERMREP_STYPE, "completion failed", showFailure},
    {VER_TYPE, VERFAILEDROUTINGREP_STYPE, "routing failed", showFailure},
    {TST_TYPE, TSTAREYOUALIVEREP_STYPE, "are-you-alive report", NULL},
    {TST_TYPE, TSTCONNECTREP_STYPE, "connection report", showConnection},
    {0},
};
