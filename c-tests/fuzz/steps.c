#include "steps.h"

#include "choices.h"
#include "compose.h"
#include "downlink.h"
#include "state.h"
#include "world.h"

static Wire packet;

static void sendPacket(void) {
    const CrFwStatus_t status = CrFwReceive(packet.bytes, packet.length);
    CHECK(status == crStatusOk || status == crStatusRejected || status == crStatusNoRoom);
}

static void sendCommand(void) {
    composeCommand(&packet);
    sendPacket();
}

static void executeCommand(void) {
    sendCommand();
    tick(1);
}

static void compareAroundCommand(void) {
    composeCommand(&packet);
    sendAndCompare(&packet);
}

/* Enough to overrun the InStream and the InManager. */
static void sendBurst(void) {
    for (Series series = startSeries(choose(48)); continueSeries(&series);) {
        sendCommand();
    }
}

static void sendBytes(void) {
    packet.length = choose(32);
    for (size_t i = 0; i < packet.length; i++) {
        packet.bytes[i] = (unsigned char)choose(256);
    }
    if (packet.length >= TC_HEADER && rarely(2)) {
        packet.bytes[4] = 0;
        packet.bytes[5] = (unsigned char)(packet.length - 7);
        mendCrc(&packet);
    }
    sendPacket();
}

static void sendPeerReports(void) {
    static const unsigned sources[] = {PEER, OTHER_PEER, PEER, GROUND, HOST, UNROUTED};
    static const unsigned destinations[] = {HOST, HOST, HOST, HOST, GROUND, PEER, UNROUTED};
    const unsigned source = CHOOSE_FROM(sources), destination = CHOOSE_FROM(destinations);
    const unsigned kind = rarely(8) ? chooseAny(2) : 17 << 8 | 2;
    makeReport(&packet, source, destination, 1, kind >> 8, kind & 0xFF, rarely(8) ? "00" : "");
    for (unsigned count = rarely(8) ? choose(16) : 1; count > 0; count--) {
        sendPacket();
    }
}

static void testConnection(void) {
    EXECUTE(17, 3, "%2", PEER);
    answerPing(PEER + choose(2));
}

static void runCycles(void) {
    tick(1 + choose(24));
}

static void jumpClock(void) {
    const unsigned seconds[] = {now.seconds + 1, now.seconds + 60, now.seconds - 1, 0,
                                0x7FFFFFFF,      0xFFFFFFFE,       0xFFFFFFFF};
    now.seconds = CHOOSE_FROM(seconds);
    now.fraction = (unsigned short)chooseValue();
}

static void chokeLink(void) {
    Link* link = rarely(4) ? &CHOOSE_FROM(links) : &links[0];
    link->room = choose(4);
}

static void hoard(void) {
    const unsigned left = choose(8);
    if (rarely(2)) {
        hoardPackets(left);
    } else {
        hoardReports(left);
    }
}

static void raiseEvents(void) {
    for (Series series = startSeries(1 + choose(20)); continueSeries(&series);) {
        const unsigned event = chooseId(FIRST_EVENT, LAST_EVENT);
        if (event >= FIRST_EVENT) {
            CrPsEvtRaise((CrPsEvtId_t)event, NULL, 0);
        }
    }
}

static void startDownTransfer(void) {
    const unsigned buffer = choose(LPT_N_BUF);
    CrPsLptStartDownTransfer(buffer, choose(256) * 8);
}

static void sometimesReset(void) {
    if (rarely(4)) {
        endShortages();
        CHECK_EQ(CrFwStart(), crStatusOk);
        expectFirstCounts();
    }
}

void runSteps(const unsigned char* input, size_t length) {
    static const struct {
        void (*run)(void);
        unsigned share; /* of 64 */
    } steps[] = {
        {executeCommand, 29},
        {testConnection, 1},
        {sendCommand, 6},
        {compareAroundCommand, 5},
        {sendBurst, 3},
        {sendBytes, 1},
        {sendPeerReports, 2},
        {runCycles, 5},
        {jumpClock, 1},
        {chokeLink, 2},
        {hoard, 1},
        {endShortages, 3},
        {raiseEvents, 3},
        {sometimesReset, 1},
        {startDownTransfer, 1},
    };
    startChoices(input, length);
    while (hasChoices()) {
        size_t step = 0;
        for (unsigned choice = choose(64); choice >= steps[step].share; step++) {
            choice -= steps[step].share;
        }
        steps[step].run();
    }
}
