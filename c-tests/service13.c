/* Service 13: its items, and transfers in both directions together. */
#include "service13.h"

#include <string.h>

LptBuffers lpt;

static unsigned char* accessBuffer(unsigned buffer, size_t* size, void* context) {
    LptBuffers* buffers = context;
    CHECK(buffer < LPT_N_BUF);
    *size = buffers->size[buffer];
    return buffers->isWithheld ? NULL : buffers->bytes[buffer];
}

static void noteEnd(const CrPsLptEnd_t* end, void* context) {
    LptBuffers* buffers = context;
    buffers->lastEnd = *end;
    buffers->ends++;
}

void startLpt(void) {
    CrPsEvtConfigInit();
    CrPsLptConfigInit();
    CHECK_EQ(CrPsLptRegisterBuffers(accessBuffer, &lpt), crStatusOk);
    CHECK_EQ(CrPsLptRegisterEndHandler(noteEnd, &lpt), crStatusOk);
    startRig();
    for (int buffer = 0; buffer < LPT_N_BUF; buffer++) {
        for (size_t i = 0; i < LPT_CAPACITY; i++) {
            lpt.bytes[buffer][i] = (unsigned char)i;
        }
        lpt.size[buffer] = LPT_CAPACITY;
        setDpLptPartSizeItem(buffer, LPT_PART);
        setDpLptLptTimeOutItem(buffer, LPT_TIME_OUT);
        setDpLptLptDestItem(buffer, GROUND);
    }
}

void expectEnd(Place place, unsigned buffer, unsigned result, unsigned transId, size_t size) {
    checkEqual(place, "the transfers that ended", lpt.ends, 1);
    checkEqual(place, "its buffer", lpt.lastEnd.buffer, buffer);
    checkEqual(place, "its result", lpt.lastEnd.result, result);
    checkEqual(place, "its transaction id", lpt.lastEnd.transId, transId);
    checkEqual(place, "its size", (long long)lpt.lastEnd.size, (long long)size);
    lpt.ends = 0;
}

TEST(the_large_packet_items_are_in_the_data_pool) {
    CHECK_EQ(getDpSize(DpIdlptDest), 0);
    startLpt();
    CHECK_ITEM(DpIdlptDest, dpLptParams.lptDest);
    CHECK_ITEM(DpIdlptTimeOut, dpLptParams.lptTimeOut);
    CHECK_ITEM(DpIdpartSize, dpLptParams.partSize);
    CHECK_ITEM(DpIdlptRemSize, dpLptVars.lptRemSize);
    CHECK_ITEM(DpIdlptSize, dpLptVars.lptSize);
    CHECK_ITEM(DpIdlptSrc, dpLptVars.lptSrc);
    CHECK_ITEM(DpIdlptTime, dpLptVars.lptTime);
    CHECK_ITEM(DpIdnOfDownlinks, dpLptVars.nOfDownlinks);
    CHECK_ITEM(DpIdnOfUplinks, dpLptVars.nOfUplinks);
    CHECK_ITEM(DpIdpartSeqNmb, dpLptVars.partSeqNmb);
    CHECK_ITEM(DpIdlargeMsgTransId, dpLptVars.largeMsgTransId);
    CHECK_ITEM(DpIdlptFailCode, dpLptVars.lptFailCode);
    CHECK_EQ(getDpLptLargeMsgTransIdItem(0), 0);
    CHECK_EQ(getDpLptLargeMsgTransIdItem(1), 1);
}

TEST(no_transfer_starts_without_the_service_or_its_buffers) {
    startRig();
    CHECK_EQ(CrPsLptStartDownTransfer(0, 0), crStatusWrongState);
    CHECK_EQ(CrPsLptRegisterBuffers(NULL, NULL), crStatusBadArgument);

    CrPsLptConfigInit();
    setDpLptPartSizeItem(0, LPT_PART);
    EXECUTE(13, 129, "0000");
    EXPECT_FAILURE(4, VER_LPT_ILL_SIZE, 0);
    EXECUTE(13, 9, "0000 0001");
    EXPECT_FAILURE(4, VER_LPT_ILL_SIZE, 0);
    EXPECT_SILENCE();
}

