/* A link that holds one command until the InStream collects it. */
#include <string.h>

#include "harness/rig.h"

static int isWaiting;

CrFwBool_t isPacketWaiting(CrFwDestSrc_t nOfSrcs, CrFwDestSrc_t* srcs) {
    CHECK(nOfSrcs == 1 && srcs[0] == GROUND);
    return isWaiting;
}

CrFwPckt_t collectPacket(CrFwDestSrc_t nOfSrcs, CrFwDestSrc_t* srcs) {
    CrFwPckt_t packet = CrFwPcktMake((CrFwPcktLength_t)lastCommand.length);
    (void)nOfSrcs, (void)srcs;
    if (packet != NULL) {
        memcpy(packet, lastCommand.bytes, lastCommand.length);
        isWaiting = 0;
    }
    return packet;
}

static void start(void) {
    CrPsTstConfigInit();
    startRig();
    makeCommand(&lastCommand, GROUND, HOST, 1, ACK_NONE, 17, 1, "");
}

TEST(collection_stops_while_the_packet_pool_is_empty_and_resumes_later) {
    static CrFwPckt_t hoard[CR_FW_MAX_NOF_PCKTS];
    start();
    for (size_t i = 0; i < COUNT_OF(hoard); i++) {
        hoard[i] = CrFwPcktMake(TC_HEADER + CRC_SIZE);
    }
    isWaiting = 1;
    tick(3);
    CHECK(isWaiting);
    EXPECT_SILENCE();

    for (size_t i = 0; i < COUNT_OF(hoard); i++) {
        CrFwPcktRelease(hoard[i]);
    }
    tick(1);
    EXPECT(17, 2, "");
    EXPECT_EMPTY_POOLS();
}

TEST(a_collected_packet_that_claims_too_many_or_too_few_bytes_is_refused) {
    static const unsigned char lengthFields[] = {5, 7, 255};
    start();
    for (size_t i = 0; i < COUNT_OF(lengthFields); i++) {
        lastCommand.bytes[5] = lengthFields[i];
        isWaiting = 1;
        tick(1);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
        EXPECT_SILENCE();
        EXPECT_EMPTY_POOLS();
    }
}
