/* Service 13: up-transfers. */
#include "service13.h"

static void expectAbort(unsigned transId, unsigned reason, size_t received) {
    int buffer = (int)(transId % LPT_N_BUF);
    EXPECT(13, 16, "%2 %2", transId, reason);
    EXPECT_ABORT_EVENT(EVT_UP_ABORT, buffer);
    EXPECT_SILENCE();
    EXPECT_END(buffer, CR_PS_LPT_UP_ABORTED, transId, received);
    CHECK_EQ(getDpLptLptFailCodeItem(buffer), reason);
    CHECK_EQ(getDpLptLptSizeItem(buffer), 0);
    CHECK_EQ(getDpLptLargeMsgTransIdItem(buffer), transId + LPT_N_BUF);
    CHECK_EQ(getDpLptNOfUplinks(), 0);
}

static void expectSuccess(void) {
    EXPECT_ACK(1);
    EXPECT_ACK(3);
    EXPECT_ACK(7);
    EXPECT_SILENCE();
}

TEST(an_up_transfer_fills_the_buffer_that_its_id_names) {
    startLpt();
    acks = ACK_ALL;
    EXECUTE(13, 9, "0007 0001 a1a2a3");
    expectSuccess();
    CHECK_EQ(getDpLptNOfUplinks(), 1);
    CHECK_EQ(getDpLptLargeMsgTransIdItem(1), 7);
    CHECK_EQ(getDpLptLptSrcItem(1), GROUND);
    CHECK_EQ(getDpLptLptTimeItem(1), 1000);

    tick(CYCLES_PER_SECOND);
    EXECUTE(13, 10, "0007 0002 b1b2");
    expectSuccess();
    CHECK_EQ(getDpLptPartSeqNmbItem(1), 2);
    CHECK_EQ(getDpLptLptSizeItem(1), 5);
    CHECK_EQ(getDpLptLptTimeItem(1), 1001);
    CHECK_EQ(lpt.ends, 0);

    EXECUTE(13, 11, "0007 0003 c1");
    expectSuccess();
    EXPECT_END(1, CR_PS_LPT_UP_DONE, 7, 6);
    CHECK_EQ(lpt.lastEnd.destSrc, GROUND);
    CHECK_BYTES(lpt.bytes[1], "\xa1\xa2\xa3\xb1\xb2\xc1\x06", 7);
    CHECK_EQ(lpt.bytes[0][0], 0);
    CHECK_EQ(getDpLptLptSizeItem(1), 6);
    CHECK_EQ(getDpLptLargeMsgTransIdItem(1), 9);
    CHECK_EQ(getDpLptNOfUplinks(), 0);
    EXPECT_EMPTY_POOLS();
}

TEST(a_whole_up_transfer_and_its_way_down_may_be_commanded_in_one_cycle) {
    startLpt();
    command(13, 9, "0000 0001 a1");
    command(13, 10, "0000 0002 b1");
    command(13, 10, "0000 0003 b2");
    command(13, 11, "0000 0004 c1");
    EXECUTE(13, 129, "0000");
    EXPECT(13, 1, "0002 0001 a1b1b2c1");
    EXPECT_SILENCE();
}

TEST(a_first_part_must_have_number_1) {
    startLpt();
    setDpLptLptSizeItem(0, 5);
    EXECUTE(13, 9, "0000 0002 aa");
    EXPECT_FAILURE(4, VER_LPT_PART_NMB, 2);
    EXPECT_SILENCE();
    CHECK_EQ(getDpLptNOfUplinks(), 0);
    CHECK_EQ(getDpLptLptSizeItem(0), 5);
    CHECK_EQ(lpt.bytes[0][0], 0);
}

TEST(a_part_of_no_transfer_is_refused_and_disturbs_none) {
    static Wire stray;
    startLpt();
    EXECUTE(13, 10, "0000 0002 ee");
    EXPECT_FAILURE(4, VER_LPT_ILL_STATE, 0);

    EXECUTE(13, 9, "0004 0001 aa");
    EXECUTE(13, 11, "0006 0002 ee");
    EXPECT_FAILURE(4, VER_LPT_ILL_STATE, 6);
    makeCommand(&stray, PEER, HOST, 1, ACK_NONE, 13, 11, "0004 0002 ee");
    CHECK_EQ(uplink(&stray), crStatusOk);
    tick(1);
    CHECK_EQ(takePacket(&peer)->bytes[TM_HEADER + 4], VER_LPT_ILL_STATE);

    EXECUTE(13, 11, "0004 0002 bb");
    EXPECT_END(0, CR_PS_LPT_UP_DONE, 4, 2);
    CHECK_BYTES(lpt.bytes[0], "\xaa\xbb", 2);
    EXPECT_SILENCE();
}

TEST(a_part_out_of_sequence_aborts_the_up_transfer) {
    static Wire skipping;
    startLpt();
    EXECUTE(13, 9, "0005 0001 aa");
    command(13, 10, "0005 0003 cc");
    skipping = lastCommand;
    EXECUTE(13, 11, "0005 0002 bb");
    EXPECT_FAILURE_OF(&skipping, 4, VER_LPT_PART_NMB, 3);
    EXPECT_FAILURE(4, VER_LPT_ILL_STATE, 5);
    expectAbort(5, PART_NMB_ERR, 1);

    EXECUTE(13, 9, "0005 0001 aa");
    CHECK_EQ(getDpLptLptFailCodeItem(1), NO_FAIL);
    EXECUTE(13, 10, "0005 0001 aa");
    EXPECT_FAILURE(4, VER_LPT_PART_NMB, 1);
    expectAbort(5, PART_NMB_ERR, 1);
}

