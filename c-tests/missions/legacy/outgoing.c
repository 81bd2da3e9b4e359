/* From the OutFactory to the middleware. */
#include "fixture.h"

#include <string.h>

TEST(making_a_component_writes_seven_fields_and_no_more) {
    enum { U = UNWRITTEN };
    startUp();
    CrFwPckt_t packet = CrFwOutCmpGetPckt(CrFwOutFactoryMakeOutCmp(5, 1, 2, 0));
    const unsigned char expected[] = {32, 2, 5, 1, 2, HOST, U, 0, U, U, 0, 0, U, U, U, U, U};
    CHECK_BYTES(packet, expected, sizeof expected);
    CHECK_EQ(packet[AT_DATA], UNWRITTEN);
}

TEST(instance_ids_name_the_application_and_wrap_through_zero) {
    enum { IDS = 1 << (8 * sizeof(CrFwInstanceId_t) - CR_FW_NBITS_APP_ID) };
    startUp();
    CHECK_EQ(CrFwOutFactoryGetNOfInstanceId(), IDS);
    for (unsigned made = 1; made <= IDS + 1; made++) {
        FwSmDesc_t component = outgoing(5, 1, 0, GROUND);
        CHECK_EQ(CrFwCmpGetInstanceId(component), HOST * IDS + made % IDS);
        CrFwOutFactoryReleaseOutCmp(component);
    }
}

TEST(a_sent_packet_has_its_time_stamp_id_count_and_checksum) {
    startUp();
    memcpy(&app.now, "\x01\x02\x03\x04\x05\x06\x07\x08", sizeof app.now);
    FwSmDesc_t report = outgoing(5, 1, 0, GROUND);
    downlink(report);
    CHECK_BYTES(app.sent[0] + AT_STAMP, &app.now, sizeof app.now);
    CHECK_EQ(app.sent[0][AT_STAMP + sizeof app.now], UNWRITTEN);
    CHECK_EQ(CrFwPcktGetCmdRepId(app.sent[0]), CrFwCmpGetInstanceId(report));
    CHECK_EQ(CrFwPcktGetSeqCnt(app.sent[0]), 1);
    CHECK_EQ(CrFwPcktGetCrc(app.sent[0]), CrFwPcktComputeCrc(app.sent[0]));
}

TEST(a_time_stamp_passes_by_value_through_a_component) {
    startUp();
    memcpy(&app.now, "\xF1\xF2\xF3\xF4\xF5\xF6\xF7\xF8", sizeof app.now);
    FwSmDesc_t report = outgoing(5, 1, 0, GROUND);
    CrFwOutCmpSetTimeStamp(report, app.now);
    CrFwTimeStamp_t stamp = CrFwOutCmpGetTimeStamp(report);
    CHECK_BYTES(&stamp, &app.now, sizeof stamp);
}

TEST(the_checks_change_their_order_once_a_component_is_pending) {
    startUp();
    FwSmDesc_t command = outgoing(8, 1, 0, GROUND);
    app.result[ENABLE] = 2;
    app.result[REPEAT] = 1;
    downlink(command);
    NOTED(CALL(ENABLE), CALL(READY), CALL(UPDATE), CALL(SERIALIZE), CALL(REPEAT));
    app.result[ENABLE] = 0;
    CrFwCmpExecute(outManager);
    NOTED(CALL(READY), CALL(ENABLE));
    CHECK_EQ(app.sentCount, 1);
    CHECK_EQ(CrFwOutRegistryGetState(CrFwCmpGetInstanceId(command)), crOutRegistryAborted);

    CrFwCmpExecute(command);
    CHECK(CrFwOutCmpIsInAborted(command));
    CHECK_CODE(crNoAppErr);
}

TEST(a_component_with_no_stream_ends_after_its_update) {
    startUp();
    FwSmDesc_t command = outgoing(8, 1, 0, STRANGER);
    downlink(command);
    NOTED(
        CALL(ENABLE), CALL(READY), CALL(UPDATE),
        ERROR(crOutCmpSendPcktInvDest, CR_FW_OUTCMP_TYPE, CrFwCmpGetInstanceId(command), STRANGER));
    CHECK(CrFwOutCmpIsInTerminated(command));
    CHECK_CODE(crOutStreamUndefDest);
}

