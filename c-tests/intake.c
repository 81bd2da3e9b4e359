/* Bytes from the link: the checked intake, the acceptance sub-checks, and routing. */
#include <CrFwInManagerUserPar.h>
#include <CrFwInStreamUserPar.h>
#include <string.h>

#include "harness/rig.h"

enum { ECHO = 200, SLOW = 201 };

static Wire wire;
static unsigned char received[CR_FW_MAX_PCKT_LENGTH];
static unsigned receivedLength, runs;

static void keepData(FwSmDesc_t inCmd) {
    receivedLength = CrFwInCmdGetDataLength(inCmd);
    memcpy(received, CrFwInCmdGetParStart(inCmd), receivedLength);
    runs++;
}

static void start(void) {
    const CrFwInCmdKind_t echo = {
        .servType = ECHO, .servSubType = 1, .isLengthVariable = 1, .progressAction = keepData};
    const CrFwInCmdKind_t slow = {
        .servType = SLOW, .servSubType = 1, .isReady = CrFwSmCheckAlwaysFalse};
    CrPsTstConfigInit();
    CHECK_EQ(CrFwRegisterInCmd(&echo), crStatusOk);
    CHECK_EQ(CrFwRegisterInCmd(&slow), crStatusOk);
    startRig();
}

static void makePing(unsigned count) {
    makeCommand(&wire, GROUND, HOST, count, ACK_NONE, 17, 1, "");
}

static void makeEcho(size_t total) {
    static Wire data;
    for (data.length = 0; data.length + TC_HEADER + CRC_SIZE < total;) {
        append(&data, "%1", randomBelow(256));
    }
    makeCommand(&wire, GROUND, HOST, 0, ACK_NONE, ECHO, 1, "%w", &data);
}

static void expectRefusal(unsigned code, size_t data) {
    CHECK_EQ(uplink(&wire), crStatusRejected);
    tick(1);
    EXPECT_FAILURE_OF(&wire, 2, code, data);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(the_reference_vectors_go_in_and_come_out) {
    start();
    now = (CrFwClockTime_t){1000, 0x8000};
    CHECK_EQ(CrFwReceive(
                 (const unsigned char*)"\x18\xa0\xc0\x01\x00\x06\x2f\x11\x01\x00\x02\xc3\xf0", 13),
             crStatusOk);
    CrFwOutRegistrySetEnable(1, 0, 0, 0);
    CHECK_EQ(CrFwRunCycle(), crStatusOk);

    /* The vector was made with type counter 0; the first report has 1. */
    append(&wire, "08a0c001000e20110200000002000003e88000a172");
    CHECK_EQ(crcOf(wire.bytes, wire.length), 0);
    wire.bytes[10] = 1;
    mendCrc(&wire);
    CHECK_BYTES(takePacket(&ground)->bytes, wire.bytes, wire.length);
}

TEST(up_to_ten_bytes_give_an_error_report) {
    start();
    makePing(1);
    for (size_t length = 0; length <= 10; length++) {
        /* At the very end of an array, so that a sanitizer would see a read past them. */
        unsigned char* bytes = memcpy(received + sizeof received - length, wire.bytes, length);
        CHECK_EQ(CrFwReceive(bytes, length), crStatusRejected);
        CHECK_EQ(EXPECT_ERROR(CR_FW_ERR_BAD_PCKT)->typeId, CR_FW_INSTREAM_TYPE);
    }
    CHECK_EQ(CrFwReceive(NULL, 13), crStatusBadArgument);
    tick(1);
    EXPECT_SILENCE();
}

TEST(a_command_without_room_for_its_crc_has_an_illegal_length) {
    start();
    for (size_t length = 11; length <= 12; length++) {
        makePing(1);
        wire.length = length;
        wire.bytes[5] = (unsigned char)(length - 7);
        expectRefusal(VER_ILL_LEN, length);
    }
}

TEST(a_length_field_that_disagrees_with_the_bytes_is_refused) {
    static const unsigned fields[] = {0xFFFF, 0, 5, 7};
    start();
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        makePing(1);
        wire.bytes[4] = (unsigned char)(fields[i] >> 8);
        wire.bytes[5] = (unsigned char)fields[i];
        mendCrc(&wire);
        expectRefusal(VER_ILL_LEN, 13);
    }
}

