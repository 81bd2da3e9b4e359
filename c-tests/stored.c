#include "stored.h"

enum { PROBE = 1, LODGER = 2 };

static unsigned runs[256];
static size_t runCount;
static int areLodgersReady;

static CrFwPckt_t packets[CR_FW_MAX_NOF_PCKTS];
static size_t packetCount;

static unsigned char filler(unsigned count, size_t offset) {
    return (unsigned char)(count * 31 + offset * 7 + offset / 256);
}

static void logRun(FwSmDesc_t inCmd) {
    const unsigned char* bytes = (const unsigned char*)CrFwInCmdGetPckt(inCmd);
    unsigned count = numberAt(bytes + 2, 2) & 0x3FFF;
    for (size_t i = TC_HEADER; i < numberAt(bytes + 4, 2) + 7 - CRC_SIZE; i++) {
        CHECK_EQ(bytes[i], filler(count, i));
    }
    CHECK(runCount < COUNT_OF(runs));
    runs[runCount++] = count;
}

static CrFwBool_t isLodgerReady(FwSmDesc_t inCmd) {
    (void)inCmd;
    return areLodgersReady;
}

void startProbes(void) {
    static const CrFwInCmdKind_t probeKind = {
        .servType = PROBE_TYPE, .servSubType = PROBE, .isLengthVariable = 1, .startAction = logRun};
    static const CrFwInCmdKind_t lodgerKind = {
        .servType = PROBE_TYPE, .servSubType = LODGER, .isReady = isLodgerReady};
    CHECK_EQ(CrFwRegisterInCmd(&probeKind), crStatusOk);
    CHECK_EQ(CrFwRegisterInCmd(&lodgerKind), crStatusOk);
    CrPsTstConfigInit();
    startRig();
}

void startSchedule(void) {
    startProbes();
    CrPsScdConfigInit();
    setDpScdTimeMargin(0.5);
    CHECK_EQ(CrPsScdCreateGroup(1, 1), crStatusOk);
    CHECK_EQ(CrPsScdCreateGroup(2, 1), crStatusOk);
    CHECK_EQ(CrPsScdSetEnabled(1), crStatusOk);
}

Wire* innerCommand(unsigned count, unsigned flags, unsigned type, unsigned subtype,
                   const Wire* data) {
    static Wire wires[8];
    static unsigned next;
    Wire* wire = &wires[next++ % COUNT_OF(wires)];
    makeCommand(wire, GROUND, HOST, count, flags, type, subtype, data ? "%w" : "", data);
    return wire;
}

Wire* probeOf(unsigned count, size_t length) {
    static Wire data;
    data.length = length - SMALLEST;
    for (size_t i = 0; i < data.length; i++) {
        data.bytes[i] = filler(count, TC_HEADER + i);
    }
    return innerCommand(count, ACK_NONE, PROBE_TYPE, PROBE, &data);
}

Wire* probe(unsigned count) {
    return probeOf(count, SMALLEST);
}

void occupySeats(unsigned count) {
    areLodgersReady = 0;
    while (count-- > 0) {
        command(PROBE_TYPE, LODGER, "");
    }
    CHECK_EQ(CrFwLoadPckts(), crStatusOk);
}

void vacateSeats(void) {
    areLodgersReady = 1;
}

void holdSeatsUntil(unsigned seconds) {
    setDpTstOnBoardConnectDestLstItem(0, PEER);
    setDpTstAreYouAliveTimeOut(seconds - now.seconds - 1);
    for (unsigned seat = 0; seat < SEATS; seat++) {
        command(17, 3, "%2", PEER);
    }
    tick(1);
}

void hoardPackets(void) {
    while (CrFwPcktIsAvail(SMALLEST)) {
        packets[packetCount++] = CrFwPcktMake(SMALLEST);
    }
}

void releasePackets(void) {
    while (packetCount > 0) {
        CrFwPcktRelease(packets[--packetCount]);
    }
}

void runAt(unsigned seconds, unsigned fraction) {
    now.seconds = seconds;
    now.fraction = (unsigned short)fraction;
    CHECK_EQ(CrFwRunCycle(), crStatusOk);
}

CrFwStatus_t insertAt(unsigned subSched, unsigned group, unsigned seconds, const Wire* inner) {
    CrFwClockTime_t time = {seconds, 0};
    return CrPsScdInsert(subSched, group, &time, inner->bytes, inner->length);
}

void scheduleProbe(unsigned subSched, unsigned group, unsigned seconds, unsigned count) {
    CHECK_EQ(CrPsScdSetSubSchedEnabled(subSched, 1), crStatusOk);
    CHECK_EQ(insertAt(subSched, group, seconds, probe(count)), crStatusOk);
}

void expectRuns(Place place, const unsigned* counts, size_t length) {
    checkEqual(place, "the probes that ran", (long long)runCount, (long long)length);
    for (size_t i = 0; i < length; i++) {
        checkEqual(place, "the next probe that ran", runs[i], counts[i]);
    }
    runCount = 0;
}

void expectRunRange(Place place, unsigned first, unsigned last) {
    static unsigned counts[COUNT_OF(runs)];
    CHECK(last - first < COUNT_OF(counts));
    for (unsigned count = first; count <= last; count++) {
        counts[count - first] = count;
    }
    expectRuns(place, counts, last - first + 1);
}
