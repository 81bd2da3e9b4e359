/* The reports of service 11, the time-based schedule. */
#include <stdio.h>

#include "../mission.h"
#include "reports.h"

static void showPlace(Fields* fields) {
    showNumber(fields, "sub-schedule ", 1);
    showNumber(fields, ", group ", 1);
    fputs(", at ", stdout);
    showTime(fields);
    fputs(": ", stdout);
}

static void showDetail(Fields* fields) {
    showPlace(fields);
    showCommand(fields);
}

static void showSummary(Fields* fields) {
    showPlace(fields);
    showNumber(fields, "source ", 2);
    showNumber(fields, ", APID ", 2);
    showNumber(fields, ", command #", 2);
}

static void showStatus(Fields* fields) {
    showNumber(fields, "", 1);
    showEnabled(fields);
}

static void showDetails(Fields* fields) {
    showLines(fields, 2, showDetail);
}

static void showSummaries(Fields* fields) {
    showLines(fields, 2, showSummary);
}

static void showStatuses(Fields* fields) {
    showList(fields, 2, showStatus);
}

const ReportKind scheduleReports[] = {
    {SCD_TYPE, SCDDETAILREP_STYPE, "schedule details", showDetails},
    {SCD_TYPE, SCDSUMMARYREP_STYPE, "schedule summary", showSummaries},
    {SCD_TYPE, SCDSUBSCHEDREP_STYPE, "sub-schedule status", showStatuses},
    {SCD_TYPE, SCDGRPREP_STYPE, "group status", showStatuses},
    {0},
};