TEST(large_packet_commands_of_the_wrong_length_are_rejected) {
    startLpt();
    for (unsigned subtype = 9; subtype <= 11; subtype++) {
        EXECUTE(13, subtype, "0000 00");
        EXPECT_FAILURE(2, VER_ILL_LEN, 16);
    }
    for (unsigned subtype = 129; subtype <= 130; subtype++) {
        EXECUTE(13, subtype, "00");
        EXPECT_FAILURE(2, VER_ILL_LEN, 14);
        EXECUTE(13, subtype, "0000 00");
        EXPECT_FAILURE(2, VER_ILL_LEN, 16);
    }
    EXPECT_SILENCE();
    CHECK_EQ(getDpLptNOfUplinks() + getDpLptNOfDownlinks(), 0);
}

TEST(one_buffer_goes_up_while_another_goes_down) {
    startLpt();
    CHECK_EQ(CrPsLptStartDownTransfer(0, 9), crStatusOk);
    EXECUTE(13, 9, "0001 0001 aabb");
    EXPECT(13, 1, "0000 0001 00010203");
    CHECK_EQ(getDpLptNOfUplinks(), 1);
    CHECK_EQ(getDpLptNOfDownlinks(), 1);

    EXECUTE(13, 11, "0001 0002 cc");
    EXPECT(13, 2, "0000 0002 04050607");
    EXPECT_END(1, CR_PS_LPT_UP_DONE, 1, 3);
    CHECK_BYTES(lpt.bytes[1], "\xaa\xbb\xcc\x03", 4);
    CHECK_EQ(getDpLptNOfUplinks(), 0);
    CHECK_EQ(getDpLptNOfDownlinks(), 1);

    tick(1);
    EXPECT(13, 3, "0000 0003 08");
    EXPECT_END(0, CR_PS_LPT_DOWN_DONE, 0, 9);
}

TEST(a_busy_buffer_refuses_a_transfer_in_either_direction) {
    startLpt();
    setDpLptLptDestItem(0, PEER);
    peer.isDown = 1;
    CHECK_EQ(CrPsLptStartDownTransfer(0, 9), crStatusOk);
    EXECUTE(13, 9, "0001 0001 aa");

    for (unsigned buffer = 0; buffer < 2; buffer++) {
        EXECUTE(13, 9, "%2 0001 bb", buffer + 2);
        EXPECT_FAILURE(4, VER_LPT_ILL_STATE, buffer + 2);
        EXECUTE(13, 129, "%2", buffer);
        EXPECT_FAILURE(4, VER_LPT_ILL_STATE, buffer);
        CHECK_EQ(CrPsLptStartDownTransfer(buffer, 1), crStatusWrongState);
    }
    CHECK_EQ(getDpLptLptDestItem(0), PEER);
    CHECK_EQ(lpt.bytes[0][0], 0);
    CHECK_EQ(lpt.bytes[1][0], 0xaa);
    EXPECT_SILENCE();
}

TEST(ground_cannot_change_the_part_size_or_destination_of_a_busy_buffer) {
    CrPsParConfigInit();
    startLpt();
    EXECUTE(13, 9, "0000 0001 aa");
    EXECUTE(20, 3, "0001 %2 0008 0004", DpIdpartSize);
    EXPECT_FAILURE(4, VER_ILL_VALUE, DpIdpartSize);
    EXECUTE(20, 3, "0001 %2 %2 %2", DpIdlptDest, PEER, GROUND);
    EXPECT_FAILURE(4, VER_ILL_VALUE, DpIdlptDest);
    EXECUTE(20, 3, "0001 %2 00000009 00000009", DpIdlptSize);
    EXPECT_FAILURE(4, VER_READ_ONLY, DpIdlptSize);

    /* The other buffer's can change, and so can its own afterwards. */
    EXECUTE(20, 3, "0002 %2 0004 0008 %2 %2 %2", DpIdpartSize, DpIdlptDest, GROUND, PEER);
    CHECK_EQ(getDpLptPartSizeItem(1), 8);
    CHECK_EQ(getDpLptLptDestItem(1), PEER);
    EXECUTE(13, 11, "0000 0002");
    EXECUTE(20, 3, "0001 %2 0009 0008", DpIdpartSize);
    CHECK_EQ(getDpLptPartSizeItem(0), 9);
    EXPECT_SILENCE();
}

