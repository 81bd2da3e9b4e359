/* Service 13: down-transfers. */
#include "service13.h"

/* Starts ten bytes from buffer 0 on their way, and sees the first part arrive. */
static void startSending(void) {
    startLpt();
    CHECK_EQ(CrPsLptStartDownTransfer(0, 10), crStatusOk);
    tick(1);
    EXPECT(13, 1, "0000 0001 00010203");
}

/* The other two parts of that transfer must follow, once each. */
static void expectTheRest(void) {
    tick(4);
    EXPECT(13, 2, "0000 0002 04050607");
    EXPECT(13, 3, "0000 0003 0809");
    EXPECT_SILENCE();
    EXPECT_END(0, CR_PS_LPT_DOWN_DONE, 0, 10);
    EXPECT_EMPTY_POOLS();
}

/* That transfer must have been aborted with no further part. */
static void expectAbort(void) {
    tick(2);
    EXPECT_ABORT_EVENT(EVT_DOWN_ABORT, 0);
    EXPECT_SILENCE();
    EXPECT_END(0, CR_PS_LPT_DOWN_ABORTED, 0, LPT_PART);
    CHECK_EQ(getDpLptNOfDownlinks(), 0);
    CHECK_EQ(getDpLptLptRemSizeItem(0), 0);
    CHECK_EQ(getDpLptLargeMsgTransIdItem(0), LPT_N_BUF);
    EXPECT_EMPTY_POOLS();
}

TEST(a_commanded_down_transfer_sends_one_part_a_cycle_to_the_commands_source) {
    startLpt();
    setDpLptLptDestItem(1, PEER);
    setDpLptLptSizeItem(1, 14);
    acks = ACK_ALL;
    EXECUTE(13, 129, "0063"); /* it names the buffer; the transfer has the buffer's own id */
    EXPECT_ACK(1);
    EXPECT_ACK(3);
    EXPECT_ACK(7);
    EXPECT(13, 1, "0001 0001 00010203");
    EXPECT_SILENCE();
    CHECK_EQ(getDpLptLptDestItem(1), GROUND);
    CHECK_EQ(getDpLptNOfDownlinks(), 1);
    CHECK_EQ(getDpLptLptRemSizeItem(1), 10);
    CHECK_EQ(getDpLptPartSeqNmbItem(1), 2);

    tick(1);
    EXPECT(13, 2, "0001 0002 04050607");
    EXPECT_SILENCE();
    tick(2);
    EXPECT(13, 2, "0001 0003 08090a0b");
    EXPECT(13, 3, "0001 0004 0c0d");
    EXPECT_END(1, CR_PS_LPT_DOWN_DONE, 1, 14);
    CHECK_EQ(getDpLptNOfDownlinks(), 0);
    CHECK_EQ(getDpLptLptRemSizeItem(1), 0);
    CHECK_EQ(getDpLptLargeMsgTransIdItem(1), 1 + LPT_N_BUF);
    tick(1);
    EXPECT_SILENCE();
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
}

TEST(every_down_transfer_has_a_first_and_a_last_part) {
    static const struct {
        size_t size;
        const char *first, *last;
    } cases[] = {{0, "0000 0001", "0000 0002"},
                 {3, "0002 0001 000102", "0002 0002"},
                 {4, "0004 0001 00010203", "0004 0002"},
                 {5, "0006 0001 00010203", "0006 0002 04"},
                 {8, "0008 0001 00010203", "0008 0002 04050607"}};
    startLpt();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        CHECK_EQ(CrPsLptStartDownTransfer(0, cases[i].size), crStatusOk);
        CHECK_EQ(getDpLptLptSizeItem(0), cases[i].size);
        tick(3);
        EXPECT(13, 1, cases[i].first);
        EXPECT(13, 3, cases[i].last);
        EXPECT_SILENCE();
    }
}

TEST(a_down_transfer_that_cannot_be_sent_is_refused) {
    enum { LARGEST_PART = CR_FW_MAX_PCKT_LENGTH - TM_HEADER - CRC_SIZE - 4 };
    static const struct {
        unsigned size;
        CrPsSize_t partSize;
    } cases[] = {{LPT_CAPACITY + 1, 100}, {0xFFFFFFFF, 100}, {10, 0}, {0, 0},
                 {10, LARGEST_PART + 1},  {0x10000, 1}};
    startLpt();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        setDpLptPartSizeItem(0, cases[i].partSize);
        setDpLptLptSizeItem(0, 1);
        CHECK_EQ(CrPsLptStartDownTransfer(0, cases[i].size), crStatusBadArgument);
        CHECK_EQ(getDpLptLptSizeItem(0), 1);

        setDpLptLptSizeItem(0, cases[i].size);
        setDpLptLptDestItem(0, PEER);
        EXECUTE(13, 129, "0002");
        EXPECT_FAILURE(4, VER_LPT_ILL_SIZE, 2);
        CHECK_EQ(getDpLptLptDestItem(0), PEER);
    }
    CHECK_EQ(CrPsLptStartDownTransfer(LPT_N_BUF, 1), crStatusBadArgument);
    CHECK_EQ(getDpLptNOfDownlinks(), 0);

    setDpLptPartSizeItem(1, LARGEST_PART);
    CHECK_EQ(CrPsLptStartDownTransfer(1, LPT_CAPACITY), crStatusOk);
    tick(1);
    CHECK_EQ(takePacket(&ground)->length, CR_FW_MAX_PCKT_LENGTH);
}

