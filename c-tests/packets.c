/* The built-in packets and time functions, and the header accessors. */
#include <string.h>

#include "harness/rig.h"

static Wire expected;

TEST(the_fields_of_a_command_are_where_the_wire_format_has_them) {
    CrFwPckt_t packet = CrFwPcktMake(15);
    CrFwPcktSetCmdRepType(packet, crCmdType);
    CrFwPcktSetDest(packet, 0x55);
    CrFwPcktSetGroup(packet, 9);
    CrFwPcktSetSrc(packet, 0x1234);
    CrFwPcktSetSeqCnt(packet, 0x7ABC);
    CrFwPcktSetServType(packet, 5);
    CrFwPcktSetServSubType(packet, 1);
    CrFwPcktSetAckLevel(packet, 0, 1, 1, 0);
    /* A command has none of these. */
    CrFwPcktSetDiscriminant(packet, 7);
    CrFwPcktSetTypeCnt(packet, 7);
    CrFwPcktSetCmdRepId(packet, 7);
    CrFwPcktSetTimeStamp(packet, CrFwStdTimeToTimeStamp(7));
    CrFwPcktSetCrc(packet, CrFwPcktComputeCrc(packet));

    append(&expected, "1d59 fabc 0008 26 05 01 1234 0000 0000");
    mendCrc(&expected);
    CHECK_BYTES(packet, expected.bytes, expected.length);
    CHECK(CrFwPcktGetCmdRepType(packet) == crCmdType && CrFwPcktGetLength(packet) == 15);
    CHECK(CrFwPcktGetDest(packet) == 0x55 && CrFwPcktGetGroup(packet) == 9);
    CHECK(CrFwPcktGetSrc(packet) == 0x1234 && CrFwPcktGetSeqCnt(packet) == 0x3ABC);
    CHECK(CrFwPcktGetServType(packet) == 5 && CrFwPcktGetServSubType(packet) == 1);
    CHECK(!CrFwPcktIsAcceptAck(packet) && CrFwPcktIsStartAck(packet));
    CHECK(CrFwPcktIsProgressAck(packet) && !CrFwPcktIsTermAck(packet));
    CHECK(CrFwPcktGetDiscriminant(packet) == 0 && CrFwPcktGetTypeCnt(packet) == 0);
    CHECK(CrFwPcktGetParStart(packet) == packet + 11 && CrFwPcktGetParLength(packet) == 4);
    CHECK_EQ(CrFwPcktGetCrc(packet), numberAt(expected.bytes + 13, 2));
    CHECK_EQ(CrFwPcktGetCmdRepId(packet), 0x3ABC);
}

TEST(the_fields_of_a_report_are_where_the_wire_format_has_them) {
    CrFwPckt_t packet = CrFwPcktMake(23);
    CrFwPcktSetCmdRepType(packet, crRepType);
    CrFwPcktSetSrc(packet, 0x55);
    CrFwPcktSetDest(packet, 0x1234);
    CrFwPcktSetServType(packet, 3);
    CrFwPcktSetServSubType(packet, 25);
    CrFwPcktSetDiscriminant(packet, 0xABCD);
    CrFwPcktSetTypeCnt(packet, 0x0102);
    CrFwPcktSetTimeStamp(packet, CrFwStdTimeToTimeStamp(1000.5));
    CrFwPcktSetAckLevel(packet, 1, 1, 1, 1);

    append(&expected, "0d50 c000 0010 20 03 19 0102 1234 000003e8 8000 abcd 0000");
    CHECK_BYTES(packet, expected.bytes, expected.length);
    CHECK(CrFwPcktGetSrc(packet) == 0x55 && CrFwPcktGetDest(packet) == 0x1234);
    CHECK(CrFwPcktGetDiscriminant(packet) == 0xABCD && CrFwPcktGetTypeCnt(packet) == 0x0102);
    CHECK(CrFwTimeStampToStdTime(CrFwPcktGetTimeStamp(packet)) == 1000.5);
    CHECK(CrFwPcktGetParStart(packet) == packet + 19 && !CrFwPcktIsAcceptAck(packet));
}

TEST(the_discriminant_of_a_failure_report_is_its_code) {
    makeReport(&expected, HOST, GROUND, 1, 1, 4, "11223344 99 55667788 00000000");
    CHECK_EQ(CrFwPcktGetDiscriminant(expected.bytes), 0x99);
    makeReport(&expected, HOST, GROUND, 1, 1, 6, "11223344 0001 98 55667788 00000000");
    CHECK_EQ(CrFwPcktGetDiscriminant(expected.bytes), 0x98);
    makeReport(&expected, HOST, GROUND, 1, 1, 10, "11223344 81 55667788 00000000");
    CHECK_EQ(CrFwPcktGetDiscriminant(expected.bytes), 0);
}