TEST(an_up_transfer_may_fill_its_buffer_but_not_exceed_it_by_a_byte) {
    startLpt();
    lpt.size[0] = 3;
    EXECUTE(13, 9, "0000 0001 a1a2");
    EXECUTE(13, 11, "0000 0002 a3");
    EXPECT_END(0, CR_PS_LPT_UP_DONE, 0, 3);

    EXECUTE(13, 9, "0000 0001 b1b2b3b4");
    EXPECT_FAILURE(4, VER_LPT_ILL_SIZE, 0);
    EXPECT_SILENCE();
    CHECK_EQ(getDpLptLptSizeItem(0), 3);

    for (unsigned subtype = 10; subtype <= 11; subtype++) {
        EXECUTE(13, 9, "0002 0001 c1c2");
        EXECUTE(13, subtype, "0002 0002 c3c4");
        EXPECT_FAILURE(4, VER_LPT_ILL_SIZE, 2);
        expectAbort(2, BUF_OVERFLOW, 2);
    }
    CHECK_BYTES(lpt.bytes[0], "\xc1\xc2\xa3\x03", 4);
}

TEST(an_up_transfer_is_aborted_when_its_buffer_shrinks_or_goes) {
    startLpt();
    EXECUTE(13, 9, "0000 0001 a1a2a3");
    lpt.size[0] = 2;
    EXECUTE(13, 10, "0000 0002");
    EXPECT_FAILURE(4, VER_LPT_ILL_SIZE, 0);
    expectAbort(0, BUF_OVERFLOW, 3);

    EXECUTE(13, 9, "0001 0001 a1");
    lpt.isWithheld = 1;
    EXECUTE(13, 10, "0001 0002 a2");
    EXPECT_FAILURE(4, VER_LPT_ILL_SIZE, 1);
    expectAbort(1, BUF_OVERFLOW, 1);
}

TEST(an_up_transfer_ignores_what_the_application_writes_to_its_items) {
    startLpt();
    EXECUTE(13, 9, "0000 0001 a1");
    setDpLptLptSizeItem(0, 0xFFFFFFFF);
    setDpLptPartSeqNmbItem(0, 77);
    setDpLptLargeMsgTransIdItem(0, 77);
    EXECUTE(13, 11, "0000 0002 a2");
    EXPECT_END(0, CR_PS_LPT_UP_DONE, 0, 2);
    CHECK_BYTES(lpt.bytes[0], "\xa1\xa2", 2);
    CHECK_EQ(getDpLptLptSizeItem(0), 2);
}

/* Runs a cycle at exactly that time. */
static void cycleAt(unsigned seconds, unsigned short fraction) {
    now.seconds = seconds;
    now.fraction = fraction;
    CHECK_EQ(CrFwRunCycle(), crStatusOk);
}

TEST(an_up_transfer_times_out_at_full_resolution_even_at_the_end_of_time) {
    static const unsigned starts[] = {1000, 0xFFFFFFFF - LPT_TIME_OUT};
    startLpt();
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        command(13, 9, "0000 0001 aa");
        cycleAt(starts[i] - 1, 0);
        command(13, 10, "0000 0002 bb");
        cycleAt(starts[i], 0xC000);
        cycleAt(starts[i] + LPT_TIME_OUT, 0xC000);
        EXPECT_SILENCE();
        cycleAt(starts[i] + LPT_TIME_OUT, 0xC001);
        expectAbort(0, TIME_OUT, 2);
    }
}

TEST(an_up_transfer_waits_anew_from_a_clock_that_was_set_back) {
    startLpt();
    EXECUTE(13, 9, "0000 0001 aa");
    cycleAt(10, 0);
    cycleAt(10 + LPT_TIME_OUT, 0);
    EXPECT_SILENCE();
    cycleAt(10 + LPT_TIME_OUT, 1);
    expectAbort(0, TIME_OUT, 1);
}

TEST(the_abort_of_an_up_transfer_waits_until_it_can_be_reported) {
    startLpt();
    EXECUTE(13, 9, "0000 0001 aa");
    hoardReports(0);
    tick((LPT_TIME_OUT + 1) * CYCLES_PER_SECOND);
    CHECK_EQ(lpt.ends, 0);
    EXPECT_NO_ERROR();
    releaseHoard();
    tick(1);
    expectAbort(0, TIME_OUT, 1);
}

TEST(the_part_numbers_of_an_up_transfer_do_not_wrap_around) {
    startLpt();
    EXECUTE(13, 9, "0000 0001");
    for (unsigned number = 2; number <= 0xFFFF; number++) {
        command(13, 10, "0000 %2", number);
        tick(number % 15 == 0);
    }
    EXECUTE(13, 11, "0000 0000");
    EXPECT_FAILURE(4, VER_LPT_PART_NMB, 0);
    expectAbort(0, PART_NMB_ERR, 0);
}

TEST(transaction_ids_start_again_at_the_number_of_their_buffer) {
    startLpt();
    EXECUTE(13, 9, "ffff 0001");
    EXECUTE(13, 11, "ffff 0002");
    CHECK_EQ(getDpLptLargeMsgTransIdItem(1), 1);
}

TEST(a_withheld_buffer_refuses_an_up_transfer) {
    startLpt();
    lpt.isWithheld = 1;
    EXECUTE(13, 9, "0000 0001 aa");
    EXPECT_FAILURE(4, VER_LPT_ILL_SIZE, 0);
    CHECK_EQ(getDpLptNOfUplinks(), 0);
}
