/* What API 1.2 brought: several peers for a stream, shared counters, and type counters. */
#include "fixture.h"

TEST(a_stream_has_its_peers_in_configuration_order_from_init) {
    powerOn();
    CHECK(CrFwInStreamGet(GROUND) == NULL && CrFwOutStreamGet(GROUND) == NULL);
    CHECK_CODE(crNoAppErr);
    CHECK(CrFwInStreamGet(STRANGER) == NULL);
    CHECK_CODE(crInStreamUndefDest);
    CHECK_EQ(CrFwInStreamGetNOfSrc(CrFwInStreamMake(0)), 0);

    startUp();
    CHECK(CrFwInStreamGet(RELAY) == inStream && CrFwInStreamGetNOfSrc(inStream) == 2);
    CHECK(CrFwInStreamGetSrc(inStream, 1) == RELAY && CrFwOutStreamGetDest(outStream, 2) == GROUND);
    CHECK(app.polledSources[0] == RELAY && app.polledSources[1] == GROUND);
    CrFwCmpShutdown(outStream);
    CHECK(CrFwOutStreamGetNOfDest(outStream) == 0 && CrFwOutStreamGetPcktQueueSize(outStream) == 0);
}

TEST(a_reset_of_any_stream_restarts_the_counters_of_all) {
    startUp();
    CrFwInStreamSetSeqCnt(1, 9);
    downlink(outgoing(5, 1, 0, GROUND));
    downlink(outgoing(5, 1, 0, PAYLOAD));
    CHECK(CrFwOutStreamGetSeqCnt(0) == 3 && CrFwOutStreamGetTypeCounter(GROUND, 5, 1) == 2);

    CrFwCmpReset(CrFwInStreamMake(1));
    CrFwCmpReset(CrFwOutStreamMake(1));
    CHECK(CrFwOutStreamGetSeqCnt(0) == 1 && CrFwOutStreamGetTypeCounter(GROUND, 5, 1) == 1);
    CHECK_EQ(CrFwInStreamGetSeqCnt(1), 0);
}

TEST(a_packet_of_an_illegal_group_leaves_with_count_zero) {
    startUp();
    FwSmDesc_t report = outgoing(5, 1, 0, GROUND);
    CrFwOutCmpSetGroup(report, CrFwOutStreamGetNOfGroups());
    CrFwPcktSetSeqCnt(CrFwOutCmpGetPckt(report), 9);
    downlink(report);
    NOTED(ERROR(crOutStreamIllGroup, CR_FW_OUTSTREAM_TYPE, 0, 2));
    CHECK(CrFwPcktGetSeqCnt(app.sent[0]) == 0 && app.sent[0][AT_TYPE_COUNT] == 1);
    CHECK_EQ(CrFwPcktGetCrc(app.sent[0]), CrFwPcktComputeCrc(app.sent[0]));
}

TEST(a_key_is_found_in_an_array_of_any_length) {
    CrFwCounterU3_t keys[] = {3, 70000, 90000};
    CHECK(CrFwFindKeyIndex(keys, 3, 70000) == 1 && CrFwFindKeyIndex(keys, 3, 4) == 3);
    CHECK_EQ(CrFwFindKeyIndex(NULL, 0, 3), 0);
}
