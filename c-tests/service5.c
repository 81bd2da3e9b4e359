/* Service 5. */
#include "harness/rig.h"

enum { VALVE_OPEN = 300, VALVE_STUCK = 301, UNDECLARED = 999 };

/* What fits in one packet. */
enum { REPORT_DATA = CR_FW_MAX_PCKT_LENGTH - TM_HEADER - CRC_SIZE };
enum { IDS_PER_LIST = (REPORT_DATA - 2) / 2 };

static void start(void) {
    CrPsEvtConfigInit();
    CHECK_EQ(CrPsEvtDeclare(VALVE_OPEN, 1), crStatusOk);
    CHECK_EQ(CrPsEvtDeclare(VALVE_STUCK, 3), crStatusOk);
    startRig();
}

static void raiseEvent(CrPsEvtId_t id) {
    CHECK_EQ(CrPsEvtRaise(id, NULL, 0), crStatusOk);
}

TEST(each_severity_has_its_subtype_and_its_observables) {
    static const unsigned char pressure[] = {0x12, 0x34, 0x56};
    start();
    for (unsigned severity = 1; severity <= 4; severity++) {
        CrPsEvtId_t id = (CrPsEvtId_t)(0x1000 + severity);
        int index = (int)severity - 1;
        CHECK_EQ(CrPsEvtDeclare(id, severity), crStatusOk);
        CHECK_EQ(CrPsEvtRaise(id, pressure, sizeof pressure), crStatusOk);
        CHECK_EQ(getDpEvtNOfGenEvtRepItem(index), 0);
        tick(1);
        EXPECT(5, severity, "10 %1 123456", severity);
        CHECK_EQ(getDpEvtNOfDetectedEvtsItem(index), 1);
        CHECK_EQ(getDpEvtNOfGenEvtRepItem(index), 1);
        CHECK_EQ(getDpEvtLastEvtEidItem(index), id);
        CHECK(getDpEvtLastEvtTimeItem(index) == 1000 + 0.125 * severity);
    }
    EXPECT_SILENCE();
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
}

TEST(the_event_observables_have_their_ids) {
    start();
    CHECK_ITEM(19, dpEvtVars.lastEvtEid);
    CHECK_ITEM(20, dpEvtVars.lastEvtTime);
    CHECK_ITEM(21, dpEvtVars.nOfDetectedEvts);
    CHECK_ITEM(22, dpEvtVars.nOfDisabledEid);
    CHECK_ITEM(23, dpEvtVars.nOfGenEvtRep);
}

TEST(the_predefined_events_have_their_ids_and_severities) {
    static const CrPsEvtId_t lists[4][8] = {
        {1, 2, 252, 0}, {9, 253, 0}, {3, 4, 5, 6, 7, 8, 254, 0}, {255, 0}};
    CrPsEvtConfigInit();
    CrPsEvtConfigInit();
    for (unsigned severity = 1; severity <= 4; severity++) {
        const CrPsEvtId_t* list = lists[severity - 1];
        CHECK_BYTES(CrPsEvtConfigGetListOfEid(severity), list, sizeof lists[0]);
        for (int i = 0; list[i] != 0; i++) {
            CHECK_EQ(CrPsEvtConfigGetSevLevel(list[i]), severity);
            CHECK_EQ(CrPsEvtConfigGetEidPos(list[i], severity), i);
            CHECK_EQ(CrPsEvtConfigGetEidEnableStatus(list[i]), 1);
        }
    }
}

TEST(an_unknown_event_or_severity_is_answered_as_such) {
    start();
    CHECK_EQ(CrPsEvtConfigGetSevLevel(UNDECLARED), 0);
    CHECK_EQ(CrPsEvtConfigGetEidPos(VALVE_OPEN, 2), -1);
    CHECK_EQ(CrPsEvtConfigSetEidEnableStatus(UNDECLARED, 0), 0);
    CHECK_EQ(CrPsEvtConfigGetEidEnableStatus(UNDECLARED), 0);
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);

    CHECK_EQ(CrPsEvtConfigGetEidPos(VALVE_OPEN, 5), -1);
    CHECK(CrPsEvtConfigGetListOfEid(0) == NULL);
    CHECK(CrPsEvtConfigGetListOfDisabledEid(5) == NULL);
    CHECK_EQ(CrFwGetAppErrCode(), CrPsEvtIllSevLevel);
    CrPsEvtConfigIter(NULL);
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_ARGUMENT);
}

