/* The streams of API 1.0: one peer each, and counters of their own. */
#include "fixture.h"

#include <Aux/CrFwAux.h>

TEST(a_stream_names_its_one_peer_from_make) {
    powerOn();
    CHECK(CrFwOutStreamGet(PAYLOAD) == NULL);
    CHECK_CODE(crOutStreamUndefDest);
    CHECK_EQ(CrFwOutStreamGetDest(CrFwOutStreamMake(1)), PAYLOAD);
    CHECK_EQ(CrFwInStreamGetSrc(CrFwInStreamMake(1)), PAYLOAD);
    CHECK_EQ(SPECIFIC(CrFwInStreamData_t, CrFwInStreamMake(1))->src, PAYLOAD);
    bringUp(CrFwInStreamMake(1));
    CHECK_EQ(app.polledSources[0], PAYLOAD);
}

TEST(each_stream_counts_and_restarts_by_itself) {
    startUp();
    FwSmDesc_t other = CrFwOutStreamMake(1);
    CHECK(CrFwOutStreamGetNOfGroups(outStream) == 2 && CrFwOutStreamGetNOfGroups(other) == 1);
    downlink(outgoing(5, 1, 0, GROUND));
    CrFwOutStreamSetSeqCnt(other, 0, 30);
    downlink(outgoing(5, 1, 0, PAYLOAD));
    CHECK(CrFwPcktGetSeqCnt(app.sent[1]) == 30 && app.sent[1][AT_TYPE_COUNT] == UNWRITTEN);

    CrFwInStreamSetSeqCnt(inStream, 0, 9);
    CrFwCmpReset(other);
    CrFwCmpReset(CrFwInStreamMake(1));
    CHECK(CrFwOutStreamGetSeqCnt(outStream, 0) == 2 && CrFwOutStreamGetSeqCnt(other, 0) == 1);
    CHECK_EQ(CrFwInStreamGetSeqCnt(inStream, 0), 9);
}

TEST(the_counter_field_shows_whether_a_stream_is_initialised) {
    const CrFwOutStreamData_t* data = SPECIFIC(CrFwOutStreamData_t, CrFwOutStreamMake(0));
    CHECK(data->seqCnt == NULL);
    startUp();
    CHECK_EQ(data->seqCnt[1], 1);
    CrFwCmpShutdown(outStream);
    CHECK(data->seqCnt == NULL && CrFwOutStreamGetPcktQueueSize(outStream) == 2);
}

TEST(a_packet_of_an_illegal_group_leaves_unstamped) {
    startUp();
    FwSmDesc_t report = outgoing(5, 1, 0, PAYLOAD);
    CrFwOutCmpSetGroup(report, 1);
    downlink(report);
    NOTED(ERROR(crOutStreamIllGroup, CR_FW_OUTSTREAM_TYPE, 1, 1));
    CHECK(app.sentCount == 1 && app.sent[0][AT_CHECKSUM] == UNWRITTEN);
}

TEST(the_utilities_have_their_old_names) {
    CrFwCmdRepKindKey_t keys[] = {3, 70000};
    CHECK(CrFwFindCmdRepKindIndex(keys, 2, 70000) == 1 && CrFwFindCmdRepKindIndex(keys, 2, 4) == 2);
    CHECK_EQ(CrFwAuxConfigCheck(), crConsistencyCheckSuccess);
}
