/* The kinds of report that can be printed, in one table for each service or pair of services. */
#ifndef REPORTS_H
#define REPORTS_H

#include "fields.h"

typedef struct {
    unsigned char type;
    unsigned char subtype;
    const char* name;  /* NULL ends a table */
    FieldPrinter show; /* NULL if the report has no data */
} ReportKind;

extern const ReportKind verificationReports[]; /* services 1 and 17 */
extern const ReportKind housekeepingReports[]; /* services 3 and 20 */
extern const ReportKind eventReports[];        /* services 5 and 19 */
extern const ReportKind scheduleReports[];     /* service 11 */
extern const ReportKind monitoringReports[];   /* service 12 */
extern const ReportKind transferReports[];     /* service 13 */

/* The parameters of an event that a parameter monitor or a functional monitor raised. */
void showMonitorEvent(Fields* fields);

#endif
