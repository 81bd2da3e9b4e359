#include "state.h"

#include <string.h>

#include "downlink.h"
#include "world.h"

enum { MOST_PASSES = 24 };

unsigned comparisonCount;

static unsigned digest;
/* The length of each report's data, by the structure reported last. */
static size_t promisedLengths[HK_MAX_SID + 1];

static void absorb(const void* bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        digest = (digest ^ ((const unsigned char*)bytes)[i]) * 16777619u; /* FNV-1a */
    }
}

/* Runs commands and sends reports. The services' periodic work is left out, as it changes state. */
static void runPass(void) {
    CHECK_EQ(CrFwLoadPckts(), crStatusOk);
    CHECK_EQ(CrFwExecuteCmds(), crStatusOk);
    CHECK_EQ(CrFwSendReports(), crStatusOk);
}

/* Whether a pass came in which no command ran. */
static int settle(void) {
    for (unsigned pass = 0; pass < MOST_PASSES; pass++) {
        const unsigned made = getDpFctNOfTotAllocatedInCmd();
        const int wasIdle = CrFwInFactoryGetNOfAllocatedInCmd() == 0;
        runPass();
        if (wasIdle && getDpFctNOfTotAllocatedInCmd() == made) {
            return 1;
        }
    }
    return 0;
}

/* Adds up the sizes of a list of items, and moves past it. */
static size_t sizeOfItems(const unsigned char** list) {
    size_t size = 0;
    for (unsigned count = *(*list)++; count > 0; count--, *list += 2) {
        size += wireSizeOf(numberAt(*list, 2));
    }
    return size;
}

static size_t lengthOfValues(const unsigned char* structure) {
    size_t length = sizeOfItems(&structure);
    for (unsigned groups = *structure++; groups > 0; groups--) {
        const unsigned samples = *structure++;
        length += samples * sizeOfItems(&structure);
    }
    return length;
}

static void absorbReport(unsigned type, unsigned subtype, const unsigned char* data,
                         size_t length) {
    if (type == 3 && (subtype == 25 || subtype == 26)) {
        const size_t promised = promisedLengths[numberAt(data, 2)];
        CHECK(promised == 0 || length == promised);
        return;
    }
    if (type == 3) {
        promisedLengths[numberAt(data, 2)] = 2 + lengthOfValues(data + 5);
    }
    if (type != 1) {
        absorb(data, length);
    }
}

static void askForDefinitions(void) {
    static const unsigned char plainRequests[][2] = {{5, 7},   {11, 16}, {11, 17}, {11, 18},
                                                     {11, 26}, {12, 10}, {12, 27}, {19, 6}};
    for (size_t i = 0; i < COUNT_OF(plainRequests); i++) {
        command(plainRequests[i][0], plainRequests[i][1], "");
    }
    command(12, 8, "0000");
    command(12, 25, "0000");
    command(19, 10, "0000");
    runPass();

    for (unsigned subtype = 9; subtype <= 27; subtype += 27 - 9) {
        for (int slot = 0; slot < HK_N_REP_DEF; slot++) {
            if (getDpHkSidItem(slot) != 0) {
                command(3, subtype, "01 %2", getDpHkSidItem(slot));
            }
        }
        runPass();
    }
}

/* These count components, failures or passes. */
static int changesByItself(unsigned item) {
    return (item >= DpIdnOfAllocatedOutCmp && item <= DpIdcycleCnt) ||
           (item >= DpIdfailCode && item <= DpIdstepPrgrFailed);
}

static void absorbItems(unsigned first, unsigned last) {
    static unsigned char value[CR_FW_MAX_PCKT_LENGTH];
    for (unsigned item = first; item <= last; item++) {
        if (!changesByItself(item)) {
            absorb(value, getDpValue((CrPsParId_t)item, value));
        }
    }
}

static unsigned digestOfState(void) {
    digest = 0;
    memset(promisedLengths, 0, sizeof promisedLengths);
    reportListener = absorbReport;
    askForDefinitions();
    reportListener = NULL;

    absorbItems(1, DpIdVarsHighest);
    absorbItems(ITEM_U8, LAST_ITEM);
    absorb(lptBuffers, sizeof lptBuffers);
    return digest;
}

/* An intermediate or last part that fails its start aborts its transfer, as it should. */
static int abortsTransfer(const Wire* packet) {
    return packet->bytes[7] == 13 && (packet->bytes[8] == 10 || packet->bytes[8] == 11) &&
           getDpVerFailCodeStartFailed() != VER_LPT_ILL_STATE;
}

/* Whether the packet is refused, fails its acceptance, or fails its start as a whole. */
static int isRejected(const Wire* packet) {
    const unsigned refusals = getDpVerNOfAccFailed(), lostReports = getDpFctNOfFailedOutCmp();
    const unsigned starts = reportCount(1, 3), failedStarts = reportCount(1, 4);
    const CrFwStatus_t status = CrFwReceive(packet->bytes, packet->length);
    runPass();
    if (status != crStatusOk || getDpVerNOfAccFailed() != refusals) {
        return 1;
    }
    /* A list can start although some instructions fail. Only the lack of (1,3) tells. */
    return reportCount(1, 4) != failedStarts && reportCount(1, 3) == starts &&
           (packet->bytes[6] & ACK_START) && getDpFctNOfFailedOutCmp() == lostReports &&
           !abortsTransfer(packet);
}

void sendAndCompare(const Wire* packet) {
    unsigned before, components, packets;
    endShortages();
    if (!settle()) {
        return;
    }
    before = digestOfState();
    components = CrFwOutFactoryGetNOfAllocatedOutCmp();
    packets = CrFwPcktGetNOfAllocated();
    if (isRejected(packet)) {
        comparisonCount++;
        /* They can fall: a periodic report with no route gives its own up when it is due. */
        CHECK(CrFwOutFactoryGetNOfAllocatedOutCmp() <= components);
        CHECK(CrFwPcktGetNOfAllocated() <= packets);
        if (digestOfState() != before) {
            printHex(packet->bytes, packet->length);
            print("\n");
            fail(HERE, "that rejected command changed nothing");
        }
    }
}
