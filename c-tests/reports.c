/* An application's own reports, from the OutFactory to the link. */
#include <CrFwOutStreamUserPar.h>
#include <string.h>

#include "harness/rig.h"

enum { OWN = 200, PLAIN = 1, SCRIPTED = 2, ORDER = 3 };

static char trace[64];
static int isDisabled, isHeld, repeats;

#define EXPECT_TRACE(text) (CHECK_BYTES(trace, text, sizeof text), memset(trace, 0, sizeof trace))

static int note(FwSmDesc_t outCmp, char letter, int result) {
    CHECK_EQ(CrFwOutCmpGetServSubType(outCmp), SCRIPTED);
    trace[strlen(trace)] = letter;
    return result;
}

static CrFwBool_t isEnabled(FwSmDesc_t outCmp) {
    return note(outCmp, 'e', !isDisabled);
}

static CrFwBool_t isReady(FwSmDesc_t outCmp) {
    return note(outCmp, 'r', !isHeld);
}

static CrFwBool_t isRepeat(FwSmDesc_t outCmp) {
    return note(outCmp, 'a', repeats-- > 0);
}

static void update(FwSmDesc_t outCmp) {
    ++*CrFwOutCmpGetParStart(outCmp);
    note(outCmp, 'u', 0);
}

static void serialize(FwSmDesc_t outCmp) {
    note(outCmp, 's', 0);
}

static void terminate(FwSmDesc_t outCmp) {
    note(outCmp, 't', 0);
}

static void start(void) {
    static const CrFwOutCmpKind_t kinds[] = {
        {.servType = OWN, .servSubType = PLAIN, .dataLength = 2},
        {OWN, SCRIPTED, 0, 1, 0, isEnabled, isReady, isRepeat, update, serialize, terminate},
        {.servType = OWN, .servSubType = ORDER, .isCommand = 1},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        CHECK_EQ(CrFwRegisterOutCmp(&kinds[i]), crStatusOk);
    }
    startRig();
}

static FwSmDesc_t loadScripted(void) {
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(OWN, SCRIPTED, 0, 0);
    CrFwOutCmpSetDest(report, GROUND);
    CHECK(CrFwOutCmpIsInLoaded(report) && CrFwOutLoaderLoad(report));
    return report;
}

static void sendNumber(unsigned destination, unsigned number) {
    const unsigned char data[] = {(unsigned char)(number >> 8), (unsigned char)number};
    CHECK_EQ(CrFwSend(OWN, PLAIN, (CrFwDestSrc_t)destination, data, sizeof data), crStatusOk);
}

static void checkCounts(const Wire* report, unsigned sequence, unsigned messageType) {
    CHECK_EQ(numberAt(report->bytes + 2, 2), 0xC000 | sequence);
    CHECK_EQ(numberAt(report->bytes + 9, 2), messageType);
}

TEST(a_report_has_the_header_of_the_wire_format) {
    static Wire expected;
    start();
    sendNumber(GROUND, 0xBEEF);
    tick(1);
    append(&expected, "08a0 c001 0010 20 c8 01 0001 0002 000003e8 2000 beef 0000");
    mendCrc(&expected);
    CHECK_BYTES(takePacket(&ground)->bytes, expected.bytes, expected.length);
    EXPECT_EMPTY_POOLS();
}

TEST(a_report_is_held_then_repeated_then_terminated_once) {
    start();
    isHeld = repeats = 1;
    FwSmDesc_t report = loadScripted();
    tick(1);
    EXPECT_TRACE("er");
    CHECK(CrFwOutCmpIsInPending(report));
    CHECK_EQ(CrFwOutRegistryGetState(CrFwCmpGetInstanceId(report)), crOutRegistryPending);
    CHECK_EQ(CrFwOutManagerGetSizeOfPendingOutCmp(CrFwOutManagerMake(0)), 22);
    isHeld = 0;
    tick(3);
    EXPECT_TRACE("reusareusat");
    EXPECT(OWN, SCRIPTED, "01");
    EXPECT(OWN, SCRIPTED, "02");
    CHECK(CrFwOutCmpIsInTerminated(report));
    CHECK_EQ(CrFwOutRegistryGetState(CrFwCmpGetInstanceId(report)), crOutRegistryTerminated);
    EXPECT_EMPTY_POOLS();
}

