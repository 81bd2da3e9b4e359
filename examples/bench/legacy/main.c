/*
 * An application in the style of CORDET C, with its own tables, packets, time and reporting.
 *
 * legacy WORKLOAD N runs a workload N times, and prints a fingerprint of the downlink:
 *   ping   a (17,1) with all acknowledgements, and its four reports
 *   event  one event report of 32 bytes
 *   idle   a cycle with nothing to do
 */
#include "../bench.h"
#include "application.h"

#include <BaseCmp/CrFwBaseCmp.h>
#include <OutCmp/CrFwOutCmp.h>
#include <OutFactory/CrFwOutFactory.h>
#include <OutLoader/CrFwOutLoader.h>
#include <Pckt/CrFwPckt.h>
#include <UtilityFunctions/CrFwUtilityFunctions.h>

static Components components;
static unsigned char pings[MOST_ROUNDS][PING_LENGTH];

/* Makes all of them whatever N is, so that this work drops out of the difference of two runs. */
static void preparePings(void) {
    static const unsigned char header[] = {0x18, 0xA0, 0xC0, 0, 0, 6, 0x2F, 17, 1, 0, GROUND};

    for (unsigned i = 0; i < MOST_ROUNDS; i++) {
        memcpy(pings[i], header, sizeof header);
        CrFwPcktSetSeqCnt(pings[i], i + 1);
        CrFwPcktSetCrc(pings[i], CrFwPcktComputeCrc(pings[i]));
    }
}

static inline void runCycle(void) {
    CrFwCmpExecute(components.inLoader);
    CrFwCmpExecute(components.inManager);
    CrFwCmpExecute(components.outManager);
}

/* Each workload returns the number of packets that it should have sent. */

static unsigned ping(unsigned rounds) {
    for (; world.clock < rounds; world.clock++) {
        world.waitingPing = pings[world.clock];
        CrFwInStreamPcktAvail(components.inStream);
        runCycle();
    }
    return 4 * rounds;
}

static unsigned event(unsigned rounds) {
    enum { EVENT_ID = 7, EVENT_ID_SIZE = 2 };
    static const char data[] = "event data!";

    for (; world.clock < rounds; world.clock++) {
        FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(5, 1, EVENT_ID, 0);
        memcpy(CrFwOutCmpGetParStart(report) + EVENT_ID_SIZE, data, sizeof data - 1);
        CrFwOutCmpSetDest(report, GROUND);
        CrFwOutLoaderLoad(report);
        CrFwCmpExecute(components.outManager);
    }
    return rounds;
}

static unsigned idle(unsigned rounds) {
    for (; world.clock < rounds; world.clock++) {
        runCycle();
    }
    return 0;
}

int main(int argc, char** argv) {
    static const Workload workloads[] = {{"ping", ping}, {"event", event}, {"idle", idle}, {0}};

    unsigned rounds = 0;
    const Workload* workload = chooseWorkload(argc, argv, workloads, &rounds);
    if (workload == NULL || !startUp(&components)) {
        return 2;
    }
    preparePings();
    unsigned expected = workload->run(rounds);
    printFingerprint(world.fingerprint);
    return world.packetsSent != expected || world.errorReports != 0 ||
           CrFwGetAppErrCode() != crNoAppErr || CrFwPcktGetNOfAllocated() != 0;
}
