/* A packet's header, and the choice of the printer for its data. */
#include "print.h"

#include <stdio.h>

#include "reports.h"

enum { CRC_SIZE = 2, TIME_SIZE = 6, APIDS_PER_APPLICATION = 16 };

static const ReportKind* findKind(unsigned type, unsigned subtype) {
    static const ReportKind* const tables[] = {verificationReports, housekeepingReports,
                                               eventReports,        scheduleReports,
                                               monitoringReports,   transferReports};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const ReportKind* kind = tables[i]; kind->name != NULL; kind++) {
            if (kind->type == type && kind->subtype == subtype) {
                return kind;
            }
        }
    }
    return NULL;
}

static void printReport(const unsigned char* packet, size_t length) {
    const unsigned type = getTmHeaderServTypeId(packet);
    const unsigned subtype = getTmHeaderServSubTypeId(packet);
    const unsigned source = getTmHeaderAPID(packet) / APIDS_PER_APPLICATION;
    const ReportKind* const kind = findKind(type, subtype);
    Fields time = {packet + sizeof(TmHeader_t) - TIME_SIZE, TIME_SIZE};
    Fields data = {packet + sizeof(TmHeader_t), length - sizeof(TmHeader_t) - CRC_SIZE};
    char label[sizeof "TM(255,255)"];

    showTime(&time);
    snprintf(label, sizeof label, "TM(%u,%u)", type, subtype);
    printf("  %-10s %s", label, kind != NULL ? kind->name : "unknown report");
    /* Another application's report is only passing through, and its layouts are its own. */
    if (source != CR_FW_HOST_APP_ID) {
        printf(" from application %u", source);
    } else if (kind != NULL && kind->show != NULL) {
        fputs(": ", stdout);
        kind->show(&data);
    }
    if (data.left > 0) {
        fputs(", ", stdout);
        showRest(&data);
    }
}

CrFwBool_t printReadable(const unsigned char* packet, size_t length, void* context) {
    (void)context;
    if (length >= sizeof(TmHeader_t) + CRC_SIZE && getTmHeaderPcktType(packet) == 0) {
        printReport(packet, length);
    } else {
        Fields command = {packet, length};
        printf("%.3f  ", CrFwGetCurrentTime());
        showCommand(&command);
        fputs(" passed on to ground", stdout);
    }
    putchar('\n');
    return 1;
}

CrFwBool_t printHex(const unsigned char* packet, size_t length, void* context) {
    static const char digits[] = "0123456789abcdef";
    (void)context;
    for (size_t i = 0; i < length; i++) {
        putchar(digits[packet[i] >> 4]);
        putchar(digits[packet[i] & 0x0F]);
    }
    putchar('\n');
    return 1;
}
