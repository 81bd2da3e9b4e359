/* The reports of service 3, housekeeping, and service 20, parameters. */
#include <stdio.h>

#include "../mission.h"
#include "reports.h"

static void showParameter(Fields* fields) {
    const unsigned item = showItem(fields);
    fputs(" = ", stdout);
    showValue(fields, item);
}

static void showParameters(Fields* fields) {
    showList(fields, 2, showParameter);
}

const ReportKind housekeepingReports[] = {
    {PAR_TYPE, PARREP_STYPE, "parameter values", showParameters},
    {0},
};
