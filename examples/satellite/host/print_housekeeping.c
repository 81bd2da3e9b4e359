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

/* A run of a report's items: the simply commutated ones, which have one sample, or a group. */
typedef struct {
    unsigned first;
    unsigned count;
    unsigned samples;
} Run;

typedef struct {
    short slot;
    unsigned runCount;
    Run runs[1 + HK_MAX_N_GR];
} Definition;

static unsigned itemAt(const Definition* definition, const Run* run, unsigned i) {
    return CrPsHkConfigGetParamId(definition->slot, (CrPsNPar_t)(run->first + i));
}

static int findDefinition(CrPsSID_t sid, Definition* definition) {
    definition->runCount = 0;
    definition->slot = CrPsHkConfigGetRdlSlot(sid);
    if (definition->slot < 0) {
        return 0;
    }
    Run run = {.count = getDpHkNSimpleItem(definition->slot), .samples = 1};
    unsigned group = 0;
    do {
        definition->runs[definition->runCount++] = run;
        run.first += run.count;
    } while (CrPsHkGetGroupSize(sid, group++, &run.samples, &run.count) == crStatusOk);
    return 1;
}

static size_t sizeOfValues(const Definition* definition) {
    size_t size = 0;
    for (const Run* run = definition->runs; run < definition->runs + definition->runCount; run++) {
        for (unsigned i = 0; i < run->count; i++) {
            size += run->samples * sizeOfValue(itemAt(definition, run, i));
        }
    }
    return size;
}

static void showSample(Fields* fields, const Definition* definition, const Run* run) {
    for (unsigned i = 0; i < run->count; i++) {
        const unsigned item = itemAt(definition, run, i);
        fputs(i > 0 ? ", " : "", stdout);
        printName(itemName(item), item);
        fputs(" = ", stdout);
        showValue(fields, item);
    }
}

/* The bytes are left undecoded if the definition went, or grew, after the report was made. */
static void showValues(Fields* fields) {
    const CrPsSID_t sid = (CrPsSID_t)take(fields, 2);
    Definition definition;
    printf("SID %u", sid);
    if (!findDefinition(sid, &definition) || sizeOfValues(&definition) != fields->left) {
        return;
    }
    fputs(", ", stdout);
    showSample(fields, &definition, &definition.runs[0]);
    for (unsigned group = 1; group < definition.runCount; group++) {
        for (unsigned sample = 1; sample <= definition.runs[group].samples; sample++) {
            printNewLine();
            printf("group %u, sample %u: ", group, sample);
            showSample(fields, &definition, &definition.runs[group]);
        }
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
        const unsigned samples = take(fields, 1);
        printf("; %u %s of ", samples, samples == 1 ? "sample" : "samples");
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