TEST(lengths_on_either_side_of_each_boundary_arrive_whole) {
    static const size_t totals[] = {13, 64, 65, 0x00FF + 7, 0x0100 + 7, CR_FW_MAX_PCKT_LENGTH};
    start();
    for (size_t i = 0; i < COUNT_OF(totals); i++) {
        makeEcho(totals[i]);
        CHECK_EQ(uplink(&wire), crStatusOk);
        tick(1);
        CHECK_EQ(receivedLength, totals[i] - 13);
        CHECK_BYTES(received, wire.bytes + TC_HEADER, receivedLength);
    }
    makeEcho(CR_FW_MAX_PCKT_LENGTH + 1);
    expectRefusal(VER_ILL_LEN, CR_FW_MAX_PCKT_LENGTH + 1);
}

TEST(a_wrong_version_or_header_flag_is_refused_after_the_length) {
    static const unsigned char flips[][2] = {{0, 0x20}, {0, 0x08}, {6, 0x30}};
    start();
    for (size_t i = 0; i < COUNT_OF(flips); i++) {
        makePing(1);
        wire.bytes[flips[i][0]] ^= flips[i][1];
        expectRefusal(VER_ILL_HDR, 0);
        wire.length++;
        expectRefusal(VER_ILL_LEN, 14);
    }
}

TEST(a_wrong_crc_is_reported_with_the_right_one) {
    start();
    makeCommand(&wire, GROUND, HOST, 1, ACK_ALL, ECHO, 1, "00");
    wire.bytes[wire.length - 1] ^= 1;
    CHECK_EQ(uplink(&wire), crStatusOk);
    tick(1);
    EXPECT_FAILURE_OF(&wire, 2, VER_ILL_CRC, crcOf(wire.bytes, wire.length - CRC_SIZE));
    EXPECT_SILENCE();
    CHECK_EQ(runs, 0);
    EXPECT_EMPTY_POOLS();
}

TEST(no_single_flipped_bit_lets_a_command_run) {
    start();
    for (unsigned bit = 0; bit < 8 * 30; bit++) {
        makeEcho(30);
        wire.bytes[bit / 8] ^= (unsigned char)(1 << bit % 8);
        uplink(&wire);
        tick(1);
        for (const Wire* report; (report = takePacket(&ground)) != NULL;) {
            CHECK_EQ(report->bytes[0], 0x08);
            CHECK(report->bytes[7] == 1 && (report->bytes[8] == 2 || report->bytes[8] == 10));
        }
    }
    CHECK_EQ(runs, 0);
    EXPECT_EMPTY_POOLS();
}

TEST(an_unknown_kind_gets_one_failure_and_never_runs_as_another) {
    static const unsigned kinds[][2] = {
        {99, 1}, {ECHO, 0}, {ECHO, 255}, {ECHO - 1, 38}, {255, 255}};
    start();
    acks = ACK_ALL;
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        EXECUTE(kinds[i][0], kinds[i][1], "");
        EXPECT_FAILURE(2, VER_CRE_FD, crIllInCmdKind);
        EXPECT_SILENCE();
    }
    CHECK_EQ(runs, 0);
    EXPECT_EMPTY_POOLS();
}

TEST(one_more_command_than_a_manager_holds_fails_for_the_last_only) {
    static const unsigned sizes[] = CR_FW_INMANAGER_PCRLSIZE;
    start();
    for (unsigned i = 0; i <= sizes[0]; i++) {
        command(ECHO, 1, "");
    }
    tick(1);
    EXPECT_FAILURE(2, VER_CMD_LD_FD, 0);
    EXPECT_SILENCE();
    EXPECT_ERROR(crInManagerPcrlFull);
    CHECK_EQ(runs, sizes[0]);
    EXPECT_EMPTY_POOLS();
}