/* ---- Round trips ---- */

static unsigned char original[LPT_CAPACITY];

/* Sends `original` up in parts of random sizes, a random number of them in each cycle. */
static void upload(unsigned transId, size_t size) {
    static Wire part;
    size_t offset = 0;
    for (unsigned number = 1, isLast = 0; !isLast; number++) {
        part.length = randomBelow(CR_FW_MAX_PCKT_LENGTH - TC_HEADER - CRC_SIZE - 4 + 1);
        if (part.length >= size - offset) {
            part.length = size - offset;
            isLast = number > 1;
        }
        memcpy(part.bytes, original + offset, part.length);
        offset += part.length;
        command(13, number == 1 ? 9 : isLast ? 11 : 10, "%2 %2 %w", transId, number, &part);
        tick(isLast || number % 8 == 0 || randomBelow(2));
    }
}

/* Expects `original` to come down, among the answers to pings, over a link that comes and goes. */
static void download(unsigned transId, size_t size, size_t partSize) {
    size_t offset = 0;
    unsigned number = 0, isOver = 0, unanswered = 0;
    for (unsigned cycle = 0; !isOver || unanswered > 0; cycle++) {
        const Wire* report;
        CHECK(cycle < 100 + 20 * (size / partSize));
        ground.isDown = randomBelow(3) == 0;
        if (!isOver && randomBelow(4) == 0) {
            command(17, 1, "");
            unanswered++;
        }
        tick(1);
        while ((report = takePacket(&ground)) != NULL) {
            if (report->bytes[7] == 17) {
                unanswered--;
                continue;
            }
            size_t length = size - offset < partSize ? size - offset : partSize;
            CHECK(!isOver);
            isOver = ++number > 1 && offset + length == size;
            CHECK_EQ(numberAt(report->bytes + 7, 2), number == 1 ? 0xD01 : isOver ? 0xD03 : 0xD02);
            CHECK_EQ(numberAt(report->bytes + TM_HEADER, 4), transId << 16 | number);
            CHECK_EQ(report->length, TM_HEADER + 4 + length + CRC_SIZE);
            CHECK_BYTES(report->bytes + TM_HEADER + 4, original + offset, length);
            offset += length;
        }
    }
    ground.isDown = 0;
}

TEST(packets_of_random_sizes_go_up_and_come_down_over_a_link_that_refuses_at_random) {
    static const size_t edges[] = {0, 1, 65536, LPT_CAPACITY};
    enum { LARGEST_PART = CR_FW_MAX_PCKT_LENGTH - TM_HEADER - CRC_SIZE - 4 };
    CrPsTstConfigInit();
    startLpt();
    for (unsigned round = 0; round < 40; round++) {
        size_t size =
            round < COUNT_OF(edges) ? edges[round] : randomBelow(LPT_CAPACITY) >> randomBelow(12);
        size_t partSize = 1 + size / 200 + randomBelow(LARGEST_PART - size / 200);
        unsigned transId = randomBelow(60000), buffer = transId % LPT_N_BUF;
        for (size_t i = 0; i < size; i++) {
            original[i] = (unsigned char)randomBelow(256);
        }

        upload(transId, size);
        EXPECT_END(buffer, CR_PS_LPT_UP_DONE, transId, size);

        setDpLptPartSizeItem((int)buffer, (CrPsSize_t)partSize);
        command(13, 129, "%2", buffer);
        download(transId + LPT_N_BUF, size, partSize);
        EXPECT_END(buffer, CR_PS_LPT_DOWN_DONE, transId + LPT_N_BUF, size);
        EXPECT_NO_ERROR();
        EXPECT_EMPTY_POOLS();
    }
}
