#include "rig.h"

#include <string.h>

Station ground, peer, otherPeer;
CrFwClockTime_t now = {1000, 0};
unsigned acks = ACK_NONE;
Wire lastCommand;

static unsigned commandCount;

/* The first error reports that the test has not looked at; later ones are only counted. */
static CrFwErrReport_t errors[64];
static unsigned errorCount, errorsSeen;

static FwSmDesc_t hoard[CR_FW_OUTFACTORY_MAX_NOF_OUTCMP];
static unsigned hoardCount;

static void readClock(CrFwClockTime_t* time, void* context) {
    *time = *(const CrFwClockTime_t*)context;
}

static void checkOwnReport(const unsigned char* bytes, size_t length) {
    CHECK(length >= TM_HEADER + CRC_SIZE && length <= CR_FW_MAX_PCKT_LENGTH);
    CHECK_EQ(bytes[2] >> 6, 3);
    CHECK_EQ(bytes[6], 0x20);
    CHECK_EQ(numberAt(bytes + length - CRC_SIZE, CRC_SIZE), crcOf(bytes, length - CRC_SIZE));
}

static CrFwBool_t takeFromLink(const unsigned char* bytes, size_t length, void* context) {
    Station* station = context;
    if (station->isDown) {
        return 0;
    }
    CHECK_EQ(numberAt(bytes + 4, 2) + 7, length);
    if (numberAt(bytes, 2) >> 4 == (0x80u | HOST)) {
        checkOwnReport(bytes, length);
    }
    CHECK(station->end + length <= sizeof station->store);
    memcpy(station->store + station->end, bytes, length);
    station->end += length;
    station->taken++;
    return 1;
}

static void noteError(const CrFwErrReport_t* report, void* context) {
    (void)context;
    if (errorCount < COUNT_OF(errors)) {
        errors[errorCount] = *report;
    }
    errorCount++;
}

void startRig(void) {
    CHECK_EQ(CrFwRegisterClock(readClock, &now), crStatusOk);
    CHECK_EQ(CrFwRegisterLink(GROUND, takeFromLink, &ground), crStatusOk);
    CHECK_EQ(CrFwRegisterLink(PEER, takeFromLink, &peer), crStatusOk);
    CHECK_EQ(CrFwRegisterLink(OTHER_PEER, takeFromLink, &otherPeer), crStatusOk);
    CHECK_EQ(CrFwRegisterErrHandler(noteError, NULL), crStatusOk);
    CrPsVerConfigInit();
    CHECK_EQ(CrFwStart(), crStatusOk);
}

void tick(unsigned count) {
    while (count-- > 0) {
        unsigned fraction = now.fraction + (unsigned)CYCLE;
        now.seconds += fraction >> 16;
        now.fraction = (unsigned short)fraction;
        CHECK_EQ(CrFwRunCycle(), crStatusOk);
    }
}

CrFwStatus_t uplink(const Wire* wire) {
    return CrFwReceive(wire->bytes, wire->length);
}

void command(unsigned type, unsigned subtype, const char* format, ...) {
    static Wire data;
    va_list arguments;
    data.length = 0;
    va_start(arguments, format);
    appendList(&data, format, arguments);
    va_end(arguments);
    makeCommand(&lastCommand, GROUND, HOST, ++commandCount, acks, type, subtype, "%w", &data);
    CHECK_EQ(uplink(&lastCommand), crStatusOk);
}

void discardPackets(Station* station) {
    station->start = station->end = 0;
}

const Wire* takePacket(Station* station) {
    static Wire packet;
    if (station->start == station->end) {
        return NULL;
    }
    packet.length = numberAt(station->store + station->start + 4, 2) + 7;
    CHECK(packet.length <= WIRE_MAX);
    memcpy(packet.bytes, station->store + station->start, packet.length);
    station->start += packet.length;
    if (station->start == station->end) {
        discardPackets(station);
    }
    return &packet;
}

static void describe(const Wire* report) {
    print("ground received (");
    printNumber(report->bytes[7]);
    print(",");
    printNumber(report->bytes[8]);
    print(") ");
    printHex(report->bytes, report->length);
    print("\n");
}

const Wire* expectReport(Place place, unsigned type, unsigned subtype, const char* format, ...) {
    static Wire data;
    va_list arguments;
    const Wire* report = takePacket(&ground);
    if (report == NULL) {
        fail(place, "ground has no report");
    }
    if (report->bytes[7] != type || report->bytes[8] != subtype) {
        describe(report);
        fail(place, "the report's kind");
    }
    checkEqual(place, "the report's destination", numberAt(report->bytes + 11, 2), GROUND);

    data.length = 0;
    va_start(arguments, format);
    appendList(&data, format, arguments);
    va_end(arguments);
    checkBytes(place, "the report's data", report->bytes + TM_HEADER,
               report->length - TM_HEADER - CRC_SIZE, data.bytes, data.length);
    return report;
}

void expectSilence(Place place) {
    const Wire* report = takePacket(&ground);
    if (report != NULL) {
        describe(report);
        fail(place, "ground has a report left");
    }
}

const CrFwErrReport_t* expectError(Place place, unsigned code) {
    if (errorsSeen == errorCount || errorsSeen == COUNT_OF(errors)) {
        fail(place, "there is no error report");
    }
    checkEqual(place, "the error code", errors[errorsSeen].errCode, code);
    return &errors[errorsSeen++];
}

void expectNoError(Place place) {
    if (errorsSeen < errorCount) {
        checkEqual(place, "an error report is left", errors[errorsSeen % COUNT_OF(errors)].errCode,
                   0);
    }
    discardErrors();
}

void discardErrors(void) {
    errorCount = errorsSeen = 0;
}

void expectEmptyPools(Place place) {
    checkEqual(place, "InCommands in use", CrFwInFactoryGetNOfAllocatedInCmd(), 0);
    checkEqual(place, "InReports in use", CrFwInFactoryGetNOfAllocatedInRep(), 0);
    checkEqual(place, "OutComponents in use", CrFwOutFactoryGetNOfAllocatedOutCmp(), 0);
    checkEqual(place, "packets in use", CrFwPcktGetNOfAllocated(), 0);
}

void checkItem(Place place, CrPsParId_t id, const void* variable, size_t size) {
    void* address = NULL;
    checkEqual(place, "the item's size", (long long)getDpSize(id), (long long)size);
    setDpValueEx(id, variable, &address, NULL, NULL);
    if (address != variable) {
        fail(place, "the item's address");
    }
}

unsigned hoardReports(unsigned left) {
    while (CrFwOutFactoryGetNOfAllocatedOutCmp() + left < CrFwOutFactoryGetMaxNOfOutCmp()) {
        hoard[hoardCount] = CrFwOutFactoryMakeOutCmp(1, 1, 0, 0);
        CHECK(hoard[hoardCount++] != NULL);
    }
    return hoardCount;
}

void releaseHoard(void) {
    while (hoardCount > 0) {
        CrFwOutFactoryReleaseOutCmp(hoard[--hoardCount]);
    }
}