TEST(a_bad_event_declaration_is_refused) {
    CHECK_EQ(CrPsEvtDeclare(VALVE_OPEN, 1), crStatusWrongState);
    start();
    CHECK_EQ(CrPsEvtDeclare(0, 1), crStatusBadArgument);
    CHECK_EQ(CrPsEvtDeclare(400, 0), crStatusBadArgument);
    CHECK_EQ(CrPsEvtDeclare(400, 5), crStatusBadArgument);
    CHECK_EQ(CrPsEvtDeclare(VALVE_OPEN, 2), crStatusDuplicate);
    CHECK_EQ(CrPsEvtDeclare(EVT_CLST_FULL, 2), crStatusDuplicate);

    for (unsigned i = 1; i < EVT_N_EID; i++) { /* EVT_DUMMY_4 is there already */
        CHECK_EQ(CrPsEvtDeclare((CrPsEvtId_t)(0x10000 - i), 4), crStatusOk);
    }
    CHECK_EQ(CrPsEvtDeclare(400, 4), crStatusNoRoom);
    CHECK_EQ(CrPsEvtConfigGetSevLevel(400), 0);
    CHECK_EQ(CrPsEvtConfigGetListOfEid(4)[EVT_N_EID - 1], 0xFFFF);
    CHECK_EQ(CrPsEvtConfigGetListOfEid(4)[EVT_N_EID], 0);
}

TEST(declaring_an_event_leaves_the_flags_with_their_events) {
    static const CrPsEvtId_t ids[] = {1, 2, 100, 252, VALVE_OPEN, 0};
    static const CrFwBool_t flags[] = {0, 0, 0, 1, 0};
    start();
    CHECK_EQ(CrPsEvtConfigSetEidEnableStatus(EVT_DUMMY_1, 0), 1);
    CHECK_EQ(CrPsEvtDeclare(100, 1), crStatusOk);
    CHECK_BYTES(CrPsEvtConfigGetListOfEid(1), ids, sizeof ids);
    CHECK_BYTES(CrPsEvtConfigGetListOfDisabledEid(1), flags, sizeof flags);
}

TEST(a_bad_raise_is_refused_and_not_counted) {
    static const unsigned char data[REPORT_DATA];
    CHECK_EQ(CrPsEvtRaise(EVT_DUMMY_1, NULL, 0), crStatusUnknown);
    CrPsEvtConfigInit();
    CHECK_EQ(CrPsEvtRaise(EVT_DUMMY_1, NULL, 0), crStatusWrongState);
    startRig();
    CHECK_EQ(CrPsEvtRaise(UNDECLARED, NULL, 0), crStatusUnknown);
    CHECK_EQ(CrPsEvtRaise(EVT_DUMMY_1, NULL, 1), crStatusBadArgument);
    CHECK_EQ(CrPsEvtRaise(EVT_DUMMY_1, data, REPORT_DATA - 1), crStatusBadArgument);
    CHECK_EQ(CrPsEvtRaise(EVT_DUMMY_1, data, (size_t)-1), crStatusBadArgument);
    CHECK_EQ(getDpEvtNOfDetectedEvtsItem(0), 0);

    CHECK_EQ(CrPsEvtRaise(EVT_DUMMY_1, data, REPORT_DATA - 2), crStatusOk);
    tick(1);
    CHECK_EQ(takePacket(&ground)->length, CR_FW_MAX_PCKT_LENGTH);
    EXPECT_SILENCE();
}

TEST(the_generators_send_each_test_event_with_its_own_severity) {
    start();
    CrPsEvtGenPreDefEvtDummyPar(EVT_DUMMY_1, 0x11);
    CrPsEvtGenPreDefEvtNoPar(EVT_DUMMY_2);
    CrPsEvtGenPreDefEvtDummyPar(EVT_DUMMY_3, 0x33);
    CrPsEvtGenPreDefEvtNoPar(EVT_DUMMY_4);
    tick(1);
    EXPECT(5, 1, "00fc 11");
    EXPECT(5, 2, "00fd");
    EXPECT(5, 3, "00fe 33");
    EXPECT(5, 4, "00ff");
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
}