TEST(a_flood_of_refusals_leaves_an_accepted_command_its_reports) {
    static Wire ping;
    start();
    acks = ACK_ALL;
    command(17, 1, "");
    ping = lastCommand;
    CHECK_EQ(CrFwLoadPckts(), crStatusOk);
    makeCommand(&wire, GROUND, HOST, 2, ACK_NONE, 17, 1, "");
    wire.length--;
    for (unsigned sent = 0; sent < CR_FW_OUTFACTORY_MAX_NOF_OUTCMP; sent++) {
        CHECK_EQ(uplink(&wire), crStatusRejected);
    }
    tick(1);

    lastCommand = ping;
    EXPECT_ACK(1);
    for (unsigned answered = 0; answered < CR_FW_OUTFACTORY_MAX_NOF_OUTCMP - 4; answered++) {
        EXPECT_FAILURE_OF(&wire, 2, VER_ILL_LEN, wire.length);
    }
    EXPECT_ACK(3);
    EXPECT(17, 2, "");
    EXPECT_ACK(7);
    for (unsigned lost = 0; lost < 4; lost++) {
        EXPECT_ERROR(psOutFactoryFail);
    }
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
}

TEST(a_single_refusal_is_answered_even_with_the_last_component) {
    start();
    command(SLOW, 1, "");
    hoardReports(1);
    EXECUTE(99, 1, "");
    EXPECT_FAILURE(2, VER_CRE_FD, crIllInCmdKind);
}

TEST(a_command_for_which_no_component_is_left_names_that_cause) {
    start();
    makePing(0);
    while (CrFwInFactoryGetNOfAllocatedInCmd() < CrFwInFactoryGetMaxNOfInCmd()) {
        CHECK(CrFwInFactoryMakeInCmd(memcpy(CrFwPcktMake(13), wire.bytes, 13)) != NULL);
    }
    EXECUTE(17, 1, "");
    EXPECT_FAILURE(2, VER_CRE_FD, crInCmdAllocationFail);
    CHECK_EQ(getDpFctNOfFailedInCmd(), 1);
}

TEST(a_command_for_an_application_with_no_route_is_answered_with_its_destination) {
    start();
    makeCommand(&wire, GROUND, UNROUTED, 1, ACK_ALL, 17, 1, "");
    uplink(&wire);
    tick(1);
    EXPECT_FAILURE_OF(&wire, 10, VER_CMD_INV_DEST, UNROUTED);
    CHECK_EQ(EXPECT_ERROR(crInLoaderInvDest)->destSrc, UNROUTED);
    CHECK_EQ(getDpVerNOfReroutingFailed(), 1);
    CHECK_EQ(getDpVerInvDestRerouting(), UNROUTED);
    CHECK_EQ(getDpVerPcktIdReroutingFailed(), 0x1800 | UNROUTED << 4);
    EXPECT_EMPTY_POOLS();
}

TEST(a_report_with_no_route_gives_only_an_error_report) {
    start();
    makeReport(&wire, PEER, UNROUTED, 1, 17, 2, "");
    uplink(&wire);
    tick(1);
    EXPECT_ERROR(crInLoaderInvDest);
    EXPECT_SILENCE();
    CHECK(takePacket(&peer) == NULL);
}

TEST(a_packet_is_not_sent_back_to_its_source_nor_passed_on_as_our_own) {
    start();
    makeCommand(&wire, GROUND, GROUND, 1, ACK_NONE, 17, 1, "");
    uplink(&wire);
    tick(1);
    EXPECT_FAILURE_OF(&wire, 10, VER_CMD_INV_DEST, GROUND);

    makeReport(&wire, HOST, GROUND, 1, 17, 2, "");
    uplink(&wire);
    tick(1);
    EXPECT_SILENCE();
}