TEST(a_down_transfer_may_have_65535_parts) {
    startLpt();
    setDpLptPartSizeItem(0, 1);
    CHECK_EQ(CrPsLptStartDownTransfer(0, 0xFFFF), crStatusOk);
    for (unsigned number = 1; number < 0xFFFF; number++) {
        tick(1);
        discardPackets(&ground);
    }
    tick(2);
    EXPECT(13, 3, "0000 ffff fe");
    EXPECT_SILENCE();
    EXPECT_END(0, CR_PS_LPT_DOWN_DONE, 0, 0xFFFF);
}

TEST(a_down_transfer_to_a_destination_with_no_route_is_refused) {
    static Wire start;
    startLpt();
    setDpLptLptDestItem(0, UNROUTED);
    CHECK_EQ(CrPsLptStartDownTransfer(0, 10), crStatusUnknown);

    makeCommand(&start, UNROUTED, HOST, 1, ACK_NONE, 13, 129, "0001");
    CHECK_EQ(uplink(&start), crStatusOk);
    tick(1);
    CHECK_EQ(getDpVerFailCodeStartFailed(), VER_LPT_ILL_STATE);
    CHECK_EQ(getDpLptLptDestItem(1), GROUND);
    CHECK_EQ(getDpLptNOfDownlinks(), 0);
    EXPECT_EMPTY_POOLS();
}

TEST(ground_aborts_a_down_transfer_by_its_id) {
    startSending();
    acks = ACK_START;
    EXECUTE(13, 130, "0000");
    EXPECT_ACK(3);
    expectAbort();
    EXECUTE(13, 130, "0000");
    EXPECT_FAILURE(4, VER_LPT_ILL_STATE, 0);
}

TEST(an_abort_for_another_transfer_is_refused) {
    startSending();
    EXECUTE(13, 130, "0002");
    EXPECT_FAILURE(4, VER_LPT_ILL_STATE, 2);
    expectTheRest();

    EXECUTE(13, 9, "0001 0001");
    EXECUTE(13, 130, "0001");
    EXPECT_FAILURE(4, VER_LPT_ILL_STATE, 1);
    CHECK_EQ(CrPsLptAbortDownTransfer(1), crStatusWrongState);
    CHECK_EQ(CrPsLptAbortDownTransfer(LPT_N_BUF), crStatusBadArgument);
    CHECK_EQ(getDpLptNOfUplinks(), 1);
}

TEST(an_abort_from_c_also_stops_a_part_that_is_loaded_already) {
    startSending();
    CrPsLptExecute();
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
    CHECK_EQ(CrPsLptAbortDownTransfer(0), crStatusOk);
    expectAbort();
}

TEST(a_down_transfer_is_aborted_when_its_buffer_shrinks) {
    startSending();
    lpt.size[0] = 9;
    expectAbort();
}

TEST(a_down_transfer_is_aborted_when_its_buffer_goes) {
    startSending();
    lpt.isWithheld = 1;
    expectAbort();
}

TEST(a_down_transfer_ignores_what_the_application_writes_to_its_items) {
    startSending();
    CrPsDpReset();
    setDpLptLptDestItem(0, PEER);
    setDpLptLptSizeItem(0, 0xFFFFFFFF);
    setDpLptLptRemSizeItem(0, 0xFFFFFFFF);
    setDpLptPartSeqNmbItem(0, 77);
    setDpLptLargeMsgTransIdItem(0, 77);
    expectTheRest();
}

TEST(further_steps_in_a_cycle_load_no_second_part) {
    startSending();
    CrPsLptExecute();
    CrPsLptExecute();
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 1);
    expectTheRest();
}

TEST(a_down_transfer_waits_for_its_link_and_holds_nothing_meanwhile) {
    startSending();
    ground.isDown = 1;
    tick(100);
    EXPECT_EMPTY_POOLS();
    CHECK_EQ(getDpLptLptRemSizeItem(0), 6);
    ground.isDown = 0;
    expectTheRest();
    EXPECT_NO_ERROR();
}

