/*
 * The reports of service 3, housekeeping, and service 20, parameters.
 *
 * A housekeeping report does not say which items it holds. A ground system keeps its own copy of
 * the definitions; this one runs in the satellite's process, and asks the library.
 */
#include <stdio.h>

#include "../mission.h"
#include "names.h"
#include "reports.h"

static void showValues(Fields* fields) {
    const unsigned sid = take(fields, 2);
    const short slot = CrPsHkConfigGetRdlSlot((CrPsSID_t)sid);
    printf("SID %u", sid);
    if (slot < 0) {
        return;
    }
    for (CrPsNPar_t i = 0; i < getDpHkNSimpleItem(slot); i++) {
        const unsigned item = CrPsHkConfigGetParamId(slot, i);
        fputs(", ", stdout);
        printName(itemName(item), item);
        fputs(" = ", stdout);
        showValue(fields, item);
    }
}

static void showItemName(Fields* fields) {
    (void)showItem(fields);
}

static void showProperties(Fields* fields) {
    showNumber(fields, "SID ", 2);
    showEnabled(fields);
    showNumber(fields, " with interval ", 2);
}

static void showStructure(Fields* fields) {
    showProperties(fields);
    fputs(": ", stdout);
    showList(fields, 1, showItemName);
    for (unsigned groups = take(fields, 1); groups > 0; groups--) {
        showNumber(fields, "; ", 1);
        fputs(" samples of ", stdout);
        showList(fields, 1, showItemName);
    }
}

static void showAllProperties(Fields* fields) {
    showList(fields, 1, showProperties);
}

static void showParameter(Fields* fields) {
    const unsigned item = showItem(fields);
    fputs(" = ", stdout);
    showValue(fields, item);
}

static void showParameters(Fields* fields) {
    showList(fields, 2, showParameter);
}

const ReportKind housekeepingReports[] = {
    {HK_TYPE, HKREPSTRUCTHKREP_STYPE, "housekeeping structure", showStructure},
    {HK_TYPE, HKREPSTRUCTDIAGREP_STYPE, "diagnostic structure", showStructure},
    {HK_TYPE, HKREP_STYPE, "housekeeping", showValues},
    {HK_TYPE, HKDIAGREP_STYPE, "diagnostics", showValues},
    {HK_TYPE, HKREPPERHKREP_STYPE, "housekeeping properties", showAllProperties},
    {HK_TYPE, HKREPPERDIAGREP_STYPE, "diagnostic properties", showAllProperties},
    {PAR_TYPE, PARREP_STYPE, "parameter values", showParameters},
    {0},
};
