/* From the middleware to the end of a command. */
#include "fixture.h"

#define LOADER_ERROR(code, ...) ERROR(code, CR_FW_INLOADER_TYPE, 0, __VA_ARGS__)

static CrFwPckt_t counted(unsigned group, unsigned count) {
    CrFwPckt_t packet = packetOf(crRepType, 5, 1, 0);
    CrFwPcktSetGroup(packet, group);
    CrFwPcktSetSeqCnt(packet, count);
    return packet;
}

TEST(a_reset_collects_what_is_waiting_after_one_more_check) {
    startUp();
    CrFwPckt_t packet = counted(0, 1);
    arrive(packet);
    app.polls = 0;
    CrFwCmpReset(inStream);
    CHECK_EQ(app.polls, 3);
    CHECK(CrFwInStreamIsInPcktAvail(inStream) && CrFwInStreamGetPckt(inStream) == packet);
    CHECK(CrFwInStreamIsInWaiting(inStream) && CrFwInStreamGetPckt(inStream) == NULL);
    CHECK_EQ(app.polls, 3);
}

TEST(a_stream_reports_gaps_groups_and_overflow_under_its_own_id) {
    startUp();
    arrive(counted(0, 5));
    arrive(counted(0, 7));
    arrive(counted(2, 8));
    CrFwInStreamPcktAvail(CrFwInStreamMake(1));
    NOTED(ERROR(crInStreamSCErr, CR_FW_INSTREAM_TYPE, 1, 6, 7),
          ERROR(crInStreamPQFull, CR_FW_INSTREAM_TYPE, 1),
          ERROR(crInStreamIllGroup, CR_FW_INSTREAM_TYPE, 1, 2),
          ERROR(crInStreamPQFull, CR_FW_INSTREAM_TYPE, 1));
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 1);
}

TEST(a_count_of_the_applications_may_wrap_at_14_bits_or_go_on) {
    startUp();
    arrive(counted(0, 16383));
    arrive(counted(0, 16384));
    arrive(counted(1, 16383));
    arrive(counted(1, 0));
    CrFwInStreamPcktAvail(inStream);
    NOTHING_NOTED();
    CHECK_EQ(CrFwInStreamGetNOfPendingPckts(inStream), 4);
}

TEST(collecting_stops_at_a_null_packet) {
    startUp();
    app.arrived = 1;
    arrive(counted(0, 1));
    CrFwInStreamPcktAvail(inStream);
    CHECK(app.collected == 1 && CrFwInStreamIsInWaiting(inStream));
}

TEST(a_command_runs_through_in_one_execute_of_its_manager) {
    startUp();
    uplink(packetOf(crCmdType, 8, 1, 0));
    NOTED(CALL(VALIDITY), WITH(OUTCOME, crCmdAckAccSucc, 77, 0));
    CHECK_EQ(CrFwInRegistryGetState(77), crInRegistryPending);
    CrFwCmpExecute(inManager);
    NOTED(CALL(READY), CALL(START), WITH(OUTCOME, crCmdAckStrSucc, 77, 1), CALL(PROGRESS),
          CALL(TERMINATE), WITH(OUTCOME, crCmdAckTrmSucc, 77, 1));
    CHECK_EQ(CrFwInRegistryGetState(77), crInRegistryTerminated);
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 0);
}

TEST(after_acceptance_only_a_flag_of_one_asks_for_a_report) {
    startUp();
    CrFwPckt_t packet = packetOf(crCmdType, 8, 1, 0);
    packet[AT_ACKS] = 0xAA;
    uplink(packet);
    CHECK_EQ(CrFwInCmdIsStartAck(SPECIFIC(CrFwInManagerData_t, inManager)->pcrl[0]), 2);
    CrFwCmpExecute(inManager);
    NOTED(CALL(VALIDITY), WITH(OUTCOME, crCmdAckAccSucc, 77, 0), CALL(READY), CALL(START),
          CALL(PROGRESS), CALL(TERMINATE));
}

TEST(outcomes_written_into_the_data_are_failure_codes) {
    startUp();
    FwSmDesc_t command = notedCommand(5);
    app.result[PROGRESS] = 40;
    app.result[TERMINATE] = 41;
    CrFwInManagerLoad(inManager, command);
    CrFwCmpExecute(inManager);
    NOTED(CALL(VALIDITY), CALL(READY), CALL(START), CALL(PROGRESS),
          WITH(OUTCOME, crCmdAckPrgFail, 5, 40), CALL(TERMINATE),
          WITH(OUTCOME, crCmdAckTrmFail, 5, 41), CALL(ABORT));
    CHECK_EQ(CrFwInRegistryGetState(5), crInRegistryAborted);

    /* The handle is released, and can still be read. */
    CrFwCmpExecute(command);
    CHECK(CrFwInCmdIsInAborted(command) && CrFwInCmdGetNOfProgressFailure(command) == 1);
    CHECK(FwSmGetExecCnt(command) == 2 && CrFwGetSmOutcome(command) == 41);
    CHECK_CODE(crNoAppErr);
}

