/* The reports of service 13, large packet transfer. */
#include <stdio.h>

#include "../mission.h"
#include "names.h"
#include "reports.h"

static void showPart(Fields* fields) {
    showNumber(fields, "transaction ", 2);
    showNumber(fields, ", part ", 2);
    fputs(", ", stdout);
    showRest(fields);
}

static void showAbort(Fields* fields) {
    showNumber(fields, "transaction ", 2);
    const unsigned reason = take(fields, 2);
    fputs(", ", stdout);
    printName(abortReasonName(reason), reason);
}

const ReportKind transferReports[] = {
    {LPT_TYPE, LPTDOWNFIRSTREP_STYPE, "first part", showPart},
    {LPT_TYPE, LPTDOWNINTERREP_STYPE, "intermediate part", showPart},
    {LPT_TYPE, LPTDOWNLASTREP_STYPE, "last part", showPart},
    {LPT_TYPE, LPTUPABORTREP_STYPE, "upload aborted", showAbort},
    {0},
};
