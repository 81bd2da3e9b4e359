#include "ground.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ACCEPTANCE_AND_COMPLETION = 9, TYPE_AT = 7, SUBTYPE_AT = 8, TYPES = 21, SUBTYPES = 37 };

static unsigned short reports[TYPES][SUBTYPES];

void giveUp(const char* file, int line) {
    fprintf(stderr, "%s:%d: the load is not what it should be\n", file, line);
    exit(1);
}

void put(Command* command, unsigned number, size_t size) {
    REQUIRE(command->length + size <= sizeof command->bytes);
    while (size-- > 0) {
        command->bytes[command->length++] = (unsigned char)(number >> 8 * size);
    }
}

void begin(Command* command, unsigned type, unsigned subtype) {
    command->length = 0;
    put(command, 0x1800 | CR_FW_HOST_APP_ID << 4, 2);
    put(command, 0xC000 | SEQUENCE_COUNT, 2);
    put(command, 0, 2);
    put(command, 0x20 | ACCEPTANCE_AND_COMPLETION, 1);
    put(command, type, 1);
    put(command, subtype, 1);
    put(command, CR_FW_GROUND_ID, 2);
}

void putCommand(Command* command, const Command* inner) {
    for (size_t i = 0; i < inner->length; i++) {
        put(command, inner->bytes[i], 1);
    }
}

unsigned putFullCount(Command* command, size_t size) {
    const size_t room = sizeof command->bytes - command->length - 2 - CR_FW_PCKT_TRAILER_LENGTH;
    put(command, (unsigned)(room / size), 2);
    return (unsigned)(room / size);
}

void finish(Command* command) {
    put(command, 0, CR_FW_PCKT_TRAILER_LENGTH);
    command->bytes[4] = (unsigned char)((command->length - 7) >> 8);
    command->bytes[5] = (unsigned char)(command->length - 7);
    CrFwPcktSetCrc(command->bytes, CrFwPcktComputeCrc(command->bytes));
}

static CrFwBool_t countReport(const unsigned char* packet, size_t length, void* context) {
    (void)length, (void)context;
    REQUIRE(packet[TYPE_AT] < TYPES && packet[SUBTYPE_AT] < SUBTYPES);
    reports[packet[TYPE_AT]][packet[SUBTYPE_AT]]++;
    return 1;
}

CrFwStatus_t connectGround(void) {
    return CrFwRegisterLink(CR_FW_GROUND_ID, countReport, NULL);
}

void uplink(const Command* command) {
    TRY(CrFwReceive(command->bytes, command->length));
}

unsigned received(unsigned type, unsigned subtype) {
    return reports[type][subtype];
}

void forgetReports(void) {
    memset(reports, 0, sizeof reports);
}