TEST(a_disabled_report_is_aborted_with_no_termination_action) {
    start();
    isHeld = 1;
    FwSmDesc_t pending = loadScripted();
    tick(1);
    isDisabled = 1;
    FwSmDesc_t fresh = loadScripted();
    tick(1);
    EXPECT_TRACE("erree");
    CHECK(CrFwOutCmpIsInAborted(pending) && CrFwOutCmpIsInAborted(fresh));
    CHECK_EQ(CrFwOutRegistryGetState(CrFwCmpGetInstanceId(fresh)), crOutRegistryAborted);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(the_registry_s_levels_are_independent_for_registered_kinds) {
    start();
    CrFwOutRegistrySetEnable(OWN, PLAIN, 0, 0);
    CrFwOutRegistrySetEnable(OWN, 0, 0, 1);
    sendNumber(GROUND, 1);
    tick(1);
    CrFwOutRegistrySetEnable(OWN, PLAIN, 0, 1);
    CrFwOutRegistrySetEnable(OWN, 0, 0, 0);
    sendNumber(GROUND, 2);
    tick(1);
    CrFwCmpReset(CrFwOutRegistryMake());
    sendNumber(GROUND, 3);
    tick(1);
    EXPECT(OWN, PLAIN, "0003");

    CrFwCmdRepIndex_t row = CrFwOutRegistryGetCmdRepIndex(OWN, PLAIN);
    CHECK(CrFwOutRegistryGetServType(row) == OWN && CrFwOutRegistryGetServSubType(row) == PLAIN);
    CHECK_EQ(CrFwOutRegistryGetCmdRepIndex(OWN, 9), CR_FW_OUTREGISTRY_NSERV);
    CrFwOutRegistrySetEnable(OWN, PLAIN, 1, 0);
    CHECK_EQ(CrFwGetAppErrCode(), crIllDiscriminant);
    CrFwOutRegistrySetEnable(OWN, 9, 0, 0);
    CHECK_EQ(CrFwGetAppErrCode(), crIllServSubType);
    CrFwOutRegistrySetEnable(99, 1, 0, 0);
    CHECK_EQ(CrFwGetAppErrCode(), crIllServType);
}

TEST(sending_says_why_it_cannot) {
    static const unsigned char data[CR_FW_MAX_PCKT_LENGTH];
    const CrFwOutCmpKind_t tooLong = {.servType = OWN, .servSubType = 9, .dataLength = sizeof data};
    start();
    CHECK_EQ(CrFwRegisterOutCmp(&tooLong), crStatusBadArgument);
    CHECK_EQ(CrFwSend(OWN, 9, GROUND, NULL, 0), crStatusUnknown);
    CHECK_EQ(CrFwSend(OWN, PLAIN, GROUND, NULL, 1), crStatusBadArgument);
    CHECK_EQ(CrFwSend(OWN, PLAIN, GROUND, data, sizeof data - 20), crStatusBadArgument);
    CHECK_EQ(CrFwSend(OWN, PLAIN, GROUND, data, sizeof data - 21), crStatusOk);
    hoardReports(0);
    CHECK_EQ(CrFwSend(OWN, PLAIN, GROUND, NULL, 0), crStatusNoRoom);
    EXPECT_ERROR(crOutFactNoRes);
    CrFwShutdown();
    CHECK_EQ(CrFwSend(OWN, PLAIN, GROUND, NULL, 0), crStatusWrongState);
}

TEST(the_factory_reports_an_unknown_kind_and_an_impossible_length) {
    start();
    CHECK(CrFwOutFactoryMakeOutCmp(OWN, 9, 4, 0) == NULL);
    CHECK_EQ(EXPECT_ERROR(crOutCmpIllKind)->discriminant, 4);
    CHECK(CrFwOutFactoryMakeOutCmp(OWN, PLAIN, 0, TM_HEADER + 1) == NULL);
    CHECK_EQ(EXPECT_ERROR(crOutCmpAllocationFail)->length, TM_HEADER + 1);
    CHECK(CrFwOutFactoryMakeOutCmp(OWN, PLAIN, 0, CR_FW_MAX_PCKT_LENGTH + 1) == NULL);
    CHECK_EQ(getDpFctNOfFailedOutCmp(), 3);
    EXPECT_EMPTY_POOLS();
}

TEST(a_report_for_a_destination_with_no_link_is_an_error_report) {
    start();
    sendNumber(UNROUTED, 1);
    tick(1);
    CHECK_EQ(EXPECT_ERROR(crOutCmpSendPcktInvDest)->destSrc, UNROUTED);
    EXPECT_EMPTY_POOLS();
}

TEST(an_outgoing_command_carries_its_flags_and_group) {
    static Wire expected;
    start();
    FwSmDesc_t order = CrFwOutFactoryMakeOutCmp(OWN, ORDER, 0, 0);
    CrFwOutCmpSetDest(order, PEER);
    CrFwOutCmpSetGroup(order, 3);
    CrFwOutCmpSetAckLevel(order, 1, 0, 0, 5);
    CHECK(CrFwOutCmpIsAcceptAck(order) && !CrFwOutCmpIsStartAck(order));
    CHECK(!CrFwOutCmpIsProgressAck(order) && CrFwOutCmpIsTermAck(order));
    CHECK(CrFwOutCmpGetDest(order) == PEER && CrFwOutCmpGetSrc(order) == HOST);
    CHECK(CrFwOutCmpGetGroup(order) == 3 && CrFwOutCmpGetLength(order) == 13);
    CrFwOutLoaderLoad(order);
    tick(1);
    append(&expected, "18b3 c001 0006 29 c8 03 000a 0000");
    mendCrc(&expected);
    CHECK_BYTES(takePacket(&peer)->bytes, expected.bytes, expected.length);
}

TEST(type_counters_run_for_each_destination_and_kind) {
    start();
    CHECK_EQ(CrFwOutStreamGetTypeCounter(GROUND, OWN, PLAIN), 1);
    sendNumber(GROUND, 1);
    sendNumber(PEER, 2);
    loadScripted();
    sendNumber(GROUND, 3);
    tick(1);
    checkCounts(takePacket(&ground), 1, 1);
    checkCounts(takePacket(&peer), 2, 1);
    checkCounts(takePacket(&ground), 3, 1);
    checkCounts(takePacket(&ground), 4, 2);
    CHECK_EQ(CrFwOutStreamGetTypeCounter(GROUND, OWN, PLAIN), 3);
    CHECK_EQ(CrFwOutStreamGetNOfTypeCounters(), 3);
    CHECK(!CrFwOutStreamIsInDtsSet(UNROUTED, OWN, PLAIN));
}

TEST(each_group_has_its_own_sequence_count) {
    static const CrFwGroup_t groups[] = {0, 0, 5, 0, 5};
    static const unsigned counts[] = {1, 2, 1, 3, 2};
    start();
    for (unsigned i = 0; i < COUNT_OF(groups); i++) {
        FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(OWN, PLAIN, 0, 0);
        CrFwOutCmpSetDest(report, GROUND);
        CrFwOutCmpSetGroup(report, groups[i]);
        CrFwOutLoaderLoad(report);
        tick(1);
        checkCounts(takePacket(&ground), counts[i], i + 1);
        CHECK(CrFwOutCmpIsInTerminated(report) && FwSmGetStateExecCnt(report) == 1);
    }
}

TEST(the_outgoing_count_goes_from_16383_to_0_to_1) {
    start();
    for (unsigned number = 1; number <= 16385; number++) {
        sendNumber(GROUND, number);
        tick(1);
        checkCounts(takePacket(&ground), number % 16384, number);
    }
    CHECK_EQ(CrFwOutStreamGetSeqCnt(0), 2);
}

TEST(what_a_link_refuses_arrives_later_in_order_and_rerouted_packets_are_unchanged) {
    static Wire passing;
    start();
    ground.isDown = 1;
    sendNumber(GROUND, 1);
    tick(1);
    makeReport(&passing, PEER, GROUND, 777, 5, 1, "0102");
    uplink(&passing);
    sendNumber(GROUND, 2);
    tick(2);
    CHECK(CrFwOutStreamIsInBuffering(CrFwOutStreamGet(GROUND)));
    CHECK_EQ(CrFwOutStreamGetNOfPendingPckts(CrFwOutStreamGet(GROUND)), 3);

    ground.isDown = 0;
    sendNumber(GROUND, 3);
    tick(1);
    checkCounts(EXPECT(OWN, PLAIN, "0001"), 1, 1);
    CHECK_BYTES(takePacket(&ground)->bytes, passing.bytes, passing.length);
    checkCounts(EXPECT(OWN, PLAIN, "0002"), 2, 2);
    checkCounts(EXPECT(OWN, PLAIN, "0003"), 3, 3);
    CHECK(CrFwOutStreamIsInReady(CrFwOutStreamGet(GROUND)));
    CHECK_EQ(CrFwOutStreamGetNOfHandedOverPckts(CrFwOutStreamGet(GROUND)), 4);
    CHECK_EQ(CrFwOutStreamGetNOfHandedOverBytes(CrFwOutStreamGet(GROUND)), 4 * 23);
    EXPECT_EMPTY_POOLS();
}

TEST(a_link_that_stays_down_loses_only_what_its_queue_cannot_hold_and_blocks_no_other) {
    static const unsigned sizes[] = CR_FW_OUTSTREAM_PQSIZE;
    start();
    peer.isDown = 1;
    for (unsigned number = 0; number <= sizes[1]; number++) {
        sendNumber(PEER, number);
    }
    sendNumber(GROUND, 99);
    tick(1);
    EXPECT(OWN, PLAIN, "%2", 99);
    EXPECT_ERROR(crOutStreamPQFull);
    EXPECT_NO_ERROR();
    peer.isDown = 0;
    tick(1);
    CHECK_EQ(peer.taken, sizes[1]);
    EXPECT_EMPTY_POOLS();
}

static CrFwBool_t countPacket(const unsigned char* bytes, size_t length, void* count) {
    (void)bytes;
    (void)length;
    return ++*(int*)count;
}

TEST(destinations_share_a_link_until_the_streams_or_the_routes_run_out) {
    static int shared, other;
    start();
    CHECK_EQ(CrFwRegisterLink(20, countPacket, &shared), crStatusOk);
    CHECK_EQ(CrFwRegisterLink(21, countPacket, &other), crStatusNoRoom);
    CHECK_EQ(CrFwRegisterLink(20, countPacket, &shared), crStatusDuplicate);
    CHECK_EQ(CrFwRegisterLink(0, countPacket, &shared), crStatusBadArgument);
    CHECK_EQ(CrFwRegisterLink(21, NULL, NULL), crStatusBadArgument);
    for (unsigned dest = 21; dest < 21 + CR_FW_MAX_NOF_LINK_DEST - 4; dest++) {
        CHECK_EQ(CrFwRegisterLink((CrFwDestSrc_t)dest, countPacket, &shared), crStatusOk);
    }
    CHECK_EQ(CrFwRegisterLink(50, countPacket, &shared), crStatusNoRoom);
    CHECK_EQ(CrFwOutStreamGetNOfDest(CrFwOutStreamGet(20)), CR_FW_MAX_NOF_LINK_DEST - 3);
    CHECK_EQ(CrFwOutStreamGetDest(CrFwOutStreamGet(20), 2), 21);
    sendNumber(20, 1);
    sendNumber(21, 2);
    tick(1);
    CHECK_EQ(shared, 2);
}

TEST(a_reused_buffer_shows_no_old_byte) {
    unsigned char ones[43];
    start();
    memset(ones, 0xFF, sizeof ones);
    CrFwSend(OWN, PLAIN, GROUND, ones, sizeof ones);
    tick(1);
    discardPackets(&ground);
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(OWN, PLAIN, 0, 21 + 8);
    CrFwOutCmpSetDest(report, GROUND);
    CrFwOutLoaderLoad(report);
    tick(1);
    EXPECT(OWN, PLAIN, "00000000 00000000");
}