TEST(the_generators_refuse_an_event_of_another_form) {
    start();
    CrPsEvtGenPreDefEvtNoPar(EVT_DUMMY_1);
    CHECK_EQ(CrFwGetAppErrCode(), crPsEvtIllEvtId);
    CrFwSetAppErrCode(crNoAppErr);
    CrPsEvtGenPreDefEvtDummyPar(UNDECLARED, 0);
    CHECK_EQ(CrFwGetAppErrCode(), crPsEvtIllEvtId);
    tick(1);
    EXPECT_SILENCE();
}

/* CORDET's way: no discriminant, the full length, and the id written into the packet. */
static void raiseByHand(unsigned severity, unsigned id) {
    FwSmDesc_t report =
        CrFwOutFactoryMakeOutCmp(5, (CrFwServSubType_t)severity, 0, TM_HEADER + 3 + CRC_SIZE);
    unsigned char* data = (unsigned char*)CrFwOutCmpGetParStart(report);
    data[0] = (unsigned char)(id >> 8);
    data[1] = (unsigned char)id;
    data[2] = 0x77;
    CrFwOutLoaderLoad(report);
}

TEST(an_event_made_by_hand_is_counted_once_and_obeys_its_flag) {
    start();
    raiseByHand(3, VALVE_STUCK);
    tick(2);
    EXPECT(5, 3, "%2 77", VALVE_STUCK);
    CHECK_EQ(getDpEvtLastEvtEidItem(2), VALVE_STUCK);

    EXECUTE(5, 6, "0001 %2", VALVE_STUCK);
    raiseByHand(3, VALVE_STUCK);
    tick(2);
    EXPECT_SILENCE();
    CHECK_EQ(getDpEvtNOfDetectedEvtsItem(2), 2);
    CHECK_EQ(getDpEvtNOfGenEvtRepItem(2), 1);
    EXPECT_EMPTY_POOLS();
}

TEST(an_event_whose_report_cannot_be_made_is_still_detected) {
    start();
    hoardReports(0);
    CHECK_EQ(CrPsEvtRaise(VALVE_OPEN, NULL, 0), crStatusNoRoom);
    EXPECT_ERROR(crOutFactNoRes);
    CHECK_EQ(EXPECT_ERROR(psOutFactoryFail)->servType, 5);
    CHECK_EQ(getDpEvtNOfDetectedEvtsItem(0), 1);
    CHECK_EQ(getDpEvtNOfGenEvtRepItem(0), 0);
}

static void raiseOnError(const CrFwErrReport_t* report, void* calls) {
    (void)report;
    CHECK(++*(unsigned*)calls < 10);
    CHECK_EQ(CrPsEvtRaise(VALVE_STUCK, NULL, 0), crStatusNoRoom);
}

TEST(an_error_handler_that_raises_events_does_not_recurse_for_ever) {
    static unsigned calls;
    start();
    hoardReports(0);
    CHECK_EQ(CrFwRegisterErrHandler(raiseOnError, &calls), crStatusOk);
    CHECK_EQ(CrPsEvtRaise(VALVE_OPEN, NULL, 0), crStatusNoRoom);
    CHECK(calls > 0);
    CHECK_EQ(getDpEvtNOfDetectedEvtsItem(2), calls);

    releaseHoard();
    raiseEvent(VALVE_OPEN);
    tick(1);
    EXPECT(5, 1, "%2", VALVE_OPEN);
}

