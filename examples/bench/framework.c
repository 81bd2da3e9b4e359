/*
 * The framework on the default configuration, with the built-in packets and services 1 and 17.
 *
 *   ping  a (17,1) with all acknowledgements, from CrFwReceive to its four reports on the link
 *   idle  a CrFwRunCycle with nothing to do
 */
#include "bench.h"

#include <cordet.h>

enum { GROUND = 2, PING_LENGTH = 13 };

static unsigned char pings[MOST_ROUNDS][PING_LENGTH];
static unsigned seconds, packetsSent, errorReports;

static void readClock(CrFwClockTime_t* now, void* context) {
    (void)context;
    now->seconds = seconds;
    now->fraction = 0;
}

static CrFwBool_t downlink(const unsigned char* packet, size_t length, void* context) {
    (void)packet, (void)length, (void)context;
    packetsSent++;
    return 1;
}

static void countError(const CrFwErrReport_t* report, void* context) {
    (void)report, (void)context;
    errorReports++;
}

/* Makes all of them whatever N is, so that this work drops out of the difference of two runs. */
static void preparePings(void) {
    static const unsigned char header[] = {0x18, 0xA0, 0xC0, 0, 0, 6, 0x2F, 17, 1, 0, GROUND};

    for (unsigned i = 0; i < MOST_ROUNDS; i++) {
        memcpy(pings[i], header, sizeof header);
        CrFwPcktSetSeqCnt(pings[i], i + 1);
        CrFwPcktSetCrc(pings[i], CrFwPcktComputeCrc(pings[i]));
    }
}

/* Each workload returns the number of packets that it should have sent. */

static unsigned ping(unsigned rounds) {
    for (; seconds < rounds; seconds++) {
        CrFwReceive(pings[seconds], PING_LENGTH);
        CrFwRunCycle();
    }
    return 4 * rounds;
}

static unsigned idle(unsigned rounds) {
    for (; seconds < rounds; seconds++) {
        CrFwRunCycle();
    }
    return 0;
}

int main(int argc, char** argv) {
    static const Workload workloads[] = {{"ping", ping}, {"idle", idle}, {0}};

    unsigned rounds = 0;
    const Workload* workload = chooseWorkload(argc, argv, workloads, &rounds);
    CrPsVerConfigInit();
    CrPsTstConfigInit();
    if (workload == NULL || CrFwRegisterClock(readClock, NULL) != crStatusOk ||
        CrFwRegisterErrHandler(countError, NULL) != crStatusOk ||
        CrFwRegisterLink(GROUND, downlink, NULL) != crStatusOk || CrFwStart() != crStatusOk) {
        return 2;
    }
    preparePings();
    unsigned expected = workload->run(rounds);
    return packetsSent != expected || errorReports != 0 || CrFwGetAppErrCode() != crNoAppErr ||
           CrFwPcktGetNOfAllocated() != 0;
}