TEST(the_loader_activates_a_manager_only_after_a_load) {
    startUp();
    app.outManager = 1;
    CHECK(CrFwOutLoaderLoad(outgoing(5, 1, 0, GROUND)));
    CHECK(!CrFwOutLoaderLoad(outgoing(5, 1, 0, GROUND)));
    app.outManager = 2;
    CHECK(!CrFwOutLoaderLoad(outgoing(5, 1, 0, GROUND)));
    NOTED(WITH(ACTIVATE, CR_FW_OUTMANAGER_TYPE, 1),
          ERROR(crOutManagerPoclFull, CR_FW_OUTMANAGER_TYPE, 1),
          ERROR(crOutManagerPoclFull, CR_FW_OUTLOADER_TYPE, 0));
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
}

TEST(the_registry_is_searched_rightly_before_init_and_past_a_type) {
    CHECK_EQ(CrFwOutRegistryGetCmdRepIndex(8, 1), 1);
    CHECK_EQ(CrFwOutRegistryGetCmdRepIndex(5, 4), CR_FW_OUTREGISTRY_NSERV);
    CHECK_EQ(CrFwOutRegistryGetUpperDiscriminant(0), 4);
    CrFwOutRegistrySetEnable(5, 4, 0, 0);
    CHECK_CODE(crIllServSubType);
    CrFwOutRegistrySetEnable(6, 0, 0, 0);
    CHECK_CODE(crIllServType);
    CrFwOutRegistrySetEnable(5, 1, 5, 0);
    CHECK_CODE(crIllDiscriminant);
    CrFwOutRegistrySetEnable(8, 1, 1, 0);
    CHECK_CODE(crIllDiscriminant);
}

TEST(only_flags_that_exist_disable_a_component) {
    startUp();
    FwSmDesc_t ranged = outgoing(5, 1, 2, GROUND), rowless = outgoing(5, 4, 0, GROUND);
    CrFwOutRegistrySetEnable(5, 1, 2, 0);
    CHECK(!CrFwOutRegistryIsEnabled(ranged) && CrFwOutRegistryIsEnabled(rowless));
    CHECK(!CrFwOutRegistryIsDiscriminantEnabled(0, 2) &&
          CrFwOutRegistryIsDiscriminantEnabled(1, 0));
    CrFwOutCmpSetDiscriminant(ranged, 5);
    CHECK(CrFwOutRegistryIsEnabled(ranged));
    CrFwOutRegistrySetEnable(5, 0, 0, 0);
    CHECK(!CrFwOutRegistryIsEnabled(ranged) && !CrFwOutRegistryIsEnabled(rowless));
    downlink(ranged);
    CHECK_EQ(app.sentCount, 0);
}

TEST(a_refused_packet_is_copied_and_counted_only_when_taken) {
    startUp();
    app.linkAnswer = 2;
    for (int i = 0; i < 3; i++) {
        FwSmDesc_t report = outgoing(5, 1, 0, GROUND);
        CrFwOutCmpGetParStart(report)[3] = 'a' + i;
        downlink(report);
    }
    NOTED(ERROR(crOutStreamPQFull, CR_FW_OUTSTREAM_TYPE, 0));
    CHECK(CrFwOutStreamIsInBuffering(outStream) && CrFwPcktGetNOfAllocated() == 2);

    app.linkAnswer = 1;
    CrFwOutStreamConnectionAvail(outStream);
    CHECK(app.sent[0][AT_DATA + 3] == 'a' && CrFwPcktGetSeqCnt(app.sent[0]) == 1);
    CHECK(app.sent[1][AT_DATA + 3] == 'b' && CrFwPcktGetSeqCnt(app.sent[1]) == 2);
    CHECK(CrFwOutStreamIsInReady(outStream) && CrFwPcktGetNOfAllocated() == 0);
}

static void sendAgain(CrFwPckt_t packet) {
    CrFwOutStreamSend(outStream, packet);
}

TEST(a_packet_queued_while_the_queue_drains_leaves_with_it) {
    startUp();
    app.linkAnswer = 0;
    downlink(outgoing(5, 1, 0, GROUND));
    app.linkAnswer = 1;
    app.duringHandOver = sendAgain;
    CrFwOutStreamConnectionAvail(outStream);
    CHECK(app.sentCount == 2 && CrFwOutStreamIsInReady(outStream));
}

TEST(with_no_packet_for_a_copy_the_stream_stays_ready) {
    startUp();
    FwSmDesc_t report = outgoing(5, 1, 0, PAYLOAD);
    while (CrFwPcktMake(AT_DATA) != NULL) {
    }
    app.linkAnswer = 0;
    downlink(report);
    NOTED(ERROR(crOutStreamNoMorePckt, CR_FW_OUTSTREAM_TYPE, 1));
    CHECK(CrFwOutStreamIsInReady(CrFwOutStreamMake(1)));
}