TEST(a_disabled_event_is_detected_and_not_reported) {
    start();
    acks = ACK_PROGRESS | ACK_END;
    EXECUTE(5, 6, "0002 %2 %2", VALVE_OPEN, VALVE_STUCK);
    tick(1);
    EXPECT_STEP(1);
    EXPECT_STEP(2);
    EXPECT_ACK(7);
    raiseEvent(VALVE_OPEN);
    raiseEvent(VALVE_STUCK);
    tick(1);
    EXPECT_SILENCE();
    CHECK_EQ(getDpEvtNOfDetectedEvtsItem(0), 1);
    CHECK_EQ(getDpEvtNOfGenEvtRepItem(0), 0);

    acks = ACK_NONE;
    EXECUTE(5, 5, "0001 %2", VALVE_STUCK);
    raiseEvent(VALVE_OPEN);
    raiseEvent(VALVE_STUCK);
    tick(1);
    EXPECT(5, 3, "%2", VALVE_STUCK);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(the_disabled_count_changes_only_when_a_flag_does) {
    start();
    EXECUTE(5, 5, "0001 %2", VALVE_OPEN);
    CHECK_EQ(getDpEvtNOfDisabledEidItem(0), 0);
    EXECUTE(5, 6, "0002 %2 %2", VALVE_OPEN, VALVE_OPEN);
    tick(1);
    CHECK_EQ(getDpEvtNOfDisabledEidItem(0), 1);
    CrPsDpReset();
    CHECK_EQ(getDpEvtNOfDisabledEidItem(0), 1);
    EXPECT_SILENCE();
}

TEST(an_unknown_event_fails_its_step_and_the_rest_are_carried_out) {
    start();
    for (unsigned subtype = 6; subtype >= 5; subtype--) {
        EXECUTE(5, subtype, "0003 %2 %2 0000", UNDECLARED, VALVE_OPEN);
        tick(2);
        EXPECT_STEP_FAILURE(1, VER_ILL_EID, UNDECLARED);
        EXPECT_STEP_FAILURE(3, VER_ILL_EID, 0);
        EXPECT_FAILURE(8, VER_ILL_EID, 2);
        CHECK_EQ(CrPsEvtConfigGetEidEnableStatus(VALVE_OPEN), subtype == 5);
    }
    EXPECT_SILENCE();
}

TEST(an_event_command_whose_count_disagrees_is_rejected) {
    static const char* const lists[] = {"0000", "0003 012c", "0001 012c 012d", "00", ""};
    start();
    for (unsigned i = 0; i < 2 * COUNT_OF(lists); i++) {
        EXECUTE(5, 5 + i % 2, lists[i / 2]);
        EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    }
    EXECUTE(5, 7, "00");
    EXPECT_FAILURE(2, VER_ILL_LEN, lastCommand.length);
    CHECK_EQ(getDpEvtNOfDisabledEidItem(0), 0);
}

static void expectFlag(CrFwBool_t isEnabled) {
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(5, 3, VALVE_STUCK, 0);
    CHECK_EQ(CrFwOutRegistryIsEnabled(report), isEnabled);
    CrFwOutFactoryReleaseOutCmp(report);
    CHECK_EQ(CrPsEvtConfigGetEidEnableStatus(VALVE_STUCK), isEnabled);
    CHECK_EQ(getDpEvtNOfDisabledEidItem(2), !isEnabled);
    EXECUTE(5, 7, "");
    EXPECT(5, 8, isEnabled ? "0000" : "0001 012d");
}

TEST(an_event_has_one_flag_whichever_way_it_is_set_or_read) {
    start();
    CrFwOutRegistrySetEnable(5, 3, VALVE_STUCK, 0);
    expectFlag(0);
    EXECUTE(5, 5, "0001 %2", VALVE_STUCK);
    expectFlag(1);
    CHECK_EQ(CrPsEvtConfigSetEidEnableStatus(VALVE_STUCK, 0), 3);
    expectFlag(0);
    CrFwOutRegistrySetEnable(5, 3, VALVE_STUCK, 1);
    expectFlag(1);
    EXECUTE(5, 6, "0001 %2", VALVE_STUCK);
    expectFlag(0);
    CrFwCmpReset(CrFwOutRegistryMake());
    expectFlag(1);

    CrFwOutRegistrySetEnable(5, 1, VALVE_STUCK, 0); /* not its severity */
    CHECK_EQ(CrFwGetAppErrCode(), crIllDiscriminant);
    expectFlag(1);
}

TEST(an_event_disabled_before_the_start_stays_so_until_a_restart) {
    CrPsEvtConfigInit();
    CHECK_EQ(CrPsEvtConfigSetEidEnableStatus(EVT_DUMMY_2, 0), 2);
    startRig();
    EXECUTE(5, 7, "");
    EXPECT(5, 8, "0001 00fd");
    CHECK_EQ(CrFwStart(), crStatusOk);
    CHECK_EQ(CrPsEvtConfigGetEidEnableStatus(EVT_DUMMY_2), 1);
    CHECK_EQ(getDpEvtNOfDisabledEidItem(1), 0);
}

TEST(the_registry_can_silence_a_whole_severity) {
    start();
    CrFwOutRegistrySetEnable(5, 1, 0, 0);
    raiseEvent(VALVE_OPEN);
    raiseEvent(VALVE_STUCK);
    tick(1);
    EXPECT(5, 3, "%2", VALVE_STUCK);
    EXPECT_SILENCE();
    CHECK_EQ(getDpEvtNOfDetectedEvtsItem(0), 1);
}

TEST(disabled_events_are_listed_by_severity_and_then_by_id) {
    static const CrPsEvtId_t order[] = {2, VALVE_OPEN, 9, 3, 255, 0, 0};
    CrPsEvtId_t id;
    start();
    EXECUTE(5, 6, "0005 00ff 0003 0009 012c 0002");
    tick(4);
    acks = ACK_START | ACK_END;
    EXECUTE(5, 7, "");
    EXPECT_ACK(3);
    EXPECT(5, 8, "0005 0002 012c 0009 0003 00ff");
    EXPECT_ACK(7);

    for (int round = 0; round < 2; round++) {
        CrPsEvtConfigResetIter();
        for (unsigned i = 0; i < COUNT_OF(order); i++) {
            CrPsEvtConfigIter(&id);
            CHECK_EQ(id, order[i]);
        }
    }
}

TEST(the_list_of_disabled_events_ends_whatever_is_written_to_the_catalogue) {
    start();
    for (int i = 0; i < 8; i++) {
        CrPsEvtConfigGetListOfEid(3)[i] = (CrPsEvtId_t)(i % 2 ? 3 : 9);
        CrPsEvtConfigGetListOfDisabledEid(3)[i] = -1;
    }
    EXECUTE(5, 7, "");
    CHECK_EQ(numberAt(takePacket(&ground)->bytes + 7, 2), 0x0508);
    EXPECT_SILENCE();
}

/* Declares events in the order of the list, from 1000 on, and disables them. */
static void disableMany(unsigned count) {
    CrPsEvtConfigInit();
    startRig();
    for (unsigned id = 1000, severity = 1; id < 1000 + count; id++) {
        while (CrPsEvtDeclare((CrPsEvtId_t)id, severity) == crStatusNoRoom) {
            severity++;
        }
        CHECK_EQ(CrPsEvtConfigSetEidEnableStatus((CrPsEvtId_t)id, 0), severity);
    }
}

static void expectList(unsigned first, unsigned count) {
    static Wire ids;
    ids.length = 0;
    for (unsigned i = 0; i < count; i++) {
        append(&ids, "%2", first + i);
    }
    EXPECT(5, 8, "%2 %w", count, &ids);
}

TEST(a_long_list_of_disabled_events_takes_as_many_packets_as_it_needs) {
    disableMany(IDS_PER_LIST + 1);
    EXECUTE(5, 7, "");
    expectList(1000, IDS_PER_LIST);
    expectList(1000 + IDS_PER_LIST, 1);

    CrPsEvtConfigSetEidEnableStatus(1000, 1);
    EXECUTE(5, 7, "");
    expectList(1001, IDS_PER_LIST);
    EXPECT_SILENCE();
    EXPECT_EMPTY_POOLS();
}

TEST(a_list_of_disabled_events_beyond_its_packet_limit_fails_the_start) {
    disableMany(EVT_MAX_N5S8 * IDS_PER_LIST + 1);
    EXECUTE(5, 7, "");
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    EXPECT_SILENCE();
    CHECK_EQ(CrFwGetAppErrCode(), crPsIllNOf5s8);

    CrPsEvtConfigSetEidEnableStatus(1000, 1);
    EXECUTE(5, 7, "");
    expectList(1001, IDS_PER_LIST);
    expectList(1001 + IDS_PER_LIST, IDS_PER_LIST);
}

TEST(a_list_of_disabled_events_is_sent_whole_or_not_at_all) {
    disableMany(IDS_PER_LIST + 1);
    hoardReports(1);
    EXECUTE(5, 7, "");
    EXPECT_FAILURE(4, VER_REP_CR_FD, 0);
    EXPECT_SILENCE();
    releaseHoard();
    EXPECT_EMPTY_POOLS();
}