TEST(a_down_transfer_waits_behind_what_its_stream_has_queued) {
    startSending();
    ground.isDown = 1;
    acks = ACK_ACCEPT;
    for (unsigned i = 0; i < 70; i++) { /* more than the queue holds */
        EXECUTE(13, 130, "0001");
    }
    ground.isDown = 0;
    tick(1);
    CHECK_EQ(ground.taken, 1 + CrFwOutStreamGetPcktQueueSize(CrFwOutStreamMake(0)));
    discardPackets(&ground);
    expectTheRest();
}

TEST(a_down_transfer_waits_for_a_component) {
    startSending();
    hoardReports(0);
    tick(3);
    EXPECT_SILENCE();
    releaseHoard();
    expectTheRest();
    EXPECT_NO_ERROR();
}

TEST(a_down_transfer_leaves_the_last_components_to_command_verification) {
    CrPsTstConfigInit();
    startSending();
    hoardReports(4);
    acks = ACK_ALL;
    EXECUTE(17, 1, "");
    EXPECT_ACK(1);
    EXPECT_ACK(3);
    EXPECT(17, 2, "");
    EXPECT_ACK(7);
    releaseHoard();
    expectTheRest();
    EXPECT_NO_ERROR();
}

TEST(a_down_transfer_loses_no_part_when_the_packet_pool_runs_out) {
    static CrFwPckt_t hoard[CR_FW_MAX_NOF_PCKTS];
    unsigned count = 0;
    startSending();
    while (CrFwPcktIsAvail(32)) {
        hoard[count++] = CrFwPcktMake(32);
    }
    tick(3);
    EXPECT_SILENCE();
    EXPECT_NO_ERROR();

    /* There is a packet for the part, and a part that is refused needs no second one. */
    CrFwPcktRelease(hoard[--count]);
    ground.isDown = 1;
    tick(1);
    EXPECT_NO_ERROR();
    ground.isDown = 0;
    while (count > 0) {
        CrFwPcktRelease(hoard[--count]);
    }
    expectTheRest();
}

TEST(a_down_transfer_loses_no_part_to_a_reset) {
    startSending();
    CrPsLptExecute();
    CrFwCmpReset(CrFwOutManagerMake(0));
    CrPsLptExecute();
    CrFwCmpReset(CrFwOutFactoryMake());
    ground.isDown = 1;
    tick(2);
    CrPsLptExecute();
    CHECK_EQ(CrFwStart(), crStatusOk);
    ground.isDown = 0;
    expectTheRest();
}

TEST(a_down_transfer_waits_while_its_reports_are_disabled) {
    startSending();
    CrFwOutRegistrySetEnable(13, 2, 0, 0);
    tick(3);
    EXPECT_SILENCE();
    CrFwOutRegistrySetEnable(13, 2, 0, 1);
    expectTheRest();
}

TEST(a_down_transfer_also_runs_over_a_kind_of_the_applications) {
    CHECK_EQ(CrFwRegisterOutCmp(&(CrFwOutCmpKind_t){.servType = 13, .servSubType = 2}), crStatusOk);
    startSending();
    expectTheRest();
}

TEST(a_part_that_the_application_sends_itself_is_queued_like_any_report) {
    static const unsigned char part[] = {0, 7, 0, 1};
    startLpt();
    ground.isDown = 1;
    CHECK_EQ(CrFwSend(13, 1, GROUND, part, sizeof part), crStatusOk);
    tick(2);
    ground.isDown = 0;
    tick(1);
    EXPECT(13, 1, "0007 0001");
    EXPECT_EMPTY_POOLS();
}

static void sendAgain(const CrPsLptEnd_t* end, void* context) {
    CHECK_EQ(CrPsLptRegisterEndHandler(NULL, context), crStatusOk);
    CHECK_EQ(CrPsLptStartDownTransfer(end->buffer, 1), crStatusOk);
}

TEST(the_end_handler_may_start_the_next_transfer) {
    startSending();
    CHECK_EQ(CrPsLptRegisterEndHandler(sendAgain, NULL), crStatusOk);
    tick(5);
    EXPECT(13, 2, "0000 0002 04050607");
    EXPECT(13, 3, "0000 0003 0809");
    EXPECT(13, 1, "0002 0001 00");
    EXPECT(13, 3, "0002 0002");
    EXPECT_SILENCE();
}

static unsigned char* abortWhenAsked(unsigned buffer, size_t* size, void* context) {
    CHECK_EQ(CrPsLptAbortDownTransfer(buffer), crStatusOk);
    *size = LPT_CAPACITY;
    return context;
}

TEST(the_buffer_callback_may_abort_the_transfer) {
    startSending();
    CHECK_EQ(CrPsLptRegisterBuffers(abortWhenAsked, lpt.bytes[0]), crStatusOk);
    expectAbort();
}