TEST(each_way_of_refusing_a_command_has_its_outcome) {
    startUp();
    /* Packed into one number, this kind would equal (8,1,0). */
    uplink(packetOf(crCmdType, 8, 0, CR_FW_MAX_DISCRIMINANT));
    NOTED(WITH(NOT_CREATED, crCmdAckCreFail, 0, 8));
    CHECK_CODE(crIllInCmdKind);

    app.result[VALIDITY] = 2;
    uplink(packetOf(crCmdType, 8, 1, 0));
    NOTED(CALL(VALIDITY), WITH(OUTCOME, crCmdAckAccFail, 77, 0));

    app.result[VALIDITY] = 1;
    app.inManager = 2;
    uplink(packetOf(crCmdType, 8, 1, 0));
    NOTED(CALL(VALIDITY), WITH(OUTCOME, crCmdAckLdFail, 77, 0));
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 0);
}

TEST(a_packet_of_neither_type_is_a_report_throughout) {
    startUp();
    uplink(packetOf(3, 6, 1, 0));
    NOTED(LOADER_ERROR(crInLoaderCreFail, 6));
    CHECK_CODE(crIllInRepKind);

    app.result[VALIDITY] = 0;
    uplink(packetOf(3, 5, 1, 0));
    NOTED(CALL(VALIDITY), LOADER_ERROR(crInLoaderAccFail, 5));

    app.result[VALIDITY] = 1;
    uplink(packetOf(3, 5, 1, 0));
    uplink(packetOf(3, 5, 1, 0));
    CrFwCmpExecute(CrFwInManagerMake(1));
    NOTED(CALL(VALIDITY), CALL(VALIDITY), ERROR(crInManagerPcrlFull, CR_FW_INMANAGER_TYPE, 1),
          LOADER_ERROR(crInLoaderLdFail, 5), WITH(UPDATE, GROUND));
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 0);
    CHECK_CODE(crNoAppErr);
}

static void uplinkForStranger(void) {
    CrFwPckt_t packet = packetOf(crCmdType, 8, 1, 0);
    CrFwPcktSetDest(packet, STRANGER);
    uplink(packet);
}

TEST(a_rerouted_packet_leaves_unchanged_or_is_reported) {
    startUp();
    uplinkForStranger();
    app.nextHop = STRANGER;
    uplinkForStranger();
    NOTED(LOADER_ERROR(crInLoaderInvDest, 77, STRANGER),
          LOADER_ERROR(crInLoaderInvDest, 77, STRANGER));

    app.nextHop = PAYLOAD;
    uplinkForStranger();
    const unsigned char expected[AT_DATA] = {24,   1, 8, 1, 0,  GROUND, STRANGER, 0,
                                             0x55, 0, 0, 0, 77, 0,      206};
    CHECK_EQ(app.sentCount, 1);
    CHECK_BYTES(app.sent[0], expected, sizeof expected);
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 0);
}

static void loadAnother(FwSmDesc_t command) {
    (void)command;
    CHECK(CrFwInManagerLoad(inManager, notedCommand(3)));
}

static void loadAnotherInTheNext(FwSmDesc_t command) {
    (void)command;
    app.during[START] = loadAnother;
}

TEST(a_load_during_a_pass_takes_the_lowest_free_slot) {
    startUp();
    CrFwInManagerLoad(inManager, notedCommand(1));
    CrFwInManagerLoad(inManager, notedCommand(2));
    app.during[TERMINATE] = loadAnotherInTheNext;
    CrFwCmpExecute(inManager);
    CrFwInManagerLoad(inManager, notedCommand(4));

    FwSmDesc_t* slots = SPECIFIC(CrFwInManagerData_t, inManager)->pcrl;
    CHECK(CrFwCmpGetInstanceId(slots[0]) == 3 && CrFwCmpGetInstanceId(slots[1]) == 4);
    CHECK(slots[2] == NULL);
}

TEST(the_in_registry_has_its_own_depth_and_updates_the_commands_own_entry) {
    startUp();
    FwSmDesc_t oldest = notedCommand(1), older = notedCommand(2), newer = notedCommand(2);
    CrFwInRegistryStartTracking(oldest);
    CrFwInRegistryStartTracking(older);
    CHECK_EQ(CrFwInRegistryGetState(1), crInRegistryPending);
    CrFwInRegistryStartTracking(newer);
    CHECK_EQ(CrFwInRegistryGetState(1), crInRegistryNotTracked);

    CrFwInRegistryUpdateState(oldest, crInRegistryAborted);
    CrFwInRegistryUpdateState(older, crInRegistryAborted);
    CHECK_EQ(CrFwInRegistryGetState(2), crInRegistryPending);
    CrFwCmpReset(CrFwInRegistryMake());
    CrFwInRegistryUpdateState(newer, crInRegistryAborted);
    CHECK_EQ(CrFwInRegistryGetState(2), crInRegistryNotTracked);
}
