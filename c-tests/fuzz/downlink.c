#include "downlink.h"

#include <string.h>

#include "layouts.h"
#include "world.h"

enum { GROUPS = 16, TYPES = 21, SUBTYPES = 37, COUNT_MASK = 0x3FFF };

void (*reportListener)(unsigned, unsigned, const unsigned char*, size_t);

/* The packets sent under each counter since the framework started. */
static struct {
    unsigned short inGroup[GROUPS];
    unsigned short commands[LINK_COUNT];
    unsigned short ofKind[LINK_COUNT][TYPES][SUBTYPES];
} sent;

static unsigned totals[TYPES][SUBTYPES];

static void checkFrame(const unsigned char* bytes, size_t length) {
    CHECK_EQ(bytes[2] >> 6, 3);
    CHECK_EQ(bytes[6] >> 4, 2);
    CHECK_EQ(numberAt(bytes + length - CRC_SIZE, CRC_SIZE), crcOf(bytes, length - CRC_SIZE));
}

/* The only command that the library makes is the (17,1) of a connection test. */
static void checkCommand(unsigned link, const unsigned char* bytes, size_t length) {
    checkFrame(bytes, length);
    CHECK_EQ(length, TC_HEADER + CRC_SIZE);
    CHECK_EQ(numberAt(bytes, 2), 0x1800 | links[link].application << 4);
    CHECK_EQ(numberAt(bytes + 2, 2) & COUNT_MASK, ++sent.commands[link] & COUNT_MASK);
    CHECK(bytes[7] == 17 && bytes[8] == 1);
}

static void checkReport(unsigned link, const unsigned char* bytes, size_t length) {
    const unsigned type = bytes[7], subtype = bytes[8];
    const size_t dataLength = length - TM_HEADER - CRC_SIZE;

    checkFrame(bytes, length);
    CHECK(length >= TM_HEADER + CRC_SIZE && type < TYPES && subtype < SUBTYPES);
    CHECK_EQ(numberAt(bytes, 2) >> 4, 0x80 | HOST);
    CHECK_EQ(numberAt(bytes + 2, 2) & COUNT_MASK, ++sent.inGroup[bytes[1] % GROUPS] & COUNT_MASK);
    CHECK_EQ(bytes[6], 0x20);
    CHECK_EQ(numberAt(bytes + 9, 2), ++sent.ofKind[link][type][subtype]);
    CHECK_EQ(numberAt(bytes + 11, 2), links[link].application);
    if (!hasLayout(type, subtype, bytes + TM_HEADER, dataLength)) {
        printHex(bytes, length);
        print("\n");
        fail(HERE, "that report's data has its layout");
    }

    totals[type][subtype]++;
    if (reportListener != NULL) {
        reportListener(type, subtype, bytes + TM_HEADER, dataLength);
    }
}

void checkPacket(unsigned link, const unsigned char* bytes, size_t length) {
    const unsigned application = numberAt(bytes, 2) >> 4 & 0x7F;
    const int isCommand = bytes[0] & 0x10;

    CHECK(length >= TC_HEADER + CRC_SIZE && length <= CR_FW_MAX_PCKT_LENGTH);
    CHECK_EQ(numberAt(bytes + 4, 2) + 7, length);
    if ((isCommand ? numberAt(bytes + 9, 2) : application) != HOST) {
        /* It is only passing through. */
        CHECK_EQ(isCommand ? application : numberAt(bytes + 11, 2), links[link].application);
    } else if (isCommand) {
        checkCommand(link, bytes, length);
    } else {
        checkReport(link, bytes, length);
    }
}

unsigned reportCount(unsigned type, unsigned subtype) {
    return totals[type][subtype];
}

void expectFirstCounts(void) {
    memset(&sent, 0, sizeof sent);
}