TEST(the_header_accessors_agree_with_the_wire_format) {
    unsigned char time[6];
    makeCommand(&expected, 0x1234, HOST, 0x2ABC, ACK_ACCEPT | ACK_PROGRESS, 17, 3, "0000");
    unsigned char* p = expected.bytes;
    CHECK(getTcHeaderPcktVersionNmb(p) == 0 && getTcHeaderPcktType(p) == 1);
    CHECK(getTcHeaderSecHeaderFlag(p) == 1 && getTcHeaderAPID(p) == 0x0A0);
    CHECK(getTcHeaderSeqFlags(p) == 3 && getTcHeaderSeqCount(p) == 0x2ABC);
    CHECK(getTcHeaderPcktDataLen(p) == 8 && getTcHeaderPusVersion(p) == 2);
    CHECK(getTcHeaderAckAccFlag(p) && !getTcHeaderAckStartFlag(p));
    CHECK(getTcHeaderAckProgFlag(p) && !getTcHeaderAckTermFlag(p));
    CHECK(getTcHeaderServTypeId(p) == TST_TYPE &&
          getTcHeaderServSubTypeId(p) == TSTCONNECTCMD_STYPE);
    CHECK_EQ(getTcHeaderSrcId(p), 0x1234);
    setTcHeaderAPID(p, 0x7FF);
    setTcHeaderAckTermFlag(p, ACK);
    CHECK_BYTES(p, "\x1F\xFF\xEA\xBC\x00\x08\x2D\x11", 8);

    makeReport(&expected, HOST, 0x4321, 1, 17, 2, "");
    setTmHeaderMsgTypeCounter(p, 0x0506);
    setTmHeaderTime(p, "abcdef");
    getTmHeaderTime(p, time);
    CHECK_BYTES(p + 9,
                "\x05\x06\x43\x21"
                "abcdef",
                10);
    CHECK_BYTES(time, "abcdef", 6);
    CHECK(getTmHeaderDestId(p) == 0x4321 && getTmHeaderSpaceTimeRefStatus(p) == 0);
    CHECK(sizeof(TcHeader_t) == TC_HEADER && sizeof(TmHeader_t) == TM_HEADER);
}

TEST(the_crc_is_that_of_the_standard_and_can_be_chained) {
    unsigned char digits[] = "123456789";
    CHECK_EQ(CrFwUpdateCrc(0xFFFF, digits, 9), 0x29B1);
    CHECK_EQ(CrFwUpdateCrc(CrFwUpdateCrc(0xFFFF, digits, 4), digits + 4, 5), 0x29B1);
}

TEST(the_pool_refuses_impossible_lengths_and_foreign_or_free_packets) {
    CHECK(!CrFwPcktIsAvail(12) && !CrFwPcktIsAvail(CR_FW_MAX_PCKT_LENGTH + 1));
    CHECK(CrFwPcktMake(0) == NULL);
    CHECK_EQ(CrFwGetAppErrCode(), crPcktAllocationFail);
    CHECK_EQ(CrFwPcktGetMaxLength(), CR_FW_MAX_PCKT_LENGTH);

    CrFwPckt_t kept = CrFwPcktMake(13), freed = CrFwPcktMake(100);
    CrFwPcktRelease(freed);
    const CrFwPckt_t wrong[] = {NULL, freed, kept + 1, expected.bytes};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        CrFwSetAppErrCode(crNoAppErr);
        CrFwPcktRelease(wrong[i]);
        CHECK_EQ(CrFwGetAppErrCode(), crPcktRelErr);
        CHECK_EQ(CrFwPcktGetNOfAllocated(), 1);
    }
}

TEST(packets_never_overlap_however_they_are_made_and_released) {
    static CrFwPckt_t held[CR_FW_MAX_NOF_PCKTS + 50];
    unsigned count = 0;
    for (unsigned round = 0; round < 6000; round++) {
        unsigned place = randomBelow(COUNT_OF(held));
        CrFwPckt_t packet = held[place];
        if (packet != NULL) {
            for (unsigned i = 6; i < CrFwPcktGetLength(packet); i++) {
                CHECK_EQ(packet[i], place % 256);
            }
            CrFwPcktRelease(packet);
            held[place] = NULL;
            count--;
        } else {
            CrFwPcktLength_t length = (CrFwPcktLength_t)(13 + randomBelow(round % 2 ? 52 : 1012));
            CrFwBool_t isAvailable = CrFwPcktIsAvail(length);
            held[place] = CrFwPcktMake(length);
            CHECK_EQ(held[place] != NULL, isAvailable);
            if (isAvailable) {
                memset(held[place] + 6, (int)(place % 256), length - 6u);
                count++;
            }
        }
        CHECK_EQ(CrFwPcktGetNOfAllocated(), count);
    }
}

TEST(a_length_field_that_lies_cannot_reach_past_the_buffer) {
    CrFwPckt_t first = CrFwPcktMake(64), second = CrFwPcktMake(64);
    memcpy(expected.bytes, second, 64);
    first[4] = first[5] = 0xFF;
    CrFwPcktSetCrc(first, 0xFFFF);
    CHECK_EQ(CrFwPcktGetLength(first), 64);
    CHECK_BYTES(second, expected.bytes, 64);
}

TEST(time_keeps_its_full_resolution_to_its_end) {
    CHECK(CrFwGetCurrentTime() == 0);
    startRig();
    now = (CrFwClockTime_t){0xFFFFFFFE, 1};
    CHECK(CrFwGetCurrentTime() == 4294967294.0 + 1.0 / 65536);
    CHECK_BYTES(CrFwStdTimeToTimeStamp(CrFwGetCurrentTime() + 1).t, "\xFF\xFF\xFF\xFF\x00\x01", 6);
    CHECK_BYTES(CrFwGetCurrentTimeStamp().t, "\xFF\xFF\xFF\xFE\x00\x01", 6);
    CHECK_BYTES(CrFwStdTimeToTimeStamp(1e12).t, "\xFF\xFF\xFF\xFF\xFF\xFF", 6);
    CHECK_BYTES(CrFwStdTimeToTimeStamp(-1).t, "\0\0\0\0\0\0", 6);
    tick(3);
    CHECK_EQ(CrFwGetCurrentCycTime(), 3);

    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(1, 1, 0, 0);
    CrFwOutCmpSetTimeStamp(report, CrFwStdTimeToTimeStamp(2.25));
    CHECK_BYTES(CrFwOutCmpGetTimeStamp(report).t, "\0\0\0\x02\x40\0", 6);
}