TEST(bad_incoming_reports_each_give_their_error_report) {
    start();
    makeReport(&wire, PEER, HOST, 1, 99, 2, "");
    uplink(&wire);
    makeReport(&wire, PEER, HOST, 1, 17, 2, "00");
    uplink(&wire);
    tick(1);
    EXPECT_ERROR(crInLoaderCreFail);
    CHECK(EXPECT_ERROR(crInLoaderAccFail)->cmp != NULL);

    wire.length--;
    CHECK_EQ(uplink(&wire), crStatusRejected);
    EXPECT_ERROR(CR_FW_ERR_BAD_PCKT);

    makeReport(&wire, PEER, HOST, 1, 17, 2, "");
    for (unsigned i = 0; i <= CrFwInManagerGetPCRLSize(CrFwInManagerMake(1)); i++) {
        uplink(&wire);
    }
    tick(1);
    EXPECT_ERROR(crInManagerPcrlFull);
    EXPECT_ERROR(crInLoaderLdFail);
    EXPECT_NO_ERROR();
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(incoming_counts_wrap_with_no_false_gap_and_real_gaps_are_reported) {
    start();
    for (unsigned i = 1; i <= 16385; i++) {
        EXECUTE(ECHO, 1, "");
    }
    EXPECT_NO_ERROR();
    CHECK_EQ(CrFwInStreamGetSeqCnt(0), 1);

    CrFwInStreamSetSeqCnt(0, 16383);
    makePing(0);
    uplink(&wire);
    makePing(2);
    uplink(&wire);
    const CrFwErrReport_t* gap = EXPECT_ERROR(crInStreamSCErr);
    CHECK_EQ(gap->expSeqCnt, 1);
    CHECK_EQ(gap->actSeqCnt, 2);
    tick(1);
    EXPECT(17, 2, "");
    EXPECT(17, 2, "");
}

TEST(a_full_queue_refuses_a_packet_and_takes_it_after_the_next_cycle) {
    static const unsigned sizes[] = CR_FW_INSTREAM_PQSIZE;
    start();
    for (unsigned i = 0; i < sizes[0]; i++) {
        command(ECHO, 1, "");
    }
    makePing(sizes[0] + 1);
    CHECK_EQ(uplink(&wire), crStatusNoRoom);
    EXPECT_ERROR(crInStreamPQFull);
    tick(1);
    discardErrors();
    discardPackets(&ground);
    CHECK_EQ(uplink(&wire), crStatusOk);
    tick(1);
    EXPECT(17, 2, "");
    EXPECT_NO_ERROR();
}

TEST(an_empty_packet_pool_refuses_a_packet_and_intake_resumes_later) {
    static CrFwPckt_t all[CR_FW_MAX_NOF_PCKTS];
    start();
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        CHECK((all[i] = CrFwPcktMake(13)) != NULL);
    }
    makePing(1);
    CHECK_EQ(uplink(&wire), crStatusNoRoom);
    EXPECT_ERROR(CR_FW_ERR_NO_PCKT);
    tick(1);
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        CrFwPcktRelease(all[i]);
    }
    CHECK_EQ(uplink(&wire), crStatusOk);
    tick(1);
    EXPECT(17, 2, "");
}

TEST(random_bytes_leave_no_trace) {
    start();
    for (unsigned round = 0; round < 2000; round++) {
        makeEcho(13 + randomBelow(60));
        for (unsigned flips = 1 + randomBelow(6); flips > 0; flips--) {
            wire.bytes[randomBelow(13)] = (unsigned char)randomBelow(256);
        }
        wire.length -= randomBelow(4) == 0 ? randomBelow((unsigned)wire.length) : 0;
        uplink(&wire);
        tick(1);
        discardPackets(&ground);
        EXPECT_EMPTY_POOLS();
    }
}
